import { generateKeyPairSync } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { parsePrivateKey } from '../../src/ssh/key.js';
import { unwrapKey } from '../../src/ssh/key-text.js';
import { makeKey, startNode } from '../support/index.js';
import { clientFor } from './client.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

async function authorized(options) {
  const key = await makeKey(options);
  node.authorize(key.publicKey);
  return key;
}

const base64 = (text, encoding) => Buffer.from(text, encoding).toString('base64');

describe('a pasted key', () => {
  const MISHAPS = {
    'no last newline': (key) => key.trim(),
    CRLF: (key) => key.replaceAll('\n', '\r\n'),
    'spaces for line breaks': (key) => key.replaceAll('\n', ' '),
    'no line breaks': (key) => key.replaceAll('\n', ''),
    'backslash-n and quotes': (key) => JSON.stringify(key),
    'indented, after a BOM': (key) => `\uFEFF${key.replace(/^/gm, '    ')}`,
    'dashes made typographic': (key) => key.replaceAll('-----', '——-'),
    base64: (key) => base64(key),
    'base64 in lines': (key) => base64(key).replace(/.{76}/g, '$&\n'),
    'base64 of UTF-16': (key) => base64(`\uFEFF${key}`, 'utf16le'),
  };
  let keys;
  beforeAll(async () => {
    keys = [await authorized(), await authorized({ type: 'rsa', format: 'PEM', passphrase: 'open sesame' })];
  });

  test.each(Object.keys(MISHAPS))('works with %s', async (mishap) => {
    for (const { privateKey } of keys) {
      expect(await clientFor(node, { key: MISHAPS[mishap](privateKey), passphrase: 'open sesame\n' }).ask(node)).toBe(
        'in',
      );
    }
  });

  test('works without its BEGIN and END lines', async () => {
    expect(await clientFor(node, { key: keys[0].privateKey.replace(/-----.*/g, '') }).ask(node)).toBe('in');
  });

  test('is redacted as pasted and as repaired, with its passphrase and the password', async () => {
    const { privateKey } = keys[1];
    const client = clientFor(node, { key: base64(privateKey), passphrase: 'open sesame' });
    await client.ask(node, { password: 'hunter2' });
    const secrets = [base64(privateKey), privateKey.split('\n')[6], 'open sesame', 'hunter2'];
    expect(client.options.reporter.redactor.redact(secrets.join(' '))).toBe('*** *** *** ***');
  });
});

describe('every format', () => {
  const FORMATS = [['ed25519'], ...['rsa', 'ecdsa'].flatMap((type) => [[type], [type, 'PEM'], [type, 'PKCS8']])];
  const cases = FORMATS.flatMap(([type, format]) =>
    ['', 'pass phrase'].map((passphrase) => ({ type, format, passphrase })),
  );

  test.each(cases)('$type, format $format, passphrase $passphrase', async (options) => {
    const { privateKey } = await authorized(options);
    expect(await clientFor(node, { key: privateKey, passphrase: options.passphrase }).ask(node)).toBe('in');
  });

  test.each([['ed25519'], ['ec', { namedCurve: 'P-384' }], ['ec', { namedCurve: 'P-521' }]])(
    '%s %j as OpenSSL writes it',
    async (type, options) => {
      const key = generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' });
      const parsed = parsePrivateKey(unwrapKey(key, 'It'), undefined, 'It');
      node.authorize(`${parsed.type} ${parsed.getPublicSSH().toString('base64')}`);
      expect(await clientFor(node, { key }).ask(node)).toBe('in');
    },
  );
});

describe('what is not a usable key is named, not shown, and nothing is contacted', () => {
  const nowhere = { host: '127.0.0.1', port: 1, user: 'deploy' };
  const withoutLine = (key) => key.split('\n').toSpliced(-4, 1).join('\n');

  test.each([
    ['a public key', {}, (key) => key.publicKey, 'is a public key'],
    ['a public key in base64', {}, (key) => base64(key.publicKey), 'is a public key'],
    ['a key without its end', {}, (key) => key.privateKey.slice(0, 200), 'is cut off or damaged'],
    ['only the first line', {}, (key) => key.privateKey.split('\n')[0], 'is cut off or damaged'],
    ['a key that lost a line', {}, (key) => withoutLine(key.privateKey), 'is cut off or damaged'],
    [
      'an encrypted key that lost a line',
      { passphrase: 'right' },
      (key) => withoutLine(key.privateKey),
      'is cut off or damaged',
    ],
    [
      'a PKCS#8 key that lost a line',
      { type: 'rsa', format: 'PKCS8' },
      (key) => withoutLine(key.privateKey),
      'is cut off or damaged',
    ],
    ['a path', {}, (key) => key.file, 'is a path'],
    ['a PuTTY key', {}, () => 'PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n', "is in PuTTY's format"],
    ['a password', {}, () => 'correct horse battery staple!', 'is not a private key'],
  ])('%s', async (_, options, spoil, cause) => {
    const key = spoil(await makeKey(options));
    const refusal = await clientFor(node, { key, passphrase: 'right' }).refusal(nowhere);
    expect(refusal).toContain(`The SSH key ${cause}`);
    for (const line of key.split('\n').filter((line) => line.length > 8)) expect(refusal).not.toContain(line);
  });

  test.each([undefined, 'PEM', 'PKCS8'])('a missing or wrong passphrase, format %s', async (format) => {
    const { privateKey: key } = await makeKey({ type: 'ecdsa', format, passphrase: 'right' });
    expect(await clientFor(node, { key }).refusal(nowhere)).toContain('is encrypted, and no passphrase was given');
    expect(await clientFor(node, { key, passphrase: 'wrong' }).refusal(nowhere)).toContain(
      'does not open with the passphrase',
    );
  });

  test('a key file that is not there', async () => {
    expect(await clientFor(node).refusal(nowhere, { keyFile: 'keys/web' })).toContain(
      'The key file keys/web cannot be read',
    );
  });
});
