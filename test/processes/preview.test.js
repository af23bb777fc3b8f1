import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject, mustRunCli } from '../support/index.js';
import { expressApp, get, proxyTo, runningIn, startPm2Node } from './rig.js';

test('previews run side by side without ports, and a teardown stops only its own', { timeout: 600_000 }, async () => {
  const node = await startPm2Node();
  const project = createProject({
    ...{ nodes: [node], files: await expressApp('preview'), git: true },
    manifest: ({ entry, path }) => ({
      processes: { web: { run: 'node server.js', listen: 'socket' } },
      stages: {},
      previews: { nodes: [entry(node, { path: undefined })], path: `${path(node)}/pr-\${{ pr.number }}` },
    }),
  });
  const [seven, eight] = [7, 8].map((number) => ({
    path: (_, ...path) => project.path(node, `pr-${number}`, ...path),
  }));
  // At once, as the user has only one pm2, which is not running yet.
  await Promise.all(['7', '8'].map((number) => mustRunCli(project, ['preview', number])));
  expect(await get((await proxyTo(node, seven)).url)).toBe('preview');

  await mustRunCli(project, ['preview', '7', '--remove']);
  expect(existsSync(seven.path(node))).toBe(false);
  expect(runningIn(eight, node)).toHaveLength(1);
  expect(node.processes().filter(({ command }) => command === 'node server.js')).toHaveLength(1);
  expect(JSON.parse(node.read('.pm2/dump.pm2')).map(({ name }) => name)).toEqual([expect.stringContaining('-pr-8-')]);
  expect(await get((await proxyTo(node, eight)).url)).toBe('preview');
});
