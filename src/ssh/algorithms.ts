import type { Algorithms } from 'ssh2';
import { ConnectionError, InputError } from '../errors.js';
import type { SshSettings } from '../manifest/model.js';
import { describe, type Hop } from './route.js';

const KINDS = ['kex', 'serverHostKey', 'cipher', 'hmac'] as const;

/** What one side of a connection can use, best first. */
export type Offer = Record<(typeof KINDS)[number], string[]>;

const NAMES = { kex: 'key exchange', serverHostKey: 'host key', cipher: 'cipher', hmac: 'MAC' };

const CURRENT: Offer = {
  kex: [
    'curve25519-sha256',
    'curve25519-sha256@libssh.org',
    'ecdh-sha2-nistp256',
    'ecdh-sha2-nistp384',
    'ecdh-sha2-nistp521',
    'diffie-hellman-group14-sha256',
    'diffie-hellman-group16-sha512',
    'diffie-hellman-group18-sha512',
    'diffie-hellman-group-exchange-sha256',
  ],
  serverHostKey: [
    'ssh-ed25519',
    'ecdsa-sha2-nistp256',
    'ecdsa-sha2-nistp384',
    'ecdsa-sha2-nistp521',
    'rsa-sha2-512',
    'rsa-sha2-256',
  ],
  // AES runs in OpenSSL. ChaCha20 comes last because ssh2 computes its MAC in WebAssembly.
  cipher: [
    'aes128-gcm@openssh.com',
    'aes256-gcm@openssh.com',
    'aes128-ctr',
    'aes192-ctr',
    'aes256-ctr',
    'chacha20-poly1305@openssh.com',
  ],
  hmac: [
    'hmac-sha2-256-etm@openssh.com',
    'hmac-sha2-512-etm@openssh.com',
    'hmac-sha2-256',
    'hmac-sha2-512',
    'hmac-sha1-etm@openssh.com',
    'hmac-sha1',
  ],
};

const OLD: Offer = {
  kex: ['diffie-hellman-group14-sha1', 'diffie-hellman-group-exchange-sha1', 'diffie-hellman-group1-sha1'],
  serverHostKey: ['ssh-rsa', 'ssh-dss'],
  cipher: ['aes256-cbc', 'aes192-cbc', 'aes128-cbc', '3des-cbc'],
  hmac: ['hmac-sha1-96', 'hmac-md5', 'hmac-md5-96'],
};

/** The type of key that a host key algorithm signs with. */
export function typeFor(algorithm: string): string {
  return algorithm.startsWith('rsa-sha2-') ? 'ssh-rsa' : algorithm;
}

/** The current algorithms, then the old ones that this hop has opted into. */
export function offerFor(hop: Hop, settings: SshSettings): Offer {
  const old = Object.values(OLD).flat();
  const unknown = settings.algorithms?.find((name) => ![...old, ...Object.values(CURRENT).flat()].includes(name));
  if (unknown) {
    throw new InputError(
      `ssh.algorithms names "${unknown}", which Slipway does not have.`,
      `It can add: ${old.join(', ')}. Newer ones come with ssh.client: openssh, without being named.`,
    );
  }
  const wanted = [...(settings.algorithms ?? []), ...hop.algorithms];
  return byKind((kind) => [...CURRENT[kind], ...OLD[kind].filter((name) => wanted.includes(name))]);
}

/** The old algorithms that the manifest allows. */
export function oldAlgorithms({ algorithms = [] }: SshSettings): Offer {
  return byKind((kind) => OLD[kind].filter((name) => algorithms.includes(name)));
}

function byKind(list: (kind: keyof Offer) => string[]): Offer {
  return { kex: list('kex'), serverHostKey: list('serverHostKey'), cipher: list('cipher'), hmac: list('hmac') };
}

export function forSsh2(offer: Offer): Algorithms {
  return { ...offer, compress: ['none', 'zlib@openssh.com'] } as Algorithms;
}

/** Explains two offers that have nothing in common. `undefined` if they do. */
export function disagreement(hop: Hop, ours: Offer, theirs: Offer): ConnectionError | undefined {
  const lacking = KINDS.filter((kind) => !ours[kind].some((name) => theirs[kind].includes(name)));
  if (lacking.length === 0) return undefined;
  const offers = lacking.map((kind) => {
    const names = theirs[kind].filter((name) => !/^(ext-info|kex-strict)-/.test(name));
    return `  its ${NAMES[kind]} offer: ${names.join(', ')}`;
  });
  const optIn = lacking.map((kind) => OLD[kind].find((name) => theirs[kind].includes(name)));
  return new ConnectionError(
    [`No algorithm in common with ${describe(hop)}.`, ...offers].join('\n'),
    optIn.every(Boolean)
      ? `Update the server, or allow the old ones for this node: ssh: { algorithms: [${optIn.join(', ')}] }`
      : `Set ssh.client: openssh, which has post-quantum key exchange and certificates. The built-in client has neither.\nEnable one of these on the server: ${lacking.map((kind) => CURRENT[kind][0]).join(', ')}, to do without.`,
  );
}
