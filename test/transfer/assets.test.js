import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { canMount, createProject, mustRunCli, readTree, runCli, startNode } from '../support/index.js';

const build = (version) => ({
  dist: null,
  'dist/index.html': `${version}`,
  'dist/assets/manifest.json': `manifest ${version}`,
  [`dist/assets/app-${version}.js`]: `app ${version}`,
  [`dist/assets/chunk ${version}/-it's *.css`]: `css ${version}`,
});

test('every node serves the assets of every kept release', { timeout: 600_000 }, async () => {
  const nodes = [await startNode(), await startNode({ busybox: true })];
  const project = createProject({ nodes, files: build(1), manifest: false });
  // While the first batch is live, the second still serves the old release.
  const other = `${project.path(nodes[1])}/current/dist/assets`;
  const hooks = {
    verify: [{ run: `test ! -e bad; test ! -d "${other}" || test -f "${other}/app-$(cat dist/index.html).js"` }],
  };
  project.configure({ assets: ['dist/assets'], keep: 2, batch: 1, hooks });
  function expectServed(live, versions) {
    for (const node of nodes) {
      const names = readdirSync(project.path(node, 'current/dist/assets')).filter((name) => name.endsWith('.js'));
      expect(names).toEqual(versions.map((version) => `app-${version}.js`));
      for (const version of versions) {
        expect(project.served(node, `dist/assets/app-${version}.js`)).toBe(`app ${version}`);
        expect(project.served(node, `dist/assets/chunk ${version}/-it's *.css`)).toBe(`css ${version}`);
      }
      expect(project.served(node, 'dist/assets/manifest.json')).toBe(`manifest ${live}`);
    }
  }
  async function run(command, version) {
    if (version) project.write(build(version));
    expect((await mustRunCli(project, [command])).output).not.toMatch(/warning|drift|rescue/i);
  }

  await run('deploy', 1);
  await run('prepare', 2);
  expectServed(1, [1]);
  await run('activate');
  expectServed(2, [1, 2]);
  await run('deploy', 3);
  expectServed(3, [2, 3]);
  await run('rollback');
  expectServed(2, [2, 3]);

  project.write({ ...build(4), bad: '' });
  expect((await runCli(project, ['deploy'])).code).toBe(1);
  expectServed(2, [2, 3, 4]);

  // A file that a release had borrowed becomes the next one's own, and outlives the lender.
  project.write({ bad: null });
  await run('deploy', 3);
  await run('deploy', 5);
  expectServed(5, [3, 5]);
  for (const node of nodes) expect(existsSync(project.path(node, '.slipway/run'))).toBe(false);
});

test('nothing is written into shared/, or through any other link', async () => {
  const node = await startNode();
  const files = { 'assets/fonts/a.woff': 'a', 'assets/old.js': 'old' };
  const project = createProject({ nodes: [node], files, manifest: { assets: 'assets' } });
  await mustRunCli(project, ['deploy']);
  node.write({ 'elsewhere/': '' });
  project.write({ assets: null, 'assets/fonts': { link: node.file('elsewhere') }, 'assets/own': { link: 'nowhere' } });
  await mustRunCli(project, ['deploy']);
  expect(readdirSync(node.file('elsewhere'))).toEqual([]);
  expect(readdirSync(project.path(node, 'current/assets'))).toEqual(['fonts', 'old.js', 'own']);
});

const writeConfig = { run: 'printf %s "$SLIPWAY_RELEASE" > assets/config.js' };
const configOf = (project, node, id) => node.read(project.path(node, 'releases', id, 'assets/config.js'));

test.each(['switch.before', 'switch.after'])('each release has its own of a file that %s writes', async (event) => {
  const node = await startNode();
  const manifest = { assets: ['assets'], keep: 2, hooks: { [event]: [writeConfig] } };
  const project = createProject({ nodes: [node], files: { 'assets/app.js': '' }, manifest });
  for (const command of ['deploy', 'deploy', 'deploy', 'rollback', 'deploy']) {
    await mustRunCli(project, [command]);
    for (const id of project.releases(node)) expect(configOf(project, node, id)).toBe(id);
  }
});

test('a hook that writes a file which an older release was built with is named, once', async () => {
  const node = await startNode();
  const files = { 'assets/app.js': '', 'assets/config.js': 'built' };
  const project = createProject({ nodes: [node], files, manifest: { assets: ['assets'] } });
  await mustRunCli(project, ['deploy']);
  project.write({ 'assets/config.js': null });
  project.configure({ assets: ['assets'], hooks: { 'switch.after': [{ run: 'sleep 0.02' }, writeConfig] } });
  expect((await mustRunCli(project, ['deploy'])).output).toContain('A hook wrote assets/config.js through a link');
  expect((await mustRunCli(project, ['deploy'])).output).not.toContain('through a link');
  for (const id of project.releases(node).slice(1)) expect(configOf(project, node, id)).toBe(id);
});

test('only two releases hold links, and a rollback to any other gets its own', async () => {
  const node = await startNode();
  const project = createProject({ nodes: [node], files: build(0), manifest: { assets: ['dist/assets'], keep: 5 } });
  const links = (id) =>
    Object.values(readTree(project.path(node, 'releases', id))).filter((kind) => kind.startsWith('link')).length;
  for (const version of [1, 2, 3, 4]) {
    project.write(build(version));
    await mustRunCli(project, ['deploy']);
  }
  expect(project.releases(node).map(links)).toEqual([0, 0, 6, 6]);
  // As a power cut may leave them.
  await node.run(`truncate -s 0 ${project.path(node, '.slipway/inventory')}/*.assets-*`);
  await mustRunCli(project, ['rollback', '--to', project.releases(node)[0]]);
  for (const version of [1, 2, 3, 4])
    expect(project.served(node, `dist/assets/app-${version}.js`)).toBe(`app ${version}`);
});

test.skipIf(!canMount)('a rollback on a full disk does without the links, and says so', async () => {
  const node = await startNode({ disk: '2m' });
  // A link this long takes a block, and so many are more than the reserve holds.
  const files = (version) =>
    Array.from({ length: 30 }, (_, at) => [`assets/${'long'.repeat(40)}-${version}-${at}`, '']);
  const project = createProject({ nodes: [node], manifest: { assets: ['assets'] } });
  for (const version of [1, 2, 3]) {
    project.write({ assets: null, ...Object.fromEntries(files(version)) });
    await mustRunCli(project, ['deploy']);
  }
  const [oldest] = project.releases(node);
  await node.run('cat /dev/zero > filler');
  const { output } = await mustRunCli(project, ['rollback', '--to', oldest]);
  expect(output).toContain('Could not link the assets of other releases.');
  expect(project.live(node)).toBe(oldest);
});
