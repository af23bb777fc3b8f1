import * as fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, exec, mustRunCli, ROOT, readTree, startNode, tempDir, tool } from '../support/index.js';
import { hasStamps } from './core.js';

/** The last version with a spare release, hard links, and links between all releases' assets. */
const RELEASED = '717d86a8369b6abefe05a386946ecb7f324ec90f';

const OLD = {};
let node;
beforeAll(async () => {
  node = await startNode({ tools: ['acl'] });
  OLD.root = tempDir('released');
  await exec('git', ['archive', '--output', `${OLD.root}/dist.tar`, RELEASED, 'dist'], { cwd: ROOT });
  await exec('tar', ['-xf', 'dist.tar'], { cwd: OLD.root });
});

const deploy = async (project, version) => (await mustRunCli(project, ['deploy'], version)).output;

test.runIf(hasStamps)('a spare release is cleared away, and brings back no ACL and no open file', async () => {
  const files = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`bulk/${at}`, 'source']));
  const writable = { paths: ['bulk'], mode: 'acl', user: '33' };
  const project = createProject({ nodes: [node], files, manifest: { keep: 2, writable } });
  await deploy(project, OLD);
  const held = fs.openSync(project.path(node, 'current/bulk/0'), 'a');
  await deploy(project, OLD);
  await deploy(project, OLD);
  expect(fs.existsSync(project.path(node, '.slipway/spare/files'))).toBe(true);

  project.configure({ keep: 2 });
  expect(await deploy(project)).not.toContain('Warning');
  fs.writeSync(held, ' and more');
  fs.closeSync(held);
  const getfacl = `${(await tool('acl')).bin}/getfacl`;
  const acls = await exec(getfacl, ['-Rs', 'bulk'], { cwd: project.path(node, 'current') });
  expect([project.served(node, 'bulk/0'), acls.slice(0, 200)]).toEqual(['source', '']);
  expect(fs.existsSync(project.path(node, '.slipway/spare'))).toBe(false);
});

test('releases that are hard-linked to each other stay as they are, and none counts as drift', async () => {
  const manifest = { reuse: 'hardlink', keep: 3 };
  const project = createProject({ nodes: [node], files: { a: 'a', 'cache/b': 'b' }, manifest });
  for (let count = 0; count < 3; count++) await deploy(project, OLD);
  const old = project.path(node, 'releases', project.live(node));
  const look = () => [readTree(old), fs.statSync(`${old}/cache/b`).mode];
  const before = look();
  expect(fs.statSync(`${old}/a`).nlink).toBe(3);

  project.configure({ ...manifest, writable: ['cache'], hooks: { update: [{ run: 'echo more >> a' }] } });
  for (let count = 0; count < 2; count++) expect(await deploy(project)).not.toContain('Warning');
  expect(look()).toEqual(before);
  expect(await deploy(project)).not.toContain('Warning');
  expect(project.served(node, 'a')).toBe('amore\n');
});

test('assets, drift and cached tasks carry over, in both directions', async () => {
  const update = [{ run: 'cp input made', cache: { key: ['input'], paths: ['made'] } }];
  const manifest = { assets: ['assets'], keep: 3, hooks: { update } };
  const project = createProject({ nodes: [node], files: { input: 'input' }, manifest });
  async function ship(version, number, served) {
    project.write({ assets: null, [`assets/${number}.js`]: `${number}` });
    const output = await deploy(project, version);
    const names = fs.readdirSync(project.path(node, 'current/assets'));
    expect(names.map((name) => project.served(node, `assets/${name}`)).join('')).toBe(served);
    expect(project.served(node, 'made')).toBe('input');
    return output;
  }
  await ship(OLD, 1, '1');
  await ship(OLD, 2, '12');
  await ship(OLD, 3, '123');
  const written = project.live(node);
  node.write({ [project.path(node, 'current/photo')]: 'precious' });

  expect(await ship({}, 4, '234')).toMatch(/Not reusing made.*Added: photo\n/s);
  expect(await ship({}, 5, '345')).toContain('Reused made');
  await ship({}, 6, '456');
  expect(Object.keys(readTree(project.path(node, '.slipway/rescued')))).toEqual([written, `${written}/photo`]);
  expect(fs.readdirSync(project.path(node, '.slipway/cache'))).toHaveLength(4);
  expect(await ship(OLD, 7, '567')).not.toContain('Warning');
});

test('a cache entry that a power cut has left short is not trusted', async () => {
  const update = [{ run: 'mkdir out; cp input out/a; cp input out/b', cache: { key: ['input'], paths: ['out'] } }];
  const project = createProject({ nodes: [node], files: { input: 'input' }, manifest: { hooks: { update } } });
  await deploy(project);
  for (const damage of ['truncate -s 0 */*', 'truncate -s 0 */*.outputs', "sed -i '4,$d' */*.outputs"]) {
    expect((await node.run(`cd ${project.path(node, '.slipway/cache')} && ${damage}`)).code).toBe(0);
    expect(await deploy(project)).toContain('Not reusing out');
    expect(fs.readdirSync(project.path(node, 'current/out'))).toEqual(['a', 'b']);
  }
});
