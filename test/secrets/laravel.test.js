import { readFileSync, rmSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { laravelApp } from '../presets/apps/laravel.js';
import { SYSTEM_PATH } from '../support/account.js';
import { createProject, mustRunCli, startNode, tool, writeTree } from '../support/index.js';
import { installPhp, startPhpSite } from '../tasks/support/php.js';
import { AWKWARD } from './values.js';

test('Laravel has the current secrets after a restart and after a rollback', { timeout: 600_000 }, async () => {
  const php = await installPhp({ libraries: [(await tool('laravel')).file('usr/share/php')] });
  const node = await startNode({ tools: ['rsync'], path: [php, ...SYSTEM_PATH] });
  const files = { ...laravelApp, 'resources/views/home.blade.php': "{!! json_encode(config('app.greeting')) !!}" };
  const project = createProject({ nodes: [node], files, manifest: false, git: true });
  const site = await startPhpSite(node, php, project.path(node, 'current/public'), '$realpath_root');
  const hooks = { 'secrets.apply': { run: `${site.service} reload` } };
  project.configure({ preset: 'laravel', secrets: ['GREETING'], hooks });
  project.commit();
  const own = `GREETING=from-the-file\nDB_DATABASE=${project.path(node, 'shared/storage/database.sqlite')}`;
  writeTree(project.path(node), { 'shared/': '' }, node.owner);
  writeTree(project.path(node, 'shared'), { '.env': own, 'storage/database.sqlite': '' }, node.owner);
  const cli = async (args, input) => {
    const { output } = await mustRunCli(project, args, { input });
    expect(output).not.toMatch(/Warning: (?!There is no lock file)/);
  };
  const greeting = async () => JSON.parse(await site.get());
  const modes = () =>
    ['.env', 'bootstrap/cache/config.php'].map((file) => statSync(project.path(node, 'current', file)).mode & 0o47);

  await cli(['deploy', '--secret', 'GREETING=first-value']);
  expect([await greeting(), modes()]).toEqual(['first-value', [0o40, 0o40]]);
  await cli(['secrets', 'set', 'GREETING'], 'second-value');
  await cli(['restart']);
  expect([await greeting(), modes()]).toEqual(['second-value', [0o40, 0o40]]);

  const awkward = Object.values(AWKWARD).join('');
  await cli(['deploy', '--secret', `GREETING=${awkward}`]);
  await cli(['rollback']);
  expect(await greeting()).toBe(awkward);

  // Without its cache, Laravel reads the dotenv file.
  rmSync(project.path(node, 'current/bootstrap/cache/config.php'));
  await cli(['restart']);
  expect(await greeting()).toBe(awkward);
  expect(readFileSync(project.path(node, 'shared/.env'), 'utf8')).toBe(own);
});
