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

const cases = ['copy', 'hardlink'].flatMap((reuse) => [
  ...['auto', 'rsync', 'tar'].map((transfer) => [transfer, reuse, 'gnu']),
  ['auto', reuse, 'busybox'],
]);

test.each(cases)(
  'with %s and %s on %s tools, a release equals the source whatever befell the last',
  { timeout: 600_000 },
  async (transfer, reuse, tools) => {
    const node = servers[tools];
    node.write({ 'outside/a': 'untouched' });
    const outside = node.file('outside');
    const property = fc.asyncProperty(rounds(NAMES), async (sequence) => {
      const project = createProject({
        nodes: [node],
        files: { 'site/index.html': '' },
        manifest: { source: 'site', transfer, reuse },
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
      seed: cases.findIndex((each) => `${each}` === `${[transfer, reuse, tools]}`),
      numRuns: Number(process.env.RUNS ?? 4),
      endOnFailure: true,
    });
  },
);
