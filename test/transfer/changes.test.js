import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, mustRunCli, readTree, runAction, startNode } from '../support/index.js';
import { deployHere } from './core.js';

test('a dry run lists what a deploy then counts, in the terminal, the JSON and the job summary', async () => {
  const node = await startNode();
  const files = {
    ...{ 'index.html': 'one', gone: '', run: '', same: '', 'db/1.sql': '', 'data/seed': '', 'odd\nname': 'a' },
    ...{ alias: { link: 'same' }, stays: { link: 'same' } },
  };
  const manifest = { migrations: ['db'], shared: { dirs: ['data'] }, hooks: { update: [{ run: 'touch db/made' }] } };
  const project = createProject({ nodes: [node], files, manifest, git: true });
  const json = async (...flags) =>
    JSON.parse((await mustRunCli(project, ['deploy', '--json', ...flags])).stdout).changes;
  expect((await json('--dry-run')).added).toHaveLength(10);
  await deployHere(project);

  chmodSync(join(project.dir, 'run'), 0o755);
  project.commit(
    { 'index.html': 'two', gone: null, 'db/2.sql': 'alter', 'odd\nname': 'b', alias: { link: 'run' } },
    'Add a table',
  );
  node.write({ [project.path(node, 'current/upload')]: '' });
  const expected = {
    ...{ commits: [expect.stringMatching(/^Add a table \(/)], moreCommits: 0, compared: true, bytes: 9 },
    ...{ added: ['db/2.sql'], changed: ['alias', 'index.html', 'odd\nname', 'run'], removed: ['gone'] },
    ...{ drifted: ['upload'], migrations: ['db/2.sql'] },
  };
  const counts =
    'Changes: 1 commit; 1 file added, 4 changed, 1 removed; 1 new migration; 1 file drifted; 9 B of content.';
  const before = readTree(project.path(node));
  expect(await json('--dry-run')).toEqual(expected);
  const { output } = await mustRunCli(project, ['deploy', '--dry-run']);
  const { summary } = await runAction(project, { inputs: { 'dry-run': 'true' } });
  for (const text of [output, summary]) {
    expect(text).toContain(counts);
    expect(text).toMatch(/removed +gone\n.*migration +db\/2.sql\n.*drifted +upload/);
  }
  expect(readTree(project.path(node))).toEqual(before);
  expect((await runAction(project)).summary).toContain(counts);

  // As after an older version's deploy: the release's own files are compared.
  rmSync(project.path(node, '.slipway/inventory'), { recursive: true });
  project.commit({ 'index.html': 'three', same: null, more: '' });
  const byFiles = { added: ['more'], changed: ['index.html'], removed: ['db/made', 'same'], drifted: [] };
  expect(await json('--dry-run')).toMatchObject(byFiles);
  expect(await json()).toMatchObject(byFiles);
});
