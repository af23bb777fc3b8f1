import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  createProject,
  exec,
  makeKey,
  mustRunCli,
  runCli,
  startCli,
  startNode,
  tempDir,
  tool,
  waitFor,
  writeTree,
} from '../support/index.js';
import { certifiedKey, certify } from '../support/keys.js';
import { descendants } from '../support/processes.js';
import { clientFor, openSsh, startAgent } from './client.js';
import { startRelay } from './relay.js';

const OPENSSH = { client: 'openssh' };
const BUILTIN = { client: 'builtin' };

let node;
beforeAll(async () => {
  node = await startNode();
});

test.each([
  { type: 'rsa', format: 'PEM' },
  { type: 'ecdsa', format: 'PKCS8', passphrase: 'open sesame' },
  { type: 'ed25519', passphrase: 'open sesame' },
])('a pasted key signs from memory: %o', async (options) => {
  const key = await makeKey(options);
  node.authorize(key.publicKey);
  const client = clientFor(node, { key: key.privateKey.replaceAll('\n', '\\n'), passphrase: options.passphrase });
  expect(await client.ask(node, OPENSSH)).toBe('in');
});

test('a certificate, wherever it is kept; the built-in client names the setting', async () => {
  const key = await certifiedKey({ type: 'rsa' });
  node.authorize(key.authorized);
  const bare = readFileSync(key.file, 'utf8');
  const ways = [
    [{ key: key.privateKey }],
    [{ key: undefined }, { keyFile: key.file }],
    [{ key: bare, files: { '.ssh/config': `CertificateFile ${key.file}-cert.pub` } }],
    [
      {
        key: undefined,
        files: { '.ssh/id_rsa': { content: bare, mode: 0o600 }, '.ssh/id_rsa-cert.pub': key.certificate },
      },
    ],
    [{ key: undefined, environment: { SSH_AUTH_SOCK: await startAgent([key]) } }],
  ];
  for (const [credentials, settings] of ways) {
    const client = clientFor(node, credentials);
    expect(await client.ask(node, { ...settings, ...OPENSSH })).toBe('in');
    expect(await client.refusal(node, { ...settings, ...BUILTIN })).toContain('needs ssh.client: openssh');
  }
  expect(await clientFor(node, { key: bare }).refusal(node, OPENSSH)).toContain('was refused');
  expect(await clientFor(node, { key: key.certificate }).refusal(node, BUILTIN)).toContain('is a certificate, without');
});

test('a key that only ssh can read is handed to it still encrypted', async () => {
  const key = await makeKey();
  await exec(await openSsh('ssh-keygen'), [
    '-p',
    '-N',
    'open sesame',
    '-Z',
    'chacha20-poly1305@openssh.com',
    '-f',
    key.file,
  ]);
  node.authorize(key.publicKey);
  const client = clientFor(node, { key: readFileSync(key.file, 'utf8'), passphrase: 'open sesame' });
  expect(await client.refusal(node, BUILTIN)).toContain('Set ssh.client: openssh');
  expect(await client.ask(node, OPENSSH)).toBe('in');
});

test('a hardware key, as a file or as text', async () => {
  const device = (await tool('sk-dummy')).file('usr/lib/openssh/regress/misc/sk-dummy/sk-dummy.so');
  const file = join(tempDir(), 'key');
  await exec(await openSsh('ssh-keygen'), ['-q', '-t', 'ed25519-sk', '-w', device, '-N', '', '-f', file]);
  node.authorize(readFileSync(`${file}.pub`, 'utf8'));
  const client = clientFor(node, { files: { '.ssh/config': `SecurityKeyProvider ${device}` } });
  for (const settings of [{ keyFile: file }, { key: readFileSync(file, 'utf8') }]) {
    expect(await client.ask(node, { ...settings, ...OPENSSH })).toBe('in');
    expect(await client.refusal(node, { ...settings, ...BUILTIN })).toMatch(/hardware.*Set ssh.client: openssh/s);
  }
});

test('a host certificate counts for the names in it, from an authority that is known', async () => {
  const [host, authority, stranger] = await Promise.all([makeKey({ type: 'ecdsa' }), makeKey(), makeKey()]);
  const dir = tempDir();
  const files = {
    key: { content: host.privateKey, mode: 0o600 },
    cert: await certify(host, authority, ['-h', '-n', '127.0.0.1']),
  };
  writeTree(dir, files, node.owner);
  const server = await startNode({ config: [`HostKey ${dir}/key`, `HostCertificate ${dir}/cert`] });
  const trusting = (key, files) => clientFor(server, { knownHosts: `@cert-authority * ${key.publicKey}`, files });
  expect(await trusting(authority).ask(server, OPENSSH)).toBe('in');
  expect(await trusting(authority).ask(server, { ...OPENSSH, knownHosts: [stranger.fingerprint] })).toBe('in');
  expect(await trusting(stranger).refusal(server, OPENSSH)).toContain('showed no certificate of that authority');
  expect(await trusting(authority, { '.ssh/config': 'HostKeyAlias other' }).refusal(server, OPENSSH)).toContain(
    'valid now and for this name',
  );
});

test('all of ~/.ssh/config counts, but for what would loosen the host check or disturb a command', async () => {
  const server = await startNode({ config: 'AcceptEnv REGION' });
  const config = `Match originalhost shop exec true
    HostName ${server.host}
    Port ${server.port}
    User ${server.user}
    SetEnv REGION="far north"
    StrictHostKeyChecking no
    NoHostAuthenticationForLocalhost yes
    RemoteCommand tmux attach
    RequestTTY force
    ControlMaster auto
    ControlPersist 10m
    LogLevel QUIET
    BatchMode yes`;
  const files = { '.ssh/config': config };
  const printed = await clientFor(server, { files }).ask({ host: 'shop' }, OPENSSH, 'echo "$REGION"; tty || true');
  expect(printed).toBe('far north\nnot a tty');
  expect(await clientFor(server, { files, knownHosts: '' }).refusal({ host: 'shop' }, OPENSSH)).toContain(
    'is not known',
  );
  expect(await clientFor(server, { files: { '.ssh/config': 'Colour blue' } }).refusal(server, OPENSSH)).toMatch(
    /cannot read its configuration.*line 1/,
  );
});

test("a jump host logs in by the user's agent while the node has its own key", async () => {
  const [gate, own] = await Promise.all([startNode(), makeKey()]);
  node.authorize(own.publicKey);
  const client = clientFor([gate, node], {
    key: undefined,
    environment: { SSH_AUTH_SOCK: await startAgent([gate.key]) },
  });
  expect(await client.ask(node, { ...OPENSSH, key: own.privateKey, jump: [gate.address] })).toBe('in');
});

test('without ssh on the PATH, the error says what to install', async () => {
  const project = createProject({ nodes: [node], manifest: { ssh: OPENSSH } });
  const { code, output } = await runCli(project, ['deploy'], { without: ['ssh'] });
  expect([code, output]).toEqual([2, expect.stringContaining('openssh-client')]);
});

test('no secret is in a file or a process, and a kill leaves nothing, during the login or after it', async () => {
  const [server, key] = await Promise.all([
    startNode({ password: true, config: 'AuthenticationMethods publickey,password' }),
    makeKey({ passphrase: 'open sesame' }),
  ]);
  server.authorize(key.publicKey);
  const relay = await startRelay(server);
  const ssh = { ...OPENSSH, jump: server.address, password: '${{ env.WEB_PASSWORD }}' };
  const project = createProject({ nodes: [relay, server] });
  const configure = (hooks) => project.configure({ ssh, hooks }, { nodes: [project.entry(relay)] });
  const env = { SLIPWAY_SSH_KEY: key.privateKey, SLIPWAY_SSH_PASSPHRASE: 'open sesame', WEB_PASSWORD: server.password };
  const started = () => descendants(-1, `TMPDIR=${project.tmp}`);
  const files = () => readdirSync(project.tmp, { recursive: true }).filter((name) => name.startsWith('slipway-'));
  const nothingLeft = () =>
    waitFor(() => started().length + files().length === 0, { what: () => JSON.stringify([started(), files()]) });
  const read = (path) => {
    try {
      return statSync(path).isFile() ? readFileSync(path, 'utf8') : '';
    } catch {
      return '';
    }
  };

  configure({});
  await mustRunCli(project, ['deploy'], { env });
  expect(project.served(server)).toBe('one\n');
  await nothingLeft();

  configure({ update: [{ run: 'echo waiting; sleep 600' }] });
  for (const frozen of [true, false]) {
    Object.assign(relay, { frozen, connections: 0 });
    const cli = await startCli(project, ['deploy'], { env });
    await (frozen ? waitFor(() => relay.connections > 0) : cli.waitForOutput(/waiting$/m));
    const children = started().filter(({ pid }) => pid !== cli.child.pid);
    const visible = [
      ...children.flatMap(({ pid }) => [`/proc/${pid}/cmdline`, `/proc/${pid}/environ`]),
      ...files().map((name) => join(project.tmp, name)),
    ]
      .map(read)
      .join('\n');
    expect(visible).toContain('ControlMaster=yes');
    expect(visible).toContain(key.publicKey);
    for (const secret of ['PRIVATE KEY', 'open sesame', server.password]) expect(visible).not.toContain(secret);
    cli.kill('SIGKILL');
    await nothingLeft();
  }
});
