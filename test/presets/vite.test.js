import { expect, test } from 'vitest';
import { createProject, startNode } from '../support/index.js';
import { packageManager } from '../tasks/support/javascript.js';
import { npmProject, viteApp } from './apps/javascript.js';
import { guide } from './guide.js';

test('Vite: a tab that was opened before a deploy or a rollback still finds its chunks', {
  timeout: 600_000,
}, async () => {
  const [node, npm, { files, env }] = await Promise.all([
    startNode(),
    packageManager('npm'),
    npmProject('vite', { build: 'vite build' }),
  ]);
  const project = createProject({ nodes: [node], files: { ...files, ...viteApp(1) }, manifest: false, git: true });
  const site = guide(project, { env: { ...env, PATH: `${npm}:/usr/bin:/bin` } });
  /** The chunk that the page will load later. */
  async function openTab() {
    const main = await site.get(/src="(.*?)"/.exec(await site.get('/orders/7'))[1]);
    return `/assets/${/page-[\w-]+\.js/.exec(main)[0]}`;
  }

  expect(await site.init()).toContain('preset vite');
  expect(await site.complaints()).toEqual([]);
  await site.deploy();
  const first = await openTab();

  site.useExample('vite');
  project.commit(viteApp(2));
  await site.deploy();
  const second = await openTab();
  expect([await site.get(first), await site.get(second)]).toEqual([
    expect.stringContaining('version 1'),
    expect.stringContaining('version 2'),
  ]);

  await site.cli('rollback');
  expect([await openTab(), await site.get(second)]).toEqual([first, expect.stringContaining('version 2')]);
  expect([await site.get('/assets/gone.js'), await site.get('/.env')]).toEqual([404, 404]);
});
