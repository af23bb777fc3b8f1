import { existsSync } from 'node:fs';
import { quote } from '../../shell/quote.js';
import { oldAlgorithms } from '../algorithms.js';
import type { Handshake } from '../handshake.js';
import type { Home } from '../home.js';
import { SILENT_PERIODS } from '../link.js';
import { configArguments } from './config.js';
import type { Folder } from './folder.js';
import hostKeyScript from './host-key.sh';
import { OpensshLink } from './link.js';

/** Options of ssh_config. Those on the command line win over the files, and `undefined` leaves one to them. */
type Options = Record<string, string | undefined>;

/** The master holds the connection, and does nothing else that a host's block may ask of an interactive login. */
const MASTER: Options = {
  ControlMaster: 'yes',
  ControlPersist: 'no',
  ForkAfterAuthentication: 'no',
  StdinNull: 'no',
  RemoteCommand: 'none',
  ClearAllForwardings: 'yes',
  ForwardX11: 'no',
  Tunnel: 'no',
  VisualHostKey: 'no',
  BatchMode: 'no',
  NumberOfPasswordPrompts: '1',
  ConnectionAttempts: '1',
  // ssh runs this command once it has logged in and the control socket listens.
  PermitLocalCommand: 'yes',
  LocalCommand: 'echo ready',
  LogLevel: 'INFO',
  // This logs the server's offer, which names the types of its keys.
  LogVerbose: 'kex.c:kex_buf2prop():*',
};

/** The command line of the ssh that holds a connection. Nothing on it is secret. */
export function masterArguments(plan: Handshake, folder: Folder, home: Home): string[] {
  const { hop, settings, keys, forward } = plan;
  const old = oldAlgorithms(settings);
  const added = (names: string[]) => (names.length > 0 ? `+${names.join()}` : undefined);
  const withoutPassword = keys.password ? undefined : 'no';
  const options: Options = {
    ...MASTER,
    KexAlgorithms: added(old.kex),
    HostKeyAlgorithms: added(old.serverHostKey),
    PubkeyAcceptedAlgorithms: added(old.serverHostKey),
    Ciphers: added(old.cipher),
    MACs: added(old.hmac),
    ...hostKeyOptions(plan, folder),
    ...routeOptions(plan),
    ControlPath: folder.file('control'),
    ServerAliveInterval: String(Math.ceil(settings.keepAlive / 1000)),
    ServerAliveCountMax: String(SILENT_PERIODS),
    ForwardAgent: forward ? `"${forward}"` : 'no',
    PasswordAuthentication: withoutPassword,
    KbdInteractiveAuthentication: withoutPassword,
  };
  // ssh would look for these in the account's folder.
  const moved = (option: string, files: readonly string[]) =>
    files.flatMap((file) => {
      const path = keys.search && home.isMoved && file.startsWith('~/') && home.path(file);
      return path && existsSync(path) ? `-o${option}="${path}"` : [];
    });
  return [
    ...['-N', '-T', '-E', folder.file('log'), ...configArguments(home)],
    ...Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : `-o${name}=${value}`)),
    ...moved('IdentityFile', hop.identityFiles),
    ...moved('CertificateFile', hop.config.all('certificatefile')),
    ...['-p', String(hop.port), '-l', hop.user, '--', hop.alias],
  ];
}

/** ssh is given the entries that Slipway has found to hold for this server, and no other way to trust a key. */
function hostKeyOptions({ hop, trust, offer, settings }: Handshake, folder: Folder): Options {
  const lines = trust.entries.flatMap(({ marker = '', type, key }) => (key ? `${marker} * ${type} ${key}\n` : []));
  const fingerprints = trust.entries.flatMap(({ key, fingerprint }) => (key ? [] : fingerprint));
  const pins = settings.hostKeyCheck === 'off' ? ['any'] : fingerprints;
  const script = folder.write('host-key.sh', hostKeyScript);
  const command = ['/bin/sh', script, folder.file('host-key'), '%I %t %K %f', ...pins].join(' ');
  const certified = trust.hasAuthority ? offer.serverHostKey.map((name) => `${name}-cert-v01@openssh.com`) : [];
  // By itself ssh asks for the types that it has whole keys of, and steps around a revoked one.
  const chooses = trust.hasFingerprints || trust.entries.some(({ marker }) => marker === '@revoked');
  return {
    StrictHostKeyChecking: 'yes',
    UserKnownHostsFile: folder.write('known_hosts', lines.join('')),
    GlobalKnownHostsFile: '/dev/null',
    KnownHostsCommand: pins.length === 0 && hop.config.line('knownhostscommand') ? undefined : command,
    NoHostAuthenticationForLocalhost: 'no',
    VerifyHostKeyDNS: 'no',
    UpdateHostKeys: 'no',
    CheckHostIP: 'no',
    ...(chooses && { HostKeyAlgorithms: [...certified, ...offer.serverHostKey].join() }),
  };
}

/** Each jump host has a master of its own, since ssh would pass none of these options on to a `ProxyJump`. */
function routeOptions({ hop, jump }: Handshake): Options {
  const tunnel = jump instanceof OpensshLink && jump.tunnelCommand(hop.host, hop.port);
  const command = tunnel || hop.proxyCommand;
  return {
    ProxyCommand: command ? `sh -c ${quote(command).replaceAll('%', '%%')}` : 'none',
    ProxyUseFdpass: tunnel ? 'no' : undefined,
  };
}
