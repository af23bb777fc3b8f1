import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { beforeAll, describe, expect, test } from 'vitest';
import { scanHostKeys } from '../../src/ssh/scan.js';
import { exec, makeKey, onCleanUp, startNode, tempDir, writeTree } from '../support/index.js';
import { byClient, clientFor, createClient, isOpenssh, openSsh } from './client.js';
import { startRelay } from './relay.js';

let node;
let other;
let name;
beforeAll(async () => {
  [node, other] = await Promise.all([startNode({ hostKeys: ['ed25519', 'ecdsa', 'rsa'] }), makeKey()]);
  name = `[127.0.0.1]:${node.port}`;
});

const knowing = (knownHosts, files) => clientFor(node, { knownHosts, files });

describe.each([0, 1, 2])('a host known only by key number %i', (index) => {
  test.each([
    ['a line', (key) => `${name} ${key.publicKey}`],
    ['a fingerprint', (key) => key.fingerprint],
    ['what ssh-keygen -l prints', (key) => `256 ${key.fingerprint} root@web (KEY)`],
    ['a .pub file', (key) => `${key.publicKey} root@web\r\n`],
  ])('as %s', async (_, pin) => {
    expect(await knowing(pin(node.hostKeys[index])).ask(node)).toBe('in');
  });
});

test('the manifest, ~/.ssh/known_hosts with hashed names, and the files and alias of ~/.ssh/config', async () => {
  const { publicKey } = node.hostKeys[0];
  expect(await knowing().ask(node, { knownHosts: [other.fingerprint, `${name} ${publicKey}`] })).toBe('in');

  const dir = tempDir();
  writeTree(dir, { hosts: node.knownHosts });
  await exec(await openSsh('ssh-keygen'), ['-H', '-f', `${dir}/hosts`]);
  const hashed = readFileSync(`${dir}/hosts`, 'utf8');
  expect(hashed).not.toContain('127.0.0.1');
  expect(await knowing('', { '.ssh/known_hosts': `nonsense\n${hashed}` }).ask(node)).toBe('in');

  const files = { '.ssh/config': 'HostKeyAlias shop\nUserKnownHostsFile ~/a ~/b', b: `shop ${publicKey}` };
  expect(await knowing('', files).ask(node)).toBe('in');
});

test('wildcards, negation, and a line without the port as ssh takes it', async () => {
  const { publicKey } = node.hostKeys[0];
  expect(await knowing(`[127.0.0.?]:* ${publicKey}`).ask(node)).toBe('in');
  expect(await knowing(`127.0.0.1 ${publicKey}`).ask(node)).toBe('in');
  expect(await knowing(`[127.*]:*,!${name} ${publicKey}`).refusal(node)).toContain('is not known');
  expect(await knowing(`[127.0.0.1]:1 ${publicKey}`).refusal(node)).toContain('is not known');
  expect(await knowing(`127.0.0.1 ${publicKey}\n${name} ${other.publicKey}`).refusal(node)).toContain(
    'not the expected one',
  );
});

test('an unknown or changed key is refused before the login, with what is needed to add it', async () => {
  const watched = await startNode({ password: true, config: 'LogLevel DEBUG1' });
  const [real] = watched.hostKeys;
  const refuse = (knownHosts) =>
    clientFor(watched, { knownHosts, password: watched.password }).refusal(watched, { retries: 2 });

  const unknown = await refuse('');
  expect(unknown).toContain(`The host key of 127.0.0.1:${watched.port} is not known.`);
  const changed = await refuse(`# web\n[127.0.0.1]:${watched.port} ${other.publicKey}`);
  expect(changed).toContain(`seen:     ssh-ed25519 ${real.fingerprint}`);
  expect(changed).toContain(`expected: ssh-ed25519 ${other.fingerprint} (known-hosts, line 2)`);
  expect(watched.log()).not.toContain('userauth-request');

  expect(await clientFor(watched, { knownHosts: /its line: (.*)/.exec(unknown)[1] }).ask(watched)).toBe('in');
  expect(watched.log()).toContain('userauth-request');
});

test.skipIf(isOpenssh)('a server that invites the login before it has shown a key gets no password', async () => {
  // A packet of 28 bytes, 10 of them padding: SSH_MSG_SERVICE_ACCEPT for "ssh-userauth".
  const invitation = `\0\0\0\x1c\x0a\x06\0\0\0\x0cssh-userauth${'\0'.repeat(10)}`;
  const server = createServer().listen(0, '127.0.0.1');
  onCleanUp(() => server.close());
  await once(server, 'listening');
  const received = once(server, 'connection').then(async ([socket]) => {
    const chunks = [];
    socket.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
    socket.end(`SSH-2.0-hasty\r\n${invitation}`);
    await new Promise((resolve) => socket.on('close', resolve));
    return Buffer.concat(chunks).toString('latin1');
  });
  const refusal = await createClient({ password: 'hunter2' }).refusal({ ...node, port: server.address().port });
  expect(refusal).toContain('unexpected packet type 6');
  expect(await received).not.toContain('hunter2');
});

test('a fingerprint that fits no key shows all that were seen', async () => {
  const refusal = await knowing(other.fingerprint).refusal(node);
  for (const key of [...node.hostKeys, other]) expect(refusal).toContain(key.fingerprint);
});

test('ten connections by an RSA fingerprint leave the server twice without a login, and none if the type is named', async () => {
  const relay = await startRelay(node);
  const all = async (pin) => {
    const [client, before] = [knowing(pin), relay.connections];
    const outcomes = await Promise.allSettled(Array.from({ length: 10 }, () => client.connect(relay)));
    return [outcomes.filter(({ value }) => value).length, relay.connections - before];
  };
  const { fingerprint } = node.hostKeys[2];
  expect(await all(fingerprint)).toEqual([10, 12]);
  expect(await all(`2048 ${fingerprint} root@web (RSA)`)).toEqual([10, 10]);
  expect(await all(other.fingerprint)).toEqual([0, 3]);
});

test('a revoked key is refused even where it is pinned, or the check is off', async () => {
  const client = knowing(node.knownHosts, { '.ssh/known_hosts': `@revoked * ${node.hostKeys[0].publicKey}` });
  expect(await client.refusal(node)).toContain('is revoked (~/.ssh/known_hosts, line 1)');
  expect(await client.refusal(node, { hostKeyCheck: 'off' })).toContain('is revoked');
});

test('a certificate authority does not vouch for a plain key, and the refusal says so', async () => {
  expect(await knowing(`@cert-authority * ${node.hostKeys[0].publicKey}`).refusal(node)).toContain(
    byClient('cannot check host certificates: set ssh.client: openssh', 'showed no certificate of that authority'),
  );
});

test('only the manifest can turn the check off, and that warns', async () => {
  const client = knowing('', { '.ssh/config': 'StrictHostKeyChecking no' });
  expect(await client.refusal(node)).toContain('is not known');
  expect(await client.ask(node, { hostKeyCheck: 'off' })).toBe('in');
  expect(client.events).toMatchObject([
    { type: 'warning', text: expect.stringContaining(node.hostKeys[0].fingerprint) },
  ]);
});

test('a mistake in known-hosts is named by its line, and not shown', async () => {
  for (const mistake of ['SHA256:short', 'MD5:aa:bb', node.knownHosts.slice(0, 70), other.privateKey]) {
    const refusal = await knowing(`\n${mistake}`).refusal(node);
    expect(refusal).toContain('Line 2 of known-hosts is neither');
    expect(refusal).not.toContain(mistake.split('\n')[0]);
  }
});

test('a scan gives every key without a login', async () => {
  const { host, port } = node;
  const keys = await scanHostKeys({ host, port }, { ...createClient().options, signal: new AbortController().signal });
  expect(keys.map((key) => key.fingerprint)).toEqual(node.hostKeys.map((key) => key.fingerprint));
  expect(keys.map((key) => `${key.line}\n`).join('')).toBe(node.knownHosts);
});

test('a server with only old algorithms: its offer is shown, and the advice works', async () => {
  const config = [
    'KexAlgorithms diffie-hellman-group14-sha1',
    'HostKeyAlgorithms ssh-rsa',
    'Ciphers aes128-cbc',
    'MACs hmac-md5',
  ];
  const old = await startNode({ hostKeys: ['rsa'], config });
  const refusal = await clientFor(old).refusal(old);
  expect(refusal).toContain(
    byClient('its key exchange offer: diffie-hellman-group14-sha1\n', 'offer: diffie-hellman-group14-sha1'),
  );
  const algorithms = isOpenssh
    ? config.map((line) => line.split(' ')[1])
    : /algorithms: \[(.*)\]/.exec(refusal)[1].split(', ');
  expect(await clientFor(old).ask(old, { algorithms })).toBe('in');
  const files = { '.ssh/config': config.map((line) => line.replace(' ', ' +')).join('\n') };
  expect(await clientFor(old, { files }).ask(old)).toBe('in');
  expect(await clientFor(old).refusal(old, { algorithms: ['rot13'] })).toContain('names "rot13"');
});

test('a server with post-quantum key exchange only', async () => {
  const new_ = await startNode({ config: 'KexAlgorithms sntrup761x25519-sha512@openssh.com' });
  expect(await clientFor(new_).refusal(new_, { client: 'builtin' })).toMatch(
    /offer: sntrup761.*ssh.client: openssh.*Enable one of these on the server: curve25519-sha256/s,
  );
  expect(await clientFor(new_).ask(new_, { client: 'openssh' })).toBe('in');
});
