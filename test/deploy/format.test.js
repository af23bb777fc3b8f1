import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject, mustRunCli, startNode } from '../support/index.js';
import { ship } from './trace.js';

const record = (fields) =>
  `${JSON.stringify({ created: '2026-12-20T10:00:00.000Z', origin: { actor: 'ci' }, ...fields })}\n`;

// What is on users' nodes. Never edit it to suit the code: a new format gets a fixture of its own, and a migration.
const FORMAT_1 = {
  '.slipway/format': '1\n',
  '.slipway/records/a.json': record({ id: 'a', sequence: 1, state: 'good', commit: 'a'.repeat(40), branch: 'main' }),
  '.slipway/records/b.json': record({ id: 'b', sequence: 2, state: 'good', addedLater: { kept: true } }),
  '.slipway/records/c.json': record({ id: 'c', sequence: 3, state: 'prepared', resume: 'migrate' }),
  '.slipway/lock/0123456789abcdef-0/holder':
    '{"token":"0123456789abcdef-0","command":"deploy","since":"2026-12-20T10:00:00Z","origin":{"actor":"ci"}}\n',
  '.slipway/lock/0123456789abcdef-0/until.1000000000': '',
  '.slipway/lock/0123456789abcdef-0/forward/': '',
  '.slipway/logs/20261220100000-012345.log':
    '{"id":"20261220100000-012345","command":"deploy","result":"deployed","release":"b","actor":"ci","started":"2026-12-20T10:00:00.000Z"}\n==> initialize\n',
  'releases/a/index.html': 'a',
  'releases/b/index.html': 'b',
  'releases/b/uploads': { link: '../../shared/uploads' },
  'releases/c/index.html': 'c',
  'shared/uploads/photo': 'precious',
  previous: { link: 'releases/a' },
  current: { link: 'releases/b' },
  next: { link: 'releases/c' },
};

test('a deploy path in format 1 opens whole', async () => {
  const node = await startNode();
  const project = createProject({ nodes: [node], manifest: { shared: { dirs: ['uploads'] } } });
  node.write(
    Object.fromEntries(Object.entries(FORMAT_1).map(([path, content]) => [project.path(node, path), content])),
  );

  const [status] = JSON.parse((await mustRunCli(project, ['status', '--json'])).stdout).nodes;
  expect(status).toMatchObject({ current: 'b', previous: 'a', next: 'c', lock: null });
  expect((await mustRunCli(project, ['log', 'b'])).stdout).toBe('==> initialize\n');

  await mustRunCli(project, ['activate']);
  expect(project.served(node)).toBe('c');
  await mustRunCli(project, ['rollback', '--to', 'aaaaaaa']);
  expect(project.served(node)).toBe('a');
  const rewritten = JSON.parse(readFileSync(project.path(node, '.slipway/records/b.json'), 'utf8'));
  expect(rewritten).toMatchObject({ state: 'rolled-back', addedLater: { kept: true } });

  await ship(project, 'd');
  expect(project.served(node, 'uploads/photo')).toBe('precious');
});
