import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { searchPath } from '../support/account.js';
import {
  createProject,
  mustRunCli,
  quote,
  readTree,
  runCli,
  startNode,
  tempDir,
  tool,
  writeTree,
} from '../support/index.js';
import { deployHere } from './core.js';

const servers = {};
beforeAll(async () => {
  const bash = tempDir('bash');
  writeTree(bash, { sh: { link: (await tool('bash')).path } });
  const kinds = [{}, { busybox: true, shell: '/bin/sh' }, { path: [bash, ...(await searchPath()).split(':')] }];
  [servers.gnu, servers.busybox, servers.bash] = await Promise.all(kinds.map((options) => startNode(options)));
});

const FILES = { 'index.html': 'one', 'lib/code': 'code', 'lib/odd\tname': 'odd', alias: { link: 'lib' } };

async function onNode(project, script) {
  const [node] = project.nodes;
  const { code, output } = await node.run(`set -e; cd ${quote(project.path(node))}; ${script}`);
  expect(code, output).toBe(0);
}

async function deploy(project, ...flags) {
  const { stdout, stderr } = await mustRunCli(project, ['deploy', '--json', ...flags]);
  return { ...JSON.parse(stdout), log: stderr };
}

function rescued(project, id) {
  const folder = project.path(project.nodes[0], '.slipway/rescued', id);
  const tree = readTree(folder, { identify: (path) => fs.readFileSync(path, 'utf8') });
  return Object.fromEntries(Object.entries(tree).filter(([, kind]) => kind !== 'folder'));
}

test.for(['gnu', 'bash', 'busybox'])(
  'on %s tools, drift is named and then rescued, and nothing else is',
  async (tools) => {
    const build = 'mkdir vendor; echo built > vendor/a; echo built > vendor/b; rm lib/code; echo patched > lib/code';
    const manifest = {
      ...{ keep: 2, shell: 'sh', disposable: ['/cache/', '*.log', '!keep.log'] },
      shared: { dirs: ['data'] },
      hooks: { update: [{ run: build }] },
    };
    const project = createProject({ nodes: [servers[tools]], files: FILES, manifest });
    await deploy(project);
    const { release, changes } = await deploy(project);
    expect(changes.drifted).toEqual([]);
    await onNode(
      project,
      `cd current; mkdir -p uploads cache __pycache__ .run; printf photo > uploads/a; printf photo > 'uploads/new\nline\\'
    cp -p vendor/a ~/was; printf B 1<> vendor/a; touch -r ~/was vendor/a
    touch vendor/b; chmod 600 lib/code; rm alias; ln -s uploads alias; mkfifo pipe
    for file in cache/x a.log keep.log __pycache__/x.pyc app.pid .run/x data/x; do printf x > $file; done`,
    );
    const drifted = ['alias', 'keep.log', 'uploads/a', 'uploads/new\nline\\', 'vendor/a'];

    const before = readTree(project.path(servers[tools]));
    expect((await deploy(project, '--dry-run')).changes.drifted).toEqual(drifted);
    expect(readTree(project.path(servers[tools]))).toEqual(before);
    const next = await deploy(project);
    expect(next.changes.drifted).toEqual(drifted);
    expect(next.log).toMatch(/Changed: vendor\/a\n.*under shared.*under disposable/);

    const { log } = await deploy(project);
    expect(log).toMatch(/Rescued 5 files written on the node.*\n.*rescued holds \d/);
    expect(fs.readdirSync(project.path(servers[tools], '.slipway/rescued'))).toEqual([release]);
    expect(rescued(project, release)).toEqual({
      alias: 'link to uploads',
      'keep.log': 'file x',
      'uploads/a': 'file photo',
      'uploads/new\nline\\': 'file photo',
      'vendor/a': 'file Built\n',
    });
    expect(project.served(servers[tools], 'data/x')).toBe('x');
    const kept = project.releases(servers[tools]);
    const described = fs.readdirSync(project.path(servers[tools], '.slipway/inventory'));
    expect([...new Set(described.map((name) => name.split('.')[0]))].sort()).toEqual(kept);
  },
);

test('status and doctor show the size of what was rescued from a release that has no inventory', async () => {
  const node = servers.gnu;
  const project = createProject({
    nodes: [node],
    files: FILES,
    manifest: { keep: 2, hooks: { update: [{ run: 'echo built > made' }] } },
  });
  const { release } = await deploy(project);
  await onNode(
    project,
    `rm -r .slipway/inventory; cd current; printf photo > upload
    cp -p index.html ~/was; printf eno 1<> index.html; touch -r ~/was index.html`,
  );
  // These write its record again.
  expect((await deploy(project)).changes.drifted).toEqual(['index.html', 'upload']);
  await mustRunCli(project, ['rollback']);
  await deployHere(project);
  await deployHere(project);
  expect(rescued(project, release)).toEqual({ 'index.html': 'file eno', upload: 'file photo' });

  const { stdout } = await mustRunCli(project, ['status', '--json']);
  expect(JSON.parse(stdout).nodes[0].rescuedBytes).toBeGreaterThan(0);
  for (const command of ['status', 'doctor']) {
    expect((await runCli(project, [command])).output).toMatch(/rescued holds \d/);
  }
});

test('what is written during the switch, into a failed or waiting release, or in a closed folder is rescued', async () => {
  const node = servers.gnu;
  const project = createProject({ nodes: [node], manifest: false });
  const ship = async (hooks, command = 'deploy') => {
    project.configure({ keep: 2, hooks });
    const { stdout } = await runCli(project, [command, '--json']);
    return JSON.parse(stdout);
  };
  const write = { run: 'sleep 0.02; printf photo > upload' };
  const early = await ship({ 'switch.after': [write] });
  const failed = await ship({ verify: [write, { run: 'false' }] });
  const waiting = await ship({}, 'prepare');
  await onNode(project, 'printf fix > next/index.html');
  expect((await ship({}, 'activate')).changes?.drifted ?? []).toEqual([]);
  await onNode(project, 'cd current; mkdir closed; printf photo > closed/upload; chmod 0 closed');
  await ship({});
  await ship({});
  expect(rescued(project, early.release)).toEqual({ upload: 'file photo' });
  expect(rescued(project, failed.release)).toEqual({ upload: 'file photo' });
  expect(rescued(project, waiting.release)).toEqual({ 'index.html': 'file fix', 'closed/upload': 'file photo' });
});

test('a release that cannot be checked or rescued is not pruned', async () => {
  const node = servers.gnu;
  const project = createProject({ nodes: [node], manifest: { keep: 2 } });
  const { release } = await deployHere(project);
  await onNode(project, 'printf photo > current/upload; true > .slipway/rescued');
  await deployHere(project);
  expect((await deploy(project)).log).toContain(`Release ${release.id} was not removed`);
  expect(fs.existsSync(join(project.path(node, 'releases'), release.id, 'upload'))).toBe(true);
});

test('a link that only resembles a lent asset is drift, and so is a shared link that was replaced', async () => {
  const manifest = { shared: { files: ['.env'] } };
  const project = createProject({ nodes: [servers.gnu], files: { ...FILES, '.env': 'A=1' }, manifest });
  await deploy(project);
  await onNode(project, 'cd current; ln -s ../../shared/releases/v1.zip latest; sed -i s/1/2/ .env');
  const { changes, log } = await deploy(project);
  expect(changes.drifted).toEqual(['.env', 'latest']);
  expect(log).toContain('.env is shared, but was no link there.');
});
