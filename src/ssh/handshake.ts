import type { SshSettings } from '../manifest/model.js';
import type { Offer } from './algorithms.js';
import type { HostTrust } from './host-trust.js';
import type { Keys } from './keyring.js';
import type { Link } from './link.js';
import type { Hop } from './route.js';

/** One try at a connection, as either client is told to make it. */
export interface Handshake {
  readonly hop: Hop;
  readonly settings: SshSettings;
  readonly offer: Offer;
  readonly trust: HostTrust;
  readonly keys: Keys;
  /** The socket of the agent to forward. */
  readonly forward?: string | undefined;
  /** The connection to the jump host before it. */
  readonly jump?: Link | undefined;
  /** Gets the key that let the handshake go on. */
  onHostKey?(key: Buffer): void;
  /** Gets what the server has to say to a person who logs in. */
  onBanner?(text: string): void;
}

/** The connection was given up at the server's key, before anything was said about the login. */
export class KeyDeclined extends Error {
  constructor(
    readonly key: Buffer,
    /** The host key algorithms that the server has. */
    readonly algorithms: readonly string[],
  ) {
    super('The host key was declined.');
  }
}
