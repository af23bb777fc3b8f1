import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { freePort, makeKey, quote, startNode, startNodes, waitFor } from '../support/index.js';
import { descendants } from '../support/processes.js';
import { byClient, clientFor, hasIpv6, logins, openSsh, run } from './client.js';
import { startRelay } from './relay.js';

let gate;
let inner;
let node;
beforeAll(async () => {
  [gate, inner, node] = await startNodes(3);
});

test('a chain of jump hosts, from the manifest or from aliases', async () => {
  const before = [gate, inner].map(logins);
  const block = (alias, { host, port, user }, more = '') =>
    `Host ${alias}\nHostName ${host}\nPort ${port}\nUser ${user}\n${more}\n`;
  const config = block('gate', gate) + block('inner', inner, 'ProxyJump gate') + block('web', node, 'ProxyJump inner');
  const client = clientFor([gate, inner, node], { files: { '.ssh/config': config } });
  const command = 'echo $SSH_CONNECTION';
  expect(await client.ask(node, { jump: [gate.address, inner.address] }, command)).toMatch(
    new RegExp(` ${node.port}$`),
  );
  expect(await client.ask({ host: 'web' }, {}, command)).toMatch(new RegExp(` ${node.port}$`));
  await waitFor(() => logins(gate) === before[0] + 2 && logins(inner) === before[1] + 2);
});

test("the jump host's key is checked, and so is the node's behind it", async () => {
  const settings = { jump: [gate.address] };
  expect(await clientFor(node).refusal(node, settings)).toContain(
    `The host key of the jump host 127.0.0.1:${gate.port} is not known`,
  );
  expect(await clientFor(gate).refusal(node, settings)).toContain(
    `The host key of 127.0.0.1:${node.port} is not known`,
  );
});

test('the jump host takes the common key while the node takes its own', async () => {
  const [own, common] = await Promise.all([makeKey(), makeKey()]);
  node.authorize(own.publicKey);
  gate.authorize(common.publicKey);
  expect(
    await clientFor([gate, node], { key: common.privateKey }).ask(node, { key: own.privateKey, jump: [gate.address] }),
  ).toBe('in');
});

test('50 nodes share one connection to their jump host, within the default start-up limit, and the last one closes it', async () => {
  const [bastion, crowded] = await Promise.all([startRelay(gate), startNode({ config: 'MaxStartups 10:30:100' })]);
  const client = clientFor([bastion, crowded]);
  const jump = [`deploy@127.0.0.1:${bastion.port}`];
  const [last, ...others] = await Promise.all(
    Array.from({ length: 50 }, () => client.connect(crowded, { jump, retries: 2 })),
  );
  expect(bastion.connections).toBe(1);
  for (const transport of others) transport.close();
  expect(await run(last, 'echo in')).toBe('in');
  last.close();
  await waitFor(() => bastion.open === 0);
});

test('a lost jump host fails the commands behind it, and the next connection opens it anew', async () => {
  const bastion = await startRelay(gate);
  const client = clientFor([bastion, node]);
  const settings = { jump: [`127.0.0.1:${bastion.port}`] };
  const running = await (await client.connect(node, settings)).exec('cat');
  bastion.cut();
  await expect(running.exit).rejects.toThrow('was lost');
  expect(await client.ask(node, settings)).toBe('in');
});

test('a jump host that does not forward, or cannot reach the node', async () => {
  const closed = await startNode({ config: 'AllowTcpForwarding no' });
  const client = clientFor([closed, gate, node]);
  expect(await client.refusal(node, { jump: [closed.address], retries: 2 })).toMatch(
    /is not allowed by the jump host.*AllowTcpForwarding/s,
  );
  expect(client.events).toEqual([]);
  expect(await client.refusal({ ...node, port: await freePort() }, { jump: [gate.address] })).toContain(
    'cannot be reached from the jump host',
  );
});

test('a proxy command carries the connection, sees no credentials, and ends with it', async () => {
  const client = clientFor(node, {
    environment: { SLIPWAY_SSH_PASSWORD: 'hunter2', INPUT_SECRETS: 'hunter2', REGION: 'north' },
  });
  const ssh = [await openSsh('ssh'), ...gate.sshOptions].map(quote).join(' ');
  const transport = await client.connect(node, { proxyCommand: `env > seen; ${ssh} -W %h:%p ${gate.host}` });
  expect(await run(transport, 'echo in')).toBe('in');
  const seen = readFileSync(`${client.home}/seen`, 'utf8');
  expect(seen).toContain('REGION=north');
  expect(seen).not.toContain('hunter2');
  const proxies = () =>
    descendants(process.pid, `HOME=${client.home}`).filter(({ command }) => command.includes(' -W '));
  expect(proxies()).not.toEqual([]);
  transport.close();
  await waitFor(() => proxies().length === 0);
});

test('a proxy command that fails is quoted', async () => {
  // ssh puts `exec` first, so a bare `echo >&2` would close the connection before it has spoken.
  const proxyCommand = "sh -c 'echo token expired >&2; exit 7'";
  expect(await clientFor(node).refusal(node, { proxyCommand })).toContain(
    byClient('the proxy command ended with status 7. token expired', '> token expired'),
  );
});

test.skipIf(!hasIpv6)('an IPv6 address, as a node and as a jump host', async () => {
  const six = await startNode({ host: '::1' });
  const client = clientFor([six, node]);
  expect(await client.ask(six)).toBe('in');
  expect(await client.ask(node, { jump: [six.address] })).toBe('in');
});
