import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject, exec, readTree, startNode, tool } from '../support/index.js';
import { deployHere } from './core.js';
import { apply } from './edits.js';

/** What a cached task may do. It reads only `in/`, and says that it makes `out/made`. */
const BUILD = `echo >> "$HOME/runs"; mkdir -p out/made; cp -RL in out/made/copy; printf %s "$MODE" > out/made/mode`;
const INSIDE = ['chmod 700 out/made/copy', 'ln -s copy out/made/link', 'mkdir out/made/empty', 'rm -f out/made/old'];
const OUTSIDE = ['rm other/doomed', 'mkdir folder', 'cp -p in/kept copied', 'chmod 600 other/doomed', 'chmod 750 out'];

const rarely = (arbitrary, usual) => fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, arbitrary);

const task = fc
  .record({
    steps: fc.tuple(fc.subarray(INSIDE), rarely(fc.constantFrom(...OUTSIDE), ':')),
    key: fc.constantFrom(['in'], ['in/*'], ['in/**'], ['i?/**/*']),
    paths: fc.constantFrom(['out/made'], ['out/*'], ['**/made']),
  })
  .map(({ steps, key, paths }) => ({ run: [BUILD, ...steps.flat()].join('; '), cache: { key, paths } }));

const settings = fc.record(
  {
    env: fc.record({ MODE: fc.constantFrom('fast', 'slow') }),
    assets: fc.constantFrom(['other'], ['out']),
    writable: fc.constantFrom(['other'], ['out'], { paths: ['other', 'out'], mode: 'acl', user: '33' }),
    reuse: fc.constantFrom('copy', 'hardlink'),
  },
  { requiredKeys: [] },
);

function editsIn(...folders) {
  const name = fc.array(fc.constantFrom('a', 'old', '-r é'), { minLength: 1, maxLength: 2 });
  const path = fc.tuple(fc.constantFrom(...folders), name).map((parts) => parts.flat().join('/'));
  return fc.oneof(
    fc.record({ path, text: fc.constantFrom('', 'one', 'two') }),
    fc.record({ path, folder: fc.constant(true) }),
  );
}

const damage = fc.record({ pick: fc.nat(), action: fc.constantFrom('remove', 'edit', 0o700) });
const round = fc.record({
  source: fc.array(rarely(editsIn('in', 'linked', 'out/made'), { path: 'other/a', text: 'one' }), { maxLength: 2 }),
  other: editsIn('other'),
  node: fc.array(fc.oneof(editsIn('out/made', 'other'), damage), { maxLength: 1 }),
  settings: rarely(settings, undefined),
});

/** Content, modes, groups and ACLs. Lent links are left out, and so are the folders that `first` lacks among assets. */
async function look(root, assets, first) {
  const { bin } = await tool('acl');
  const lent = ([path, kind]) =>
    assets.some((folder) => path.startsWith(`${folder}/`)) &&
    (/^link to (\.\.\/)+releases\//.test(kind) || (kind === 'folder' && first && !(path in first)));
  const entries = Object.entries(readTree(root)).filter((entry) => !lent(entry));
  const paths = entries.filter(([, kind]) => !kind.startsWith('link')).map(([path]) => path);
  const listed = await exec(join(bin, 'getfacl'), ['-n', '--', ...paths], { cwd: root });
  const rights = listed.split('\n\n');
  return Object.fromEntries(entries.map(([path, kind]) => [path, `${kind} ${rights[paths.indexOf(path)] ?? ''}`]));
}

test.for([
  ['GNU', { tools: ['acl'] }, 6],
  ['BusyBox', { busybox: true, shell: '/bin/sh', tools: ['acl'] }, 3],
])('with %s tools, a release is what a first deploy would make', { timeout: 600_000 }, async ([, options, runs]) => {
  const node = await startNode(options);
  const files = {
    'site/in/kept': 'kept',
    'site/in/lib': { link: '../linked' },
    'site/linked/': '',
    'site/other/doomed': 'doomed',
  };
  let reused = 0;
  const rounds = fc.array(round, { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(task, settings, rounds, async (cached, initial, sequence) => {
    const project = createProject({ nodes: [node], files, manifest: false });
    let chosen = initial;
    async function deployTo(path) {
      const manifest = { ...chosen, source: 'site', keep: 2, hooks: { update: [cached] } };
      project.configure(manifest, { nodes: [project.entry(node, { path })] });
      node.write({ runs: '' });
      await deployHere(project);
      return fs.realpathSync(join(path, 'current'));
    }
    for (const [index, changes] of sequence.entries()) {
      chosen = changes.settings ?? chosen;
      for (const edit of [...changes.source, changes.other]) apply(join(project.dir, 'site'), edit, {});
      const live = await deployTo(project.path(node));
      if (node.read('runs') === '') reused++;
      if (index > 0) {
        const first = await look(await deployTo(`${project.path(node)}-first-${index}`), []);
        expect(await look(live, chosen.assets ?? [], first)).toEqual(first);
      }
      for (const edit of changes.node) apply(live, edit, { owner: node.owner });
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? runs),
    numRuns: Number(process.env.RUNS ?? runs),
    endOnFailure: true,
  });
  expect(reused).toBeGreaterThan(0);
});
