import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, makeKey, mustRunCli, ROOT, startNodes } from '../support/index.js';
import { clientFor } from './client.js';

let node;
let gate;
beforeAll(async () => {
  [node, gate] = await startNodes(2);
});

/** Authorizes a key with the options that the security page shows under this comment, for our addresses. */
function authorizeAsAdvised(server, key, comment, addresses = {}) {
  const page = readFileSync(join(ROOT, 'docs/security.md'), 'utf8');
  const options = new RegExp(`^# ${comment}.*\\n(.*) ssh-ed25519 `, 'm').exec(page)[1];
  server.authorize(`${options.replace(/[\w./:]+/g, (word) => addresses[word] ?? word)} ${key.publicKey}`);
  return { SLIPWAY_SSH_KEY: key.privateKey };
}

test('"restrict" deploys and rolls back, and forwards nothing', async () => {
  const key = await makeKey();
  const env = authorizeAsAdvised(node, key, 'A node');
  const project = createProject({ nodes: [node], manifest: { transfer: 'rsync' } });
  for (const command of ['deploy', 'deploy', 'rollback']) await mustRunCli(project, [command], { env });
  const transport = await clientFor(node, { key: key.privateKey }).connect(node);
  await expect(transport.dial('localhost', gate.port)).rejects.toThrow('is not allowed by');
});

test('"permitopen" lets a check reach its one port', async () => {
  const key = await makeKey();
  authorizeAsAdvised(node, key, 'With http', { 'localhost:80': `localhost:${gate.port}` });
  const transport = await clientFor(node, { key: key.privateKey }).connect(node);
  (await transport.dial('localhost', gate.port)).destroy();
  await expect(transport.dial('localhost', node.port)).rejects.toThrow('is not allowed by');
});

test('"from" admits its addresses only', async () => {
  const [near, far] = await Promise.all([makeKey(), makeKey()]);
  authorizeAsAdvised(node, near, 'From', { '203.0.113.0/24': '127.0.0.0/24' });
  authorizeAsAdvised(node, far, 'From');
  expect(await clientFor(node, { key: near.privateKey }).ask(node)).toBe('in');
  expect(await clientFor(node, { key: far.privateKey }).refusal(node)).toContain('was refused');
});

test('the line for a jump host leads to its node, and runs no command', async () => {
  const key = await makeKey();
  authorizeAsAdvised(gate, key, 'A jump host', { 'web1.internal:22': `${node.host}:${node.port}` });
  node.authorize(key.publicKey);
  const client = clientFor([node, gate], { key: key.privateKey });
  expect(await client.ask(node, { jump: [gate.address] })).toBe('in');
  expect(await client.refusal(gate, { jump: [gate.address] })).toContain('is not allowed by');
  await expect(client.ask(gate)).rejects.toThrow('exited with 1');
});
