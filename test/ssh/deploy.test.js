import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createProject,
  makeKey,
  mustRunCli,
  quote,
  runAction,
  runCli,
  startCli,
  startNode,
  waitFor,
} from '../support/index.js';
import { hasIpv6, logins, openSsh, startAgent } from './client.js';
import { startRelay } from './relay.js';

let node;
let gate;
beforeAll(async () => {
  [node, gate] = await Promise.all([startNode({ password: true, hostKeys: ['ed25519', 'ecdsa'] }), startNode()]);
});

const noKey = { SLIPWAY_SSH_KEY: undefined };
const withGate = () => ({ SLIPWAY_KNOWN_HOSTS: node.knownHosts + gate.knownHosts });

/** Deploys with rsync, which must share the connection of the commands. */
async function deploys(server, { ssh = {}, env, prepare } = {}) {
  const manifest = { ssh, transfer: 'rsync', hooks: { update: [{ run: 'echo ran > task.txt' }] } };
  const project = createProject({ nodes: [server], manifest });
  prepare?.(project, manifest);
  const { output } = await mustRunCli(project, ['deploy'], { env });
  expect([project.served(server), project.served(server, 'task.txt')]).toEqual(['one\n', 'ran\n']);
  return output;
}

describe('commands and transfer share one login', () => {
  test('with a password', async () => {
    const fresh = await startNode({ password: true });
    await deploys(fresh, { env: { ...noKey, SLIPWAY_SSH_PASSWORD: fresh.password } });
    expect(logins(fresh)).toBe(1);
  });

  test('with keyboard-interactive, and one session at a time', async () => {
    const narrow = await startNode({ keyboardInteractive: true, config: 'MaxSessions 1' });
    await deploys(narrow, { env: { ...noKey, SLIPWAY_SSH_PASSWORD: narrow.password } });
  });

  test('with the agent, and a fingerprint of the second key', async () => {
    const SSH_AUTH_SOCK = await startAgent([node.key]);
    await deploys(node, { env: { ...noKey, SSH_AUTH_SOCK, SLIPWAY_KNOWN_HOSTS: node.hostKeys[1].fingerprint } });
  });

  test("with a node's own key", async () => {
    const [own, common] = await Promise.all([makeKey(), makeKey()]);
    node.authorize(own.publicKey);
    await deploys(node, {
      ssh: { key: '${{ env.WEB_KEY }}' },
      env: { WEB_KEY: own.privateKey, SLIPWAY_SSH_KEY: common.privateKey },
    });
  });

  test('through an alias with a jump host', async () => {
    const prepare = (project, manifest) => {
      const config = `Host shop\nHostName ${node.host}\nPort ${node.port}\nUser ${node.user}\nProxyJump ${gate.address}`;
      project.write({ '../home/.ssh/config': config });
      project.configure(manifest, { nodes: ['shop'], path: project.path(node) });
    };
    await deploys(node, { env: withGate(), prepare });
    expect(logins(gate)).toBe(1);
  });

  test.skipIf(!hasIpv6)('at an IPv6 address', async () => {
    const six = await startNode({ host: '::1' });
    const prepare = (project, manifest) =>
      project.configure(manifest, { nodes: [six.address], path: project.path(six) });
    await deploys(six, { prepare });
  });

  test('through a proxy command', async () => {
    const ssh = [await openSsh('ssh'), ...gate.sshOptions].map(quote).join(' ');
    await deploys(node, { ssh: { 'proxy-command': `${ssh} -W %h:%p ${gate.host}` } });
  });

  test('with old algorithms, over a link that fails at first', async () => {
    const old = await startRelay(await startNode({ config: 'Ciphers aes128-cbc' }), { drop: 1 });
    expect(await deploys(old, { ssh: { algorithms: ['aes128-cbc'] } })).toContain('Trying again (1 of 3)');
  });
});

test('the Action takes an encrypted PKCS#8 key that lost its line breaks', async () => {
  const key = await makeKey({ type: 'rsa', format: 'PKCS8', passphrase: 'open sesame' });
  node.authorize(key.publicKey);
  const project = createProject({ nodes: [node] });
  const inputs = { 'ssh-key': key.privateKey.replaceAll('\n', ' '), 'ssh-passphrase': 'open sesame' };
  const { code, output } = await runAction(project, { inputs });
  expect(code, output).toBe(0);
  expect(project.served(node)).toBe('one\n');
});

test("no task sees a node's own key, or the common one", async () => {
  const own = await makeKey();
  node.authorize(own.publicKey);
  const hooks = { update: [{ run: 'env > seen' }, { local: 'env > ../seen' }] };
  const project = createProject({ nodes: [node], manifest: { ssh: { key: '${{ env.WEB_KEY }}' }, hooks } });
  await mustRunCli(project, ['deploy', '--secret', 'WEB_KEY', '--env', 'REGION=north'], {
    env: { WEB_KEY: own.privateKey },
  });
  for (const seen of [project.served(node, 'seen'), readFileSync(`${project.dir}/../seen`, 'utf8')]) {
    expect(seen).toContain('REGION=north');
    expect(seen).not.toContain('PRIVATE KEY');
  }
});

test('a public key is bad input, said once for all nodes', async () => {
  const project = createProject({ nodes: [node, gate] });
  const { code, output } = await runCli(project, ['deploy'], { env: { SLIPWAY_SSH_KEY: node.key.publicKey } });
  expect(output.match(/is a public key/g), output).toHaveLength(1);
  expect(code).toBe(2);
});

test('one unknown host stops the deploy on all', async () => {
  const project = createProject({ nodes: [node, gate] });
  const { code, output } = await runCli(project, ['deploy'], { env: { SLIPWAY_KNOWN_HOSTS: node.knownHosts } });
  expect(code).toBe(1);
  expect(output).toContain(gate.knownHosts.trim());
  expect(project.releases(node)).toEqual([]);
});

test('a link that dies silently during a task ends the run, and the task has run once', async () => {
  const relay = await startRelay(node);
  const manifest = {
    ssh: { 'keep-alive': '2s', 'connect-timeout': '10s', retries: 0 },
    hooks: { migrate: [{ run: 'echo once >> ~/migrated; echo migrating now; sleep 600' }] },
  };
  const project = createProject({ nodes: [relay], manifest });
  const cli = await startCli(project, ['deploy']);
  await waitFor(() => node.read('migrated'));
  relay.frozen = true;
  const { code, output } = await cli.done;
  expect(output).toContain('no answer to keep-alives');
  expect(code).toBe(1);
  expect(node.read('migrated')).toBe('once\n');
});
