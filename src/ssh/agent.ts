import type { Socket } from 'node:net';
import ssh2, { type GetStreamCallback, type IdentityCallback, type ParsedKey } from 'ssh2';
import type { Strings } from '../manifest/model.js';
import type { Home } from './home.js';
import type { Hop } from './route.js';

export function agentSocket(hop: Hop, environment: Strings, home: Home): string | undefined {
  const setting = hop.identityAgent ?? 'SSH_AUTH_SOCK';
  if (setting === 'none') return undefined;
  const variable = /^(?:\$\{?(\w+)\}?|(SSH_AUTH_SOCK))$/.exec(setting);
  return variable ? environment[variable[1] ?? 'SSH_AUTH_SOCK'] || undefined : home.path(setting);
}

/** A running ssh-agent. Servers allow few tries, so the keys that ~/.ssh/config names go first, or alone. */
export class Agent extends ssh2.OpenSSHAgent {
  readonly #named: readonly Buffer[];
  readonly #namedOnly: boolean;

  constructor(socket: string, named: readonly Buffer[] = [], namedOnly = false) {
    super(socket);
    this.#named = named;
    this.#namedOnly = namedOnly;
  }

  override getIdentities(callback: IdentityCallback<ParsedKey>): void {
    super.getIdentities((error, identities = []) => {
      if (error) return callback(error);
      const keys = identities as ParsedKey[];
      const named = keys.filter((key) => this.#named.some((blob) => blob.equals(key.getPublicSSH())));
      callback(undefined, this.#namedOnly ? named : [...new Set([...named, ...keys])]);
    });
  }

  override getStream(callback: GetStreamCallback): void {
    super.getStream((error, stream) => {
      // An agent that waits for a confirmation must not keep a cancelled run alive.
      (stream as Socket | undefined)?.unref();
      callback(error, stream);
    });
  }
}
