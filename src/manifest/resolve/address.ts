import { isIPv6 } from 'node:net';
import { InputError } from '../../errors.js';
import type { Node } from '../model.js';

export interface Address {
  readonly user?: string | undefined;
  readonly host: string;
  readonly port?: number | undefined;
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65_535) return Number(text);
  throw new InputError(`${JSON.stringify(text)} is not a port from 1 to 65535.`);
}

/** A user's or host's name may end up in a ProxyCommand, so it must be neither an option nor shell syntax. */
export function checkUser(user: string): string {
  if (/^[\w\u00c0-\u1fff\u3040-\ud7a3.][\w\u00c0-\u1fff\u3040-\ud7a3.@+#\\=-]*\$?$/u.test(user)) return user;
  throw new InputError(`${JSON.stringify(user)} is not a user name.`);
}

export function checkUrl(url: string): string {
  if (/^https?:\/\/[^\s/]\S*$/.test(url)) return url;
  throw new InputError(`${JSON.stringify(url)} is not a URL that starts with https:// or http://.`);
}

/** Reads `[ssh://][user@]host[:port]`. An IPv6 address needs brackets only before a port. */
export function parseAddress(text: string): Address {
  const bare = text.trim().replace(/^ssh:\/\//, '');
  const at = bare.lastIndexOf('@');
  const [user, rest] = [at < 0 ? undefined : bare.slice(0, at), bare.slice(at + 1)];
  if (user?.includes(':')) throw new InputError('An address cannot hold a password.', 'Use ssh.password.');
  const [, ipv6, name, port] =
    /:.*:/.test(rest) && isIPv6(rest)
      ? [rest, rest]
      : (/^(?:\[([^\]]+)\]|([\w\u00c0-\u1fff\u3040-\ud7a3][\w\u00c0-\u1fff\u3040-\ud7a3.-]*))(?::([^/~]*))?$/u.exec(
          rest,
        ) ?? []);
  const host = name ?? (ipv6 && isIPv6(ipv6) ? ipv6 : undefined);
  if (!host) {
    const remedy = /:[/~](?!\/)/.test(rest)
      ? 'Give the folder as "path".'
      : 'Write [user@]host[:port], one to an item.';
    throw new InputError(`${JSON.stringify(text)} is not an address.`, remedy);
  }
  return {
    user: user === undefined ? undefined : checkUser(user),
    host,
    port: port === undefined ? undefined : parsePort(port),
  };
}

/** `[user@]host[:port]`, with as much as the manifest says. */
export function addressOf({ host, ssh: { user, port }, local }: Node): string {
  if (local) return host;
  return `${user ? `${user}@` : ''}${port && host.includes(':') ? `[${host}]` : host}${port ? `:${port}` : ''}`;
}
