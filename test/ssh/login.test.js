import { connect, createServer } from 'node:net';
import { dirname } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { makeKey, onCleanUp, startNode, tempDir, waitFor, writeTree } from '../support/index.js';
import { byClient, clientFor, run, startAgent } from './client.js';
import { startDropbear } from './dropbear.js';

let node;
let stranger;
beforeAll(async () => {
  [node, stranger] = await Promise.all([startNode({ password: true, config: 'MaxAuthTries 3' }), makeKey()]);
});

const keyFile = (key) => ({ content: key.privateKey, mode: 0o600 });
const keyless = (server, more) => clientFor(server, { key: undefined, ...more });

test('a password, also after a key that is refused', async () => {
  expect(await keyless(node, { password: `${node.password}\n` }).ask(node)).toBe('in');
  expect(await clientFor(node, { key: stranger.privateKey }).ask(node, { password: node.password })).toBe('in');
});

test('a password through keyboard-interactive', async () => {
  const asking = await startNode({ keyboardInteractive: true });
  expect(await keyless(asking, { password: asking.password }).ask(asking)).toBe('in');
  expect(await keyless(asking, { password: 'wrong one' }).refusal(asking)).toContain(
    byClient('tried: the password', 'given: the password'),
  );
});

test.each(['publickey,password', 'password,publickey'])('a server that wants %s', async (methods) => {
  const both = await startNode({ password: true, config: `AuthenticationMethods ${methods}` });
  const environment = { SSH_AUTH_SOCK: await startAgent([both.key]) };
  expect(await clientFor(both, { password: both.password }).ask(both)).toBe('in');
  expect(await keyless(both, { password: both.password, environment }).ask(both)).toBe('in');
  const half = methods.startsWith('publickey') ? clientFor(both) : keyless(both, { password: both.password });
  expect(await half.refusal(both)).toContain(
    byClient('took one step of the login, and wants another', `denied (${methods.split(',')[1]})`),
  );
});

test.each([0, 2])('a key and a password, where the key is number %i of many in the agent', async (place) => {
  const both = await startNode({
    password: true,
    config: ['AuthenticationMethods publickey,password', 'MaxAuthTries 3'],
  });
  const keys = await Promise.all(Array.from({ length: 6 }, () => makeKey()));
  const environment = { SSH_AUTH_SOCK: await startAgent(keys.toSpliced(place, 0, both.key)) };
  expect(await keyless(both, { password: both.password, environment }).ask(both)).toBe('in');
});

test('variables and tokens in the paths of ~/.ssh/config', async () => {
  const socket = await startAgent([node.key]);
  const environment = { AGENTS: dirname(socket), SOCKET: socket };
  for (const line of ['IdentityFile ${HOME}/keys/%r', 'IdentityAgent ${AGENTS}/socket', 'IdentityAgent $SOCKET']) {
    const files = { '.ssh/config': line, 'keys/deploy': keyFile(node.key) };
    expect(await keyless(node, { files, environment }).ask(node), line).toBe('in');
  }
});

test('a banner is shown when the login fails or stalls', async () => {
  const dir = tempDir();
  writeTree(dir, { banner: 'Approve this login at \u001b[1mhttps://login.example/a1\n' });
  const config = [`Banner ${dir}/banner`];
  const plain = await startNode({ config });
  const client = clientFor(plain);
  expect(await client.refusal(plain, { key: stranger.privateKey })).toMatch(
    /was refused.*> Approve this login at .*login.example/s,
  );
  expect(await client.refusal(plain, { key: stranger.privateKey })).not.toContain('\u001b');

  // An agent that lists its keys, and then keeps the login waiting for a signature.
  const [real, asked] = [await startAgent([plain.key]), []];
  const agent = createServer((socket) => {
    const behind = connect(real).on('data', (data) => socket.write(data));
    socket.on('close', () => behind.destroy());
    socket.on('data', (data) =>
      asked.length > 0 || data.includes('ssh-connection') ? asked.push(socket) : behind.write(data),
    );
  }).listen(`${dir}/agent`);
  onCleanUp(() => agent.close());
  const patient = keyless(plain, { environment: { SSH_AUTH_SOCK: `${dir}/agent` } });
  const refusal = patient.refusal(plain);
  await waitFor(() => patient.events.length > 0 && asked.length > 0);
  expect(patient.events).toMatchObject([{ type: 'warning', text: expect.stringContaining('> Approve this login') }]);
  asked[0].destroy();
  expect(await refusal).toContain('> Approve this login');
});

test('the agent, with an RSA key behind one that is refused', async () => {
  const rsa = await makeKey({ type: 'rsa' });
  node.authorize(rsa.publicKey);
  expect(await keyless(node, { environment: { SSH_AUTH_SOCK: await startAgent([stranger, rsa]) } }).ask(node)).toBe(
    'in',
  );
});

test('an agent with more keys than the server allows tries needs the right one named', async () => {
  const others = await Promise.all([1, 2, 3, 4].map(() => makeKey()));
  const socket = await startAgent([...others, node.key]);
  expect(await keyless(node, { environment: { SSH_AUTH_SOCK: socket } }).refusal(node)).toMatch(
    byClient(/was refused.*hung up: Too many/s, /was refused.*Too many/s),
  );
  const files = {
    '.ssh/config': `IdentityAgent ${socket}\nIdentityFile ~/.ssh/web.pub`,
    '.ssh/web.pub': node.key.publicKey,
  };
  expect(await keyless(node, { files }).ask(node)).toBe('in');
});

test('the usual key files, past a dead agent and a key that is locked', async () => {
  const locked = await makeKey({ passphrase: 'secret' });
  const files = { '.ssh/id_ed25519': keyFile(locked) };
  const environment = { SSH_AUTH_SOCK: `${node.home}/no-agent` };
  expect(await keyless(node, { files: { ...files, '.ssh/id_rsa': keyFile(node.key) }, environment }).ask(node)).toBe(
    'in',
  );
  expect(await keyless(node, { files }).refusal(node)).toContain(
    byClient('~/.ssh/id_ed25519 is encrypted', 'was refused'),
  );
  node.authorize(locked.publicKey);
  expect(await keyless(node, { files, passphrase: 'secret' }).ask(node)).toBe('in');
});

test("a node's own key or key file wins over the common one", async () => {
  const client = clientFor(node, { key: stranger.privateKey, files: { 'keys/web': node.key.privateKey } });
  expect(await client.ask(node, { key: node.key.privateKey })).toBe('in');
  expect(await client.ask(node, { keyFile: 'keys/web' })).toBe('in');
  expect(await client.ask(node, { keyFile: '~/keys/web' })).toBe('in');
});

test('a refusal says what was tried and what the server takes, and is not tried again', async () => {
  const client = clientFor(node, { key: stranger.privateKey, files: { '.ssh/id_rsa': keyFile(node.key) } });
  const refusal = await client.refusal(node, { retries: 3 });
  expect(refusal).toContain(`The login as deploy was refused by 127.0.0.1:${node.port}.`);
  expect(refusal).toContain(stranger.fingerprint);
  expect(refusal).toContain(byClient('The server accepts: publickey, password', '(publickey,password)'));
  expect(client.events).toEqual([]);
  expect(await keyless(node, { key: '' }).refusal(node)).toContain(
    byClient('No usable key or password was found', 'arrives as empty text'),
  );
});

test.each([
  ['OpenSSH', () => node],
  ['Dropbear', startDropbear],
])('%s gets the agent only when asked, then for every command', async (_, start) => {
  const server = await start();
  const client = clientFor(server, { environment: { SSH_AUTH_SOCK: await startAgent([stranger]) } });
  expect(await client.ask(server, {}, 'echo "[$SSH_AUTH_SOCK]"')).toBe('[]');
  const transport = await client.connect(server, { forwardAgent: true });
  for (const _ of [1, 2]) expect(await run(transport, 'ssh-add -l')).toContain(stranger.fingerprint);
});
