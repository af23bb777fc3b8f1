import { hostname } from 'node:os';
import { InputError } from '../errors.js';
import type { SshSettings } from '../manifest/model.js';
import { HostConfig } from './config.js';
import type { Home } from './home.js';

/** One SSH server on the way to a node, or the node itself, with ~/.ssh/config applied. */
export interface Hop {
  /** The host's name in the manifest, or in a `ProxyJump`. */
  readonly alias: string;
  readonly config: HostConfig;
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly isJump: boolean;
  /** The jump host that it is reached through. */
  readonly via: Hop | undefined;
  readonly proxyCommand: string | undefined;
  readonly hostKeyAlias: string | undefined;
  readonly knownHostsFiles: readonly string[];
  readonly identityFiles: readonly string[];
  readonly identitiesOnly: boolean;
  /** The socket of the user's agent. */
  readonly agent: string | undefined;
  /** What ~/.ssh/config adds to the default algorithms. */
  readonly algorithms: readonly string[];
  /** Whether ~/.ssh/config has settings for it under a `Match` that is not evaluated. */
  readonly undecided: boolean;
}

export interface Address {
  readonly host: string;
  readonly port?: number | undefined;
  readonly user?: string | undefined;
}

type ReadConfig = (address: Address) => HostConfig;
type Way = Pick<SshSettings, 'jump' | 'proxyCommand'>;

const MOST_JUMPS = 10;
const ROUTE_KEYWORDS = ['hostname', 'port', 'user', 'proxyjump', 'proxycommand', 'identityfile', 'include'];

export function describe(hop: Hop): string {
  const address = `${hop.host.includes(':') ? `[${hop.host}]` : hop.host}:${hop.port}`;
  return hop.isJump ? `the jump host ${address}` : address;
}

function parseJump(text: string): Address {
  const [, user, bracketed, plain, port, bare] =
    /^(?:ssh:\/\/)?(?:(.+)@)?(?:(?:\[(.+)\]|([^:@[\]]+))(?::(\d+))?|([\da-f]*:[\da-f:.]+:[\da-f.]*|::[\da-f]+))$/i.exec(
      text.trim(),
    ) ?? [];
  const host = bracketed ?? plain ?? bare;
  if (!host) throw new InputError(`The jump host "${text}" is not an address.`, 'Write it as [user@]host[:port].');
  return { host, user, port: port ? Number(port) : undefined };
}

function expand(text: string, tokens: Record<string, string>): string {
  return text.replace(/%(.)/g, (whole, token) => (token === '%' ? '%' : (tokens[token] ?? whole)));
}

/** The command's own quoting is unknown, so only values that need none may enter it. */
function expandCommand(command: string, tokens: Record<string, string>): string {
  for (const [, token = ''] of command.matchAll(/%(.)/g)) {
    const value = tokens[token];
    if (value !== undefined && !/^(?!-)[\w.:@%+/-]+$/.test(value)) {
      throw new InputError(
        `"${value}" cannot stand for %${token} in a proxy command.`,
        'Use a name made of letters, digits, dots and dashes.',
      );
    }
  }
  return expand(command, tokens);
}

function resolveHop(
  address: Address,
  way: Way & { via?: Hop | undefined },
  home: Home,
  read: ReadConfig,
  depth: number,
  defaultUser?: string,
): Hop {
  if (depth > MOST_JUMPS) {
    throw new InputError(
      `The jump hosts on the way to ${address.host} form a loop.`,
      'In ~/.ssh/config, give the jump host itself "ProxyJump none".',
    );
  }
  const alias = address.host.replace(/^\[(.*)\]$/, '$1');
  const config = read({ ...address, host: alias });
  const host = config.hostName;
  const port = address.port ?? Number(config.first('port') ?? 22);
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new InputError(
      `The port for ${alias} is not a number from 1 to 65535.`,
      'Check the address and ~/.ssh/config.',
    );
  }
  const user = address.user ?? config.first('user') ?? defaultUser ?? home.user;
  const hostKeyAlias = config.first('hostkeyalias');
  const tokens = {
    ...{ h: host, n: alias, p: String(port), r: user, k: hostKeyAlias ?? alias },
    ...{ u: home.user, i: String(process.getuid?.() ?? ''), d: home.path('~') ?? '~' },
    ...{ l: hostname(), L: hostname().replace(/\..*/, '') },
  };

  const stated = way.via || way.jump || way.proxyCommand;
  const line = stated ? undefined : config.line('proxyjump', 'proxycommand');
  const jumps = way.jump ?? (line?.keyword === 'proxyjump' ? config.first('proxyjump')?.split(',') : undefined) ?? [];
  const command = way.proxyCommand ?? (line?.keyword === 'proxycommand' ? line.text : undefined);
  let via = way.via;
  for (const jump of jumps.filter((jump) => jump !== 'none')) {
    // The manifest's proxy command, if it has both, leads to the first jump host.
    const first = { proxyCommand: way.proxyCommand };
    via = resolveHop(parseJump(jump), via ? { via } : first, home, read, depth + 1, way.jump && user);
  }

  const paths = (names: string[]) =>
    names.filter((name) => name !== 'none').map((name) => home.expand(expand(name, tokens)));
  const agentSetting = config.first('identityagent') ?? 'SSH_AUTH_SOCK';
  const [agent] = paths([agentSetting.replace(/^(?:\$(\w+)|(SSH_AUTH_SOCK))$/, '$${$1$2}')]);
  const lists = ['kexalgorithms', 'hostkeyalgorithms', 'ciphers', 'macs'].map(
    (keyword) => config.first(keyword) ?? '-',
  );
  return {
    alias,
    config,
    host,
    port,
    user,
    isJump: depth > 0,
    via,
    proxyCommand: via || !command || command === 'none' ? undefined : expandCommand(command, tokens),
    hostKeyAlias,
    knownHostsFiles: paths([
      ...(config.words('userknownhostsfile') ?? ['~/.ssh/known_hosts', '~/.ssh/known_hosts2']),
      ...(config.words('globalknownhostsfile') ?? ['/etc/ssh/ssh_known_hosts']),
    ]),
    identityFiles: paths(config.all('identityfile')),
    identitiesOnly: config.first('identitiesonly')?.toLowerCase() === 'yes',
    agent: agent?.startsWith('~') ? home.path(agent) : agent || undefined,
    algorithms: lists.filter((list) => !list.startsWith('-')).flatMap((list) => list.replace(/^[+^]/, '').split(',')),
    undecided: ROUTE_KEYWORDS.some((keyword) => config.undecided.has(keyword)),
  };
}

/** The manifest decides first, then ~/.ssh/config, then the defaults of `ssh`. */
export function routeTo(
  host: string,
  settings: SshSettings,
  home: Home,
  read: ReadConfig = (address) => new HostConfig(address.host, address.user, home),
): Hop {
  return resolveHop({ host, port: settings.port, user: settings.user }, settings, home, read, 0);
}
