import { createPrivateKey, type KeyObject } from 'node:crypto';
import ssh2, { type ParsedKey } from 'ssh2';
import { InputError } from '../errors.js';
import { armour, damaged, type KeyText, OPENSSH_MAGIC } from './key-text.js';
import { encode, keyType, readStrings } from './wire.js';

const NEW_KEY = 'Make a deploy key with "ssh-keygen -t ed25519".';

/** A key that is whole, but that only ssh itself can read. */
export class NeedsOpenssh extends InputError {}

/** The part of an OpenSSH key file that is never encrypted. `undefined` if the file is not whole. */
export function openSshHeader(body: Buffer): { cipher: string; publicKey: Buffer } | undefined {
  const head = readStrings(body, 3, OPENSSH_MAGIC.length);
  const [publicKey, secret] = readStrings(body, 2, head.end + 4).strings;
  return head.strings.length === 3 && publicKey && secret ? { cipher: String(head.strings[0]), publicKey } : undefined;
}

function isWholeDer(body: Buffer): boolean {
  const size = body[1] ?? 0;
  if (size < 0x80) return body.length === 2 + size;
  const width = size - 0x80;
  return width >= 1 && width <= 2 && body.length > 4 && body.length === 2 + width + body.readUIntBE(2, width);
}

function isEncrypted(text: KeyText, name: string): boolean {
  if (text.dekInfo) return true;
  if (text.label !== 'OPENSSH PRIVATE KEY') {
    if (!isWholeDer(text.body)) throw damaged(name);
    return text.label === 'ENCRYPTED PRIVATE KEY';
  }
  const header = openSshHeader(text.body);
  if (!header) throw damaged(name);
  if (keyType(header.publicKey).startsWith('sk-')) {
    throw new NeedsOpenssh(
      `${name} needs a hardware security key, which the built-in client cannot use.`,
      'Set ssh.client: openssh.',
    );
  }
  if (header.cipher.startsWith('chacha20')) {
    throw new NeedsOpenssh(
      `${name} is encrypted with a cipher that the built-in client cannot read.`,
      'Set ssh.client: openssh, or encrypt it again with "ssh-keygen -p -Z aes256-ctr -f KEY".',
    );
  }
  return header.cipher !== 'none';
}

/** ssh2 reads an Ed25519 key in OpenSSH's format only. */
function ed25519ForSsh2(key: KeyObject): string {
  const { x = '', d = '' } = key.export({ format: 'jwk' });
  const [point, seed] = [Buffer.from(x, 'base64url'), Buffer.from(d, 'base64url')];
  const secret = encode(0, 0, 'ssh-ed25519', point, Buffer.concat([seed, point]), '');
  const fields = encode('none', 'none', '', 1, encode('ssh-ed25519', point), secret);
  return armour({ label: 'OPENSSH PRIVATE KEY', body: Buffer.concat([Buffer.from(OPENSSH_MAGIC), fields]) });
}

function decode(text: KeyText, passphrase: string | undefined, name: string): ParsedKey | undefined {
  if (/^(OPENSSH|DSA)/.test(text.label)) {
    const parsed = ssh2.utils.parseKey(armour(text), passphrase);
    return parsed instanceof Error ? undefined : parsed;
  }
  let key: KeyObject;
  try {
    key = createPrivateKey({ key: armour(text), passphrase });
  } catch {
    return undefined;
  }
  const type = key.asymmetricKeyType;
  let converted = '';
  if (type === 'ed25519') converted = ed25519ForSsh2(key);
  if (type === 'rsa' || type === 'ec')
    converted = String(key.export({ format: 'pem', type: type === 'ec' ? 'sec1' : 'pkcs1' }));
  const parsed = ssh2.utils.parseKey(converted);
  if (parsed instanceof Error) throw new InputError(`${name} is of a kind that SSH does not use.`, NEW_KEY);
  return parsed;
}

/** Reads an OpenSSH, PEM or PKCS#8 key. `name` says where it came from, to start a sentence. */
export function parsePrivateKey(text: KeyText, passphrase: string | undefined, name: string): ParsedKey {
  if (!isEncrypted(text, name)) {
    const key = decode(text, undefined, name);
    if (key) return key;
    throw damaged(name);
  }
  const where = 'the ssh-passphrase input, SLIPWAY_SSH_PASSPHRASE or ssh.passphrase';
  if (!passphrase) throw new InputError(`${name} is encrypted, and no passphrase was given.`, `Set ${where}.`);
  for (const candidate of new Set([passphrase.replace(/[\r\n]+$/, ''), passphrase])) {
    const key = decode(text, candidate, name);
    if (key) return key;
  }
  throw new InputError(`${name} does not open with the passphrase that was given.`, `Check ${where}.`);
}
