import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';
import { createProject, exec, mustRunCli, startNodes, tempDir } from '../support/index.js';
import { locks, served } from './trace.js';

const RELEASED = '815627200f840e509377948e522f54f4fb18d41d';

const OLD = {};
const NEW = {};

beforeAll(async () => {
  OLD.root = tempDir('released');
  const archive = `${OLD.root}/dist.tar`;
  await exec('git', ['archive', '--output', archive, RELEASED, 'dist'], { cwd: ROOT }).catch((cause) => {
    const remedy = 'Run `git fetch --unshallow`, or check out with `fetch-depth: 0`.';
    throw new Error(`This test needs the released commit ${RELEASED} in the history. ${remedy}`, { cause });
  });
  await exec('tar', ['-xf', archive], { cwd: OLD.root });
});

test('the released version and this one take turns on one stage', { timeout: 300_000 }, async () => {
  const nodes = await startNodes(2);
  const manifest = { keep: 3, shared: { dirs: ['uploads'] } };
  const project = createProject({ nodes, manifest, files: { 'same.txt': 'same' }, git: true });
  const json = async (version, ...args) => JSON.parse((await mustRunCli(project, [...args, '--json'], version)).stdout);
  const ids = {};
  async function ship(version, page, command = 'deploy') {
    project.commit({ 'index.html': page });
    ids[page] = (await json(version, command)).release;
  }
  function expectLive(page) {
    expect(served(project)).toEqual([page, page]);
    expect(locks(project)).toEqual([]);
    for (const node of nodes) {
      expect(project.live(node)).toBe(ids[page]);
      expect(project.served(node, 'same.txt')).toBe('same');
      expect(project.served(node, 'uploads/photo')).toBe('precious');
    }
  }
  async function expectStatus(version, current, previous) {
    const status = await json(version, 'status');
    expect(status.consistent).toBe(true);
    expect(status.nodes).toMatchObject(nodes.map(() => ({ current: ids[current], previous: ids[previous] })));
  }
  function expectKept(...pages) {
    for (const node of nodes) {
      const page = (id) => readFileSync(project.path(node, 'releases', id, 'index.html'), 'utf8');
      expect(project.releases(node).map(page).sort()).toEqual(pages);
    }
  }

  await ship(OLD, 'a');
  for (const node of nodes) node.write({ [project.path(node, 'current/uploads/photo')]: 'precious' });
  await ship(OLD, 'b');
  await expectStatus(NEW, 'b', 'a');

  await ship(NEW, 'c');
  expectLive('c');
  await json(NEW, 'rollback');
  expectLive('b');

  await ship(OLD, 'd', 'prepare');
  expectLive('b');
  await json(NEW, 'activate');
  expectLive('d');

  await ship(NEW, 'e');
  await ship(NEW, 'f');
  expectLive('f');
  expectKept('d', 'e', 'f');

  await expectStatus(OLD, 'f', 'e');
  await json(OLD, 'rollback');
  expectLive('e');
  await ship(OLD, 'g');
  expectLive('g');

  await ship(NEW, 'h', 'prepare');
  await json(OLD, 'activate');
  expectLive('h');
  await json(NEW, 'rollback');
  expectLive('g');
});
