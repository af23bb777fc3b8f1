import { appendFileSync, existsSync, readdirSync, readlinkSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { beforeAll, expect, test } from 'vitest';
import { createProject, exec, mustRunCli, runCli, startNode, tempDir, writeTree } from '../support/index.js';
import { packageManager } from './support/javascript.js';
import { installPhp } from './support/php.js';

let node;

beforeAll(async () => {
  node = await startNode();
});

const build = {
  run: 'echo building; mkdir -p out/dist; cat src/* > out/dist/app; chmod 750 out/dist/app; ln -s app out/dist/link',
  cache: { key: ['src', '*.json'], paths: ['out/dist'] },
};
const files = { 'src/a': 'one', 'config.json': '{}' };

test.each([
  ['GNU', () => node],
  ['BusyBox', () => startNode({ busybox: true, shell: '/bin/sh' })],
])('with %s tools, outputs are reused until an input or they themselves change', async (_, getNode) => {
  const node = await getNode();
  const project = createProject({ nodes: [node], files, manifest: { keep: 2, hooks: { update: [build] } } });
  const live = (path) => project.path(node, 'current/out/dist', path);
  async function deploy(said, ...args) {
    const { output } = await mustRunCli(project, ['deploy', ...args]);
    expect(output).toMatch(said);
    expect(output.includes('[web1] building')).toBe(!output.includes('Reused'));
    expect(output).not.toMatch(/cannot reuse|also wrote/);
    return project.served(node, 'out/dist/app');
  }
  expect(await deploy(/Not reusing out\/dist: no earlier release has it/)).toBe('one');

  project.write({ 'index.html': 'no input' });
  writeFileSync(live('planted'), '');
  expect(await deploy(`Reused out/dist from ${project.live(node)}.`)).toBe('one');
  expect([readdirSync(live('.')), readlinkSync(live('link')), statSync(live('app')).mode & 0o777]).toEqual([
    ['app', 'link'],
    'app',
    0o750,
  ]);
  expect(readdirSync(project.path(node, 'current')).filter((name) => name.startsWith('.slipway'))).toEqual([]);

  writeFileSync(live('app'), 'two');
  expect(await deploy(/has changed since: out\/dist\/app\./)).toBe('one');
  project.write({ 'src/a': 'new' });
  expect(await deploy(/its files changed/)).toBe('new');
  expect(await deploy(/its environment changed/, '--env', 'MODE=fast')).toBe('new');
  expect(readdirSync(project.path(node, '.slipway/cache'))).toHaveLength(3);
});

test('** in a key reaches any depth, and a link counts by its text', async () => {
  const run = 'mkdir out; cat src/top.js src/*/*/deep.js > out/app; readlink src/to >> out/app';
  const update = [{ run, cache: { key: ['src/**/*.js', 'sr?/**/to', 'src/**.md'], paths: ['out'] } }];
  const tree = { 'src/top.js': '1', 'src/[id]/b/deep.js': '1', 'src/a.md': '', 'src/to': { link: 'x' } };
  const project = createProject({ nodes: [node], files: tree, manifest: { hooks: { update } } });
  async function after(change) {
    project.write(change);
    const { output } = await mustRunCli(project, ['deploy']);
    return [project.served(node, 'out/app'), output.includes('Reused')];
  }
  expect(await after({})).toEqual(['11x\n', false]);
  expect(await after({ 'src/other.txt': '' })).toEqual(['11x\n', true]);
  expect(await after({ 'src/top.js': '2' })).toEqual(['21x\n', false]);
  expect(await after({ 'src/[id]/b/deep.js': '2' })).toEqual(['22x\n', false]);
  project.write({ 'src/to': null });
  expect(await after({ 'src/to': { link: 'y' } })).toEqual(['22y\n', false]);
});

test('what was reused is no drift', async () => {
  const project = createProject({ nodes: [node], files, manifest: { hooks: { update: [build] } } });
  await mustRunCli(project, ['deploy']);
  expect((await mustRunCli(project, ['deploy'])).output).toContain('Reused');
  writeFileSync(project.path(node, 'current/by-hand'), '');
  const { stdout } = await mustRunCli(project, ['deploy', '--dry-run', '--json']);
  expect(JSON.stringify(JSON.parse(stdout).changes.drifted)).toMatch(/^(?!.*out\/dist).*by-hand/);
});

test('what must not be reused is not, and the log says why', async () => {
  const task = (run, paths, key = ['src']) => ({ run: `echo ran; ${run}`, cache: { key, paths } });
  const update = [
    task('mkdir venv; echo "#!$PWD/venv/python" > venv/pip', ['venv']),
    task('mkdir links; ln -s "$PWD/src" links/src', ['links']),
    task('touch storage/made', ['storage/made']),
    task('mkdir typo', ['typo'], ['scr']),
    task(':', ['absent']),
    task('cat .env > settings', ['settings'], ['.env']),
    task('echo ${{ release.id }} > id; touch extra', ['id']),
  ];
  const manifest = { shared: { dirs: ['storage'], files: ['.env'] }, hooks: { update } };
  const project = createProject({ nodes: [node], files: { ...files, '.env': 'A=1\n' }, manifest });
  const first = (await mustRunCli(project, ['deploy'])).output;
  appendFileSync(project.path(node, 'shared/.env'), 'B=2\n');
  const second = (await mustRunCli(project, ['deploy'])).output;
  for (const reason of [
    'cannot reuse venv: venv/pip holds the path of its release',
    'cannot reuse links: links/src holds the path of its release',
    'Not reusing storage/made: storage is shared',
    'Not reusing typo: its key names scr, which is not there',
    'cannot reuse absent: it did not make absent',
    'Not reusing settings: its files changed',
    'Not reusing id: its command changed',
    'Warning: This task also wrote extra',
  ]) {
    expect(second).toContain(reason);
  }
  expect([first, second].map((output) => output.match(/\] ran$/gm).length)).toEqual([7, 7]);
  expect(project.served(node, 'settings')).toBe('A=1\nB=2\n');
});

test('mistakes are found before any connection', async () => {
  const update = [
    { run: 'make', cache: true },
    { run: 'make', cache: { key: ['src'], paths: ['../up'] } },
    { ...build, capture: 'kept' },
    { dependencies: 'npm', on: 'runner', cache: true },
  ];
  const said = [];
  for (const task of update) {
    said.push(
      (await runCli(createProject({ nodes: [node], manifest: { hooks: { update: [task] } } }), ['validate'])).output,
    );
  }
  expect(said).toEqual(
    ['key and paths', "within the task's folder", 'nothing to capture', 'the runner has none'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

test.each(['npm', 'pnpm'])('%s installs once for one lock file and one version of Node.js', async (name) => {
  const bin = await packageManager(name);
  const json = (scripts) => JSON.stringify({ name: 'shop', dependencies: { needed: 'file:./needed.tgz' }, scripts });
  const manifest = { preset: 'node', 'path-prefix': [node.file(name), bin], tasks: { dependencies: { cache: true } } };
  const project = createProject({ nodes: [node], files: { 'package.json': json() }, manifest });
  const cwd = tempDir('package');
  writeTree(cwd, { 'package/package.json': '{"name":"needed","version":"1.0.0"}', 'package/index.js': '' });
  create({ cwd, file: join(project.dir, 'needed.tgz'), gzip: true, sync: true }, ['package']);
  await exec('sh', ['-c', `${name} install`], {
    cwd: project.dir,
    env: { PATH: `${bin}:/usr/bin:/bin`, HOME: project.home },
  });
  const deploy = async () => (await mustRunCli(project, ['deploy'])).output;

  expect(await deploy()).not.toContain('cannot reuse');
  const second = await deploy();
  expect(second).toContain('Reused node_modules from');
  expect(second).not.toMatch(/added 1 package|Done in/);
  expect(existsSync(project.path(node, 'current/node_modules/needed/index.js'))).toBe(true);
  if (name === 'pnpm') return;

  node.write({ [`${name}/node`]: { content: '#!/bin/sh\necho v99.0.0\n', mode: 0o755 } });
  expect(await deploy()).toContain('its tools changed');
  project.write({ 'package.json': json({ postinstall: 'echo > built.js' }) });
  expect(await deploy()).toContain('cannot reuse node_modules: it also wrote built.js');
  await deploy();
  expect(existsSync(project.path(node, 'current/built.js'))).toBe(true);

  project.write({ 'package.json': json({ postinstall: 'sh make.sh' }) });
  for (const version of ['1', '2']) {
    project.write({ 'make.sh': `printf ${version} > node_modules/made` });
    await deploy();
    expect(project.served(node, 'node_modules/made')).toBe(version);
  }
});

test('Composer gets its packages back, and its autoloader still knows a new class', async () => {
  const bin = await installPhp();
  const composer = {
    repositories: [{ 'packagist.org': false }, { type: 'path', url: 'library', options: { symlink: false } }],
    require: { 'shop/needed': '*' },
    autoload: { classmap: ['src'] },
  };
  const files = {
    'composer.json': JSON.stringify(composer),
    'library/composer.json': '{"name":"shop/needed","version":"1.0.0"}',
    'src/A.php': '<?php class A {}',
  };
  const manifest = { 'path-prefix': bin, hooks: { update: [{ dependencies: 'composer', cache: true }] } };
  const project = createProject({ nodes: [node], files, manifest });
  const env = { PATH: `${bin}:/usr/bin:/bin`, HOME: project.home };
  await exec('sh', ['-c', 'composer update --no-install --no-interaction'], { cwd: project.dir, env });
  expect((await mustRunCli(project, ['deploy'])).output).toContain('Installing shop/needed');
  project.write({ 'src/B.php': '<?php class Newcomer {}' });
  const { output } = await mustRunCli(project, ['deploy']);
  expect(output).toContain('Reused vendor from');
  expect(output).not.toContain('Installing shop/needed');
  expect(project.served(node, 'vendor/composer/autoload_classmap.php')).toContain('Newcomer');
});
