import { createHash, createHmac } from 'node:crypto';
import { InputError } from '../errors.js';
import { matchesList } from './pattern.js';
import { keyType, readStrings } from './wire.js';

export interface KnownHost {
  readonly marker: '@revoked' | '@cert-authority' | undefined;
  /** Patterns joined by commas, or one hashed name. A pin has none: it holds for any host. */
  readonly hosts: string | undefined;
  /** The key's type, which a bare fingerprint does not tell. */
  readonly type: string | undefined;
  /** The public key in base64, unless only its fingerprint is known. */
  readonly key?: string;
  readonly fingerprint: string;
  readonly source: string;
  readonly line: number;
}

export function fingerprint(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** How known_hosts spells a host. */
export function knownName(host: string, port: number): string {
  return port === 22 ? host.toLowerCase() : `[${host.toLowerCase()}]:${port}`;
}

export function appliesTo({ hosts }: KnownHost, name: string): boolean {
  if (hosts === undefined) return true;
  if (!hosts.startsWith('|')) return matchesList(hosts.toLowerCase().split(','), name);
  const [, version, salt = '', hash] = hosts.split('|');
  return version === '1' && createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
}

function parseKey([type, encoded = '']: string[]): Pick<KnownHost, 'type' | 'key' | 'fingerprint'> | undefined {
  const key = Buffer.from(encoded, 'base64');
  const { strings, end } = readStrings(key, Number.POSITIVE_INFINITY);
  const whole = strings.length > 1 && end === key.length;
  return whole && keyType(key) === type
    ? { type, key: key.toString('base64'), fingerprint: fingerprint(key) }
    : undefined;
}

function parseLine(text: string, source: string, line: number): KnownHost[] {
  const fields = text.split(/\s+/);
  const marker = (['@revoked', '@cert-authority'] as const).find((name) => name === fields[0]);
  const [hosts, ...rest] = fields.slice(marker ? 1 : 0);
  const key = parseKey(rest);
  return key ? [{ marker, hosts, ...key, source, line }] : [];
}

/** A fingerprint, alone or as `ssh-keygen -l` prints it, or the text of a `.pub` file. */
function parsePins(text: string, source: string, line: number): KnownHost[] {
  const key = parseKey(text.split(/\s+/));
  const prints = /^(\d+\s+)?SHA256:/.test(text) ? (text.match(/SHA256:[A-Za-z\d+/]{43}(?![A-Za-z\d+/])/g) ?? []) : [];
  const [, bits, kind = ''] = /^(\d+)\s.*\((\w+)\)$/.exec(text) ?? [];
  const type = { RSA: 'ssh-rsa', ED25519: 'ssh-ed25519', ECDSA: `ecdsa-sha2-nistp${bits}` }[kind];
  const pins = key ? [key] : prints.map((print) => ({ type, fingerprint: print }));
  return pins.map((pin) => ({ marker: undefined, hosts: undefined, ...pin, source, line }));
}

function entryLines(text: string): [string, number][] {
  const lines = text.split(/\r\n|[\r\n]/).map((line, index): [string, number] => [line.trim(), index + 1]);
  return lines.filter(([line]) => line && !line.startsWith('#'));
}

/** A file that `ssh` keeps. As there, a line that makes no sense is passed over. */
export function parseKnownHostsFile(text: string, source: string): KnownHost[] {
  return entryLines(text).flatMap(([line, number]) => parseLine(line, source, number));
}

/** Text that was given to Slipway. It may hold pins, and a line that makes no sense is an error. */
export function parseKnownHostsSetting(text: string, source: string): KnownHost[] {
  return entryLines(text.replaceAll('\\n', '\n')).flatMap(([line, number]) => {
    const entries = [...parseLine(line, source, number), ...parsePins(line, source, number)];
    if (entries.length > 0) return entries;
    // The line is not shown: it may be a private key in the wrong secret.
    throw new InputError(
      `Line ${number} of ${source} is neither a known_hosts line nor a SHA256: fingerprint.`,
      'Give whole lines as "ssh-keyscan HOST" prints them, or fingerprints as "ssh-keygen -lf KEY.pub" does.',
    );
  });
}
