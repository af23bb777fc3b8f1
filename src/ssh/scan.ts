import type { SshSettings } from '../manifest/model.js';
import { offerFor, typeFor } from './algorithms.js';
import { Dialer } from './dialer.js';
import { KeyDeclined } from './handshake.js';
import { Home } from './home.js';
import { HostTrust, knownHostsLine } from './host-trust.js';
import { fingerprint } from './known-hosts.js';
import { hideCredentials, type SshOptions } from './options.js';
import { routeTo } from './route.js';
import { keyType } from './wire.js';

export interface HostKey {
  readonly type: string;
  /** `SHA256:…` */
  readonly fingerprint: string;
  /** The key as a line of known_hosts. */
  readonly line: string;
}

const DEFAULTS: SshSettings = {
  client: 'builtin',
  hostKeyCheck: 'strict',
  forwardAgent: false,
  connectTimeout: 10_000,
  keepAlive: 0,
  retries: 0,
};

/**
 * The keys that a server shows, best first, without logging in to it. Nothing vouches for them.
 * The way there is that of a deploy, so a jump host must be known already.
 */
export async function scanHostKeys(
  { host, ...given }: { readonly host: string } & Partial<SshSettings>,
  options: Omit<SshOptions, 'credentials'> & Partial<SshOptions> & { readonly signal: AbortSignal },
): Promise<HostKey[]> {
  const settings = { ...DEFAULTS, ...given };
  const { credentials = {} } = options;
  const home = new Home(options.environment);
  for (const secrets of [credentials, given]) hideCredentials(options.reporter, secrets);
  const dialer = new Dialer({ ...options, credentials }, home);
  const hop = routeTo(host, settings, home);
  const offer = offerFor(hop, settings);
  const trust = new HostTrust(hop, DEFAULTS, []);
  const keys = { given: [], search: false, password: undefined, passphrase: undefined, file: () => undefined };
  const look = async (serverHostKey: string[]): Promise<KeyDeclined> => {
    const plan = { hop, settings, offer: { ...offer, serverHostKey }, trust, keys };
    const outcome = await dialer.shakeHands(plan, options.signal).catch((error) => error);
    if (outcome instanceof KeyDeclined) return outcome;
    throw outcome;
  };
  const first = await look(offer.serverHostKey);
  const left = offer.serverHostKey.filter(
    (name) => first.algorithms.includes(name) && typeFor(name) !== keyType(first.key),
  );
  const others = [...new Set(left.map(typeFor))].map((type) => look(left.filter((name) => typeFor(name) === type)));
  return [first, ...(await Promise.all(others))].map(({ key }) => ({
    type: keyType(key),
    fingerprint: fingerprint(key),
    line: knownHostsLine(hop, key),
  }));
}
