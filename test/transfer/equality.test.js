import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createProject, readTree, startNode } from '../support/index.js';
import { deployHere } from './core.js';
import { apply, NAMES, rounds } from './edits.js';

const servers = {};
beforeAll(async () => {
  [servers.gnu, servers.busybox] = await Promise.all([startNode(), startNode({ busybox: true })]);
});

function withModes(root) {
  const entries = Object.entries(readTree(root));
  return Object.fromEntries(
    entries.map(([key, kind]) => [key, `${kind} ${fs.lstatSync(join(root, key)).mode.toString(8)}`]),
  );
}

const cases = [...['auto', 'rsync', 'tar'].map((transfer) => [transfer, 'gnu']), ['auto', 'busybox']];

test.each(cases)(
  'with %s on %s tools, a release equals the source whatever befell the last',
  { timeout: 600_000 },
  async (transfer, tools) => {
    const node = servers[tools];
    node.write({ 'outside/a': 'untouched' });
    const outside = node.file('outside');
    const property = fc.asyncProperty(rounds(NAMES), async (sequence) => {
      const project = createProject({
        nodes: [node],
        files: { 'site/index.html': '' },
        manifest: { source: 'site', transfer },
      });
      const source = join(project.dir, 'site');
      let last;
      for (const round of sequence) {
        for (const edit of round.source) apply(source, edit, { outside });
        const before = last && withModes(last);
        await deployHere(project);
        const live = fs.realpathSync(project.path(node, 'current'));
        expect(withModes(live)).toEqual(withModes(source));
        if (last) expect(withModes(last)).toEqual(before);
        for (const edit of round.node) apply(live, edit, { owner: node.owner, outside });
        last = live;
      }
      expect([fs.readdirSync(outside), node.read('outside/a')]).toEqual([['a'], 'untouched']);
    });
    await fc.assert(property, {
      seed: cases.findIndex((each) => `${each}` === `${[transfer, tools]}`),
      numRuns: Number(process.env.RUNS ?? 4),
      endOnFailure: true,
    });
  },
);

/** Every file's content, by its path. */
const contents = (root) => Object.entries(readTree(root)).filter(([, kind]) => /^(file|exec)/.test(kind));

test('while releases are pruned, each equals the source, and what was written on the node is rescued', {
  timeout: 600_000,
}, async () => {
  const node = servers.gnu;
  node.write({ 'outside/a': 'untouched' });
  const outside = node.file('outside');
  let rescuedFiles = 0;
  const property = fc.asyncProperty(rounds(NAMES), async (sequence) => {
    const files = { 'site/index.html': '' };
    const project = createProject({ nodes: [node], files, manifest: { source: 'site', keep: 2 } });
    const source = join(project.dir, 'site');
    const written = new Map();
    const quiet = { source: [], node: [] };
    for (const round of [...sequence, quiet, quiet]) {
      for (const edit of round.source) apply(source, edit, { outside });
      const { release } = await deployHere(project);
      const live = project.path(node, 'releases', release.id);
      expect(withModes(live)).toEqual(withModes(source));

      const before = new Set(
        contents(live)
          .map(String)
          .map((line) => line.replace(',executable', ',file')),
      );
      for (const edit of round.node) apply(live, edit, { owner: node.owner, outside });
      written.set(
        release.id,
        contents(live).filter((file) => !before.has(String(file).replace(',executable', ',file'))),
      );
    }
    for (const [id, expected] of [...written].slice(0, -2)) {
      const rescued = project.path(node, '.slipway/rescued', id);
      expect(fs.existsSync(rescued) ? contents(rescued) : []).toEqual(expected);
      rescuedFiles += expected.length;
    }
    expect([fs.readdirSync(outside), node.read('outside/a')]).toEqual([['a'], 'untouched']);
  });
  await fc.assert(property, { seed: 8, numRuns: Number(process.env.RUNS ?? 2), endOnFailure: true });
  expect(rescuedFiles).toBeGreaterThan(0);
});
