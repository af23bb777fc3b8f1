import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SYSTEM_PATH } from '../support/account.js';
import { createProject, startNode } from '../support/index.js';
import { packageManager } from '../tasks/support/javascript.js';
import { expressApp, npmProject } from './apps/javascript.js';
import { guide } from './guide.js';

test('Express is built, installed, run behind nginx, and rolled back', { timeout: 600_000 }, async () => {
  const npm = await packageManager('npm');
  const node = await startNode({ tools: ['pm2', 'rsync'], path: [npm, ...SYSTEM_PATH] });
  const scripts = { build: 'mkdir -p dist && cp src/page.js dist/', start: 'node server.js' };
  const { files, env, copyCacheTo } = await npmProject('express', scripts);
  await copyCacheTo(node);
  const project = createProject({ nodes: [node], files: { ...files, ...expressApp(1) }, manifest: false, git: true });
  project.write({ '.env': 'SECRET=local', 'dist/page.js': 'stale' });
  const site = guide(project, { env: { ...env, PATH: `${npm}:/usr/bin:/bin` } });

  expect(await site.init()).toContain('preset node');
  expect(await site.complaints()).toEqual([]);
  await site.deploy();
  expect([await site.get(), existsSync(project.path(node, 'current/.env'))]).toEqual(['version 1 production', false]);

  site.useExample('node');
  project.commit(expressApp(2));
  await site.deploy();
  expect(await site.get()).toBe('version 2 production');
  await site.cli('rollback');
  expect(await site.get()).toBe('version 1 production');
});
