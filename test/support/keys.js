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

let shared;

/** The key that every node of this test file accepts. */
export function clientKey() {
  if (!shared) {
    shared = makeKey();
    onCleanUp(() => {
      shared = undefined;
    });
  }
  return shared;
}
