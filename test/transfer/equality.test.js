import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createProject, readTree, startNode } from '../support/index.js';
import { deployHere } from './core.js';

const servers = {};
beforeAll(async () => {
  [servers.gnu, servers.busybox] = await Promise.all([startNode(), startNode({ busybox: true })]);
});

// Few names, so that changes meet: a file becomes a folder, a folder a link, and so on.
const name = fc.constantFrom('a', 'b', '-r', '#é "x"', 'new\nline', 'back\\slash', '.hidden', 'l'.repeat(120));
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
const change = fc.oneof(
  { weight: 3, arbitrary: fc.record({ path, text: fc.constantFrom('', 'one', 'two'), large: fc.boolean() }) },
  fc.record({ path, link: fc.constantFrom('a', '..', '/nowhere', 'OUTSIDE') }),
  fc.record({ path, folder: fc.constant(true) }),
  {
    weight: 4,
    arbitrary: fc.record({ pick: fc.nat(), action: fc.constantFrom('remove', 'edit', 'edit', 0o755, 0o700, 0o775) }),
  },
);
const changes = fc.array(change, { minLength: 2, maxLength: 8 });
const rounds = fc.array(fc.record({ source: changes, node: changes }), { minLength: 4, maxLength: 4 });

function alter(root, { pick, action }) {
  const paths = Object.entries(readTree(root)).filter(
    ([key, kind]) => key !== 'index.html' && !kind.startsWith('link'),
  );
  if (paths.length === 0) return;
  const file = join(root, paths[pick % paths.length][0]);
  const stat = fs.statSync(file);
  if (action === 'remove') fs.rmSync(file, { recursive: true });
  else if (action !== 'edit') fs.chmodSync(file, action);
  else if (stat.isFile() && stat.size > 0) {
    // In place, and with the same size and time, so that only the content gives it away.
    fs.writeFileSync(file, String(pick % 10), { flag: 'r+' });
    fs.utimesSync(file, stat.atime, stat.mtime);
  }
}

function apply(root, edit, { owner, outside }) {
  if (edit.action) return alter(root, edit);
  const file = join(root, edit.path);
  const make = (folder) => {
    if (folder === root) return;
    make(dirname(folder));
    if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    fs.rmSync(folder, { force: true });
    fs.mkdirSync(folder);
    if (owner) fs.chownSync(folder, owner.uid, owner.gid);
  };
  if (edit.folder) return make(file);
  make(dirname(file));
  fs.rmSync(file, { recursive: true, force: true });
  if (edit.link) fs.symlinkSync(edit.link.replace('OUTSIDE', outside), file);
  else fs.writeFileSync(file, edit.text.repeat(edit.large ? 100_000 : 1));
  if (owner) fs.lchownSync(file, owner.uid, owner.gid);
}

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
    const property = fc.asyncProperty(rounds, async (sequence) => {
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
