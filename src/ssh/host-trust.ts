import { ConnectionError } from '../errors.js';
import type { SshSettings } from '../manifest/model.js';
import { appliesTo, fingerprint, type KnownHost, knownName } from './known-hosts.js';
import { describe, type Hop } from './route.js';
import { keyType } from './wire.js';

const MOST_SHOWN = 6;

function knownHostsName(hop: Hop): string {
  return hop.hostKeyAlias?.toLowerCase() ?? knownName(hop.host, hop.port);
}

export function knownHostsLine(hop: Hop, key: Buffer): string {
  return `${knownHostsName(hop)} ${keyType(key)} ${key.toString('base64')}`;
}

export class HostKeyRefused extends ConnectionError {}

/** Which keys one server may show. */
export class HostTrust {
  /** The known hosts that apply to this server, with revocations and authorities. */
  readonly entries: readonly KnownHost[];
  readonly hasAuthority: boolean;
  readonly #hop: Hop;
  readonly #settings: SshSettings;
  readonly #expected: KnownHost[];
  readonly #revoked: KnownHost[];

  constructor(hop: Hop, settings: SshSettings, known: readonly KnownHost[]) {
    const exact = known.filter((entry) => appliesTo(entry, knownHostsName(hop)));
    // Like ssh, fall back on the bare name when nothing is known for this port.
    const bare = hop.hostKeyAlias ? [] : known.filter((entry) => appliesTo(entry, knownName(hop.host, 22)));
    const entries = exact.some((entry) => entry.hosts && !entry.marker) ? exact : [...new Set([...exact, ...bare])];
    this.#hop = hop;
    this.#settings = settings;
    this.#expected = entries.filter((entry) => !entry.marker);
    this.#revoked = [...exact, ...bare].filter((entry) => entry.marker === '@revoked');
    this.entries = [...new Set([...entries, ...this.#revoked])];
    this.hasAuthority = entries.some((entry) => entry.marker === '@cert-authority');
  }

  /** The key types to ask the server for first. */
  get types(): string[] {
    return this.#expected.flatMap((entry) => entry.type ?? []);
  }

  get hasFingerprints(): boolean {
    return this.#expected.some((entry) => !entry.key);
  }

  /** A bare fingerprint does not tell its key's type, so each of the server's keys may have to be looked at. */
  get hasBareFingerprints(): boolean {
    return this.#expected.some((entry) => !entry.type);
  }

  revocation(key: Buffer): KnownHost | undefined {
    return this.#revoked.find((entry) => entry.fingerprint === fingerprint(key));
  }

  accepts(key: Buffer): boolean {
    return !this.revocation(key) && (this.#isExpected(key) || this.isUnchecked(key));
  }

  isUnchecked(key: Buffer): boolean {
    return this.#settings.hostKeyCheck === 'off' && !this.#isExpected(key);
  }

  #isExpected(key: Buffer): boolean {
    return this.#expected.some((entry) => entry.fingerprint === fingerprint(key));
  }

  /** Why none of the keys that the server showed will do. */
  refusal(seen: readonly [Buffer, ...Buffer[]]): HostKeyRefused {
    const server = describe(this.#hop);
    const shown = seen.map((key) => `  seen:     ${keyType(key)} ${fingerprint(key)}`);
    const revoked = seen.map((key) => this.revocation(key)).find(Boolean);
    if (revoked) {
      return new HostKeyRefused(
        [`The host key of ${server} is revoked (${revoked.source}, line ${revoked.line}).`, ...shown].join('\n'),
        'Give the server a new host key, and add that one to known-hosts.',
      );
    }
    const expected = this.#expected
      .slice(0, MOST_SHOWN)
      .map(
        (entry) => `  expected: ${entry.type ?? 'any type'} ${entry.fingerprint} (${entry.source}, line ${entry.line})`,
      );
    const differs = this.#expected.some((entry) => !entry.type || entry.type === keyType(seen[0]));
    const heading = differs
      ? `The host key of ${server} is not the expected one. Either it was replaced, or this is another machine.`
      : `The host key of ${server} is not known.`;
    const uncertified =
      this.#settings.client === 'openssh'
        ? 'it showed no certificate of that authority that is valid now and for this name'
        : 'the built-in client cannot check host certificates: set ssh.client: openssh';
    const remedy = [
      ...(this.hasAuthority ? [`A @cert-authority line covers this host, but ${uncertified}.`] : []),
      'On the server itself, "ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub" prints the true fingerprint; likewise for other types.',
      'If it is the one seen, add the line to the known-hosts input, SLIPWAY_KNOWN_HOSTS or ssh.known-hosts.',
    ];
    const line = `  its line: ${knownHostsLine(this.#hop, seen[0])}`;
    return new HostKeyRefused([heading, ...shown, ...expected, line].join('\n'), remedy.join('\n'));
  }
}
