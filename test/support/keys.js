import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onCleanUp, tempDir } from './clean-up.js';
import { exec } from './exec.js';
import { tool } from './tools.js';

/** A new key from ssh-keygen. `format` is one of its `-m` values, such as `PEM` or `PKCS8`. */
export async function makeKey({ type = 'ed25519', passphrase = '', format } = {}) {
  const file = join(tempDir('key'), `id_${type}`);
  const options = [...(type === 'rsa' ? ['-b', '2048'] : []), ...(format ? ['-m', format] : [])];
  const keygen = join((await tool('ssh')).bin, 'ssh-keygen');
  await exec(keygen, ['-q', '-t', type, '-N', passphrase, '-C', '', '-f', file, ...options]);
  const publicKey = readFileSync(`${file}.pub`, 'utf8').trim();
  const digest = createHash('sha256').update(publicKey.split(' ')[1], 'base64').digest('base64');
  const fingerprint = `SHA256:${digest.replace(/=+$/, '')}`;
  return { type, file, privateKey: readFileSync(file, 'utf8'), publicKey, fingerprint };
}

/** Signs a key with an authority's, and resolves to the certificate's line. `options` are those of ssh-keygen. */
export async function certify(key, authority, options = ['-n', 'deploy']) {
  const keygen = join((await tool('ssh')).bin, 'ssh-keygen');
  await exec(keygen, ['-q', '-s', authority.file, '-I', 'test', ...options, `${key.file}.pub`]);
  return readFileSync(`${key.file}-cert.pub`, 'utf8');
}

/** A key that logs in by its certificate alone. `authorized` is the line for authorized_keys. */
export async function certifiedKey(options) {
  const [key, authority] = await Promise.all([makeKey(options), makeKey()]);
  const certificate = await certify(key, authority);
  const authorized = `cert-authority,principals="deploy" ${authority.publicKey}`;
  return { ...key, certificate, authorized, privateKey: key.privateKey + certificate };
}

/** vitest.config.js runs some files again with `openssh`, or with `certificate`, which is that with a certified key. */
const LOGIN = process.env.SLIPWAY_TEST_LOGIN;
export const SSH_CLIENT = LOGIN ? 'openssh' : 'builtin';

let shared;

/** The key that every node of this test file accepts. */
export function clientKey() {
  if (!shared) {
    shared = LOGIN === 'certificate' ? certifiedKey() : makeKey();
    onCleanUp(() => {
      shared = undefined;
    });
  }
  return shared;
}
