import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createProject, readTree, startNode } from '../support/index.js';
import { deployHere } from './core.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

const folders = ['', 'a/', 'b/', 'a/b/', 'a/b/a/', 'B/'];
const files = Object.fromEntries(
  folders.flatMap((folder) => ['x.js', 'x.map', '.env', 'c d'].map((name) => [`site/${folder}${name}`, name])),
);

const part = fc.constantFrom('a', 'b', '*', '**', '*.map', 'x.*', '.env', '[ab]', '?', 'c d');
const pattern = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '/'),
    fc.array(part, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('', '', '/'),
  )
  .map(([not, anchor, parts, folder]) => not + anchor + parts.join('/') + folder);

test('rsync and tar ship the same tree, with the files that git would not ignore', { timeout: 600_000 }, async () => {
  const project = createProject({ nodes: [node], files: { ...files, 'site/index.html': '' }, git: true });
  const property = fc.asyncProperty(fc.array(pattern, { minLength: 1, maxLength: 4 }), async (patterns) => {
    const exclude = [...patterns, '!/index.html'];
    const trees = [];
    for (const transfer of ['rsync', 'tar']) {
      const each = createProject({ nodes: [node], manifest: { source: join(project.dir, 'site'), exclude, transfer } });
      await deployHere(each);
      trees.push(readTree(each.path(node, 'current')));
    }
    project.write({ rules: exclude.join('\n') });
    const options = ['--git-dir=.git', '--work-tree=site', '-c', 'core.quotePath=false'];
    project.git('read-tree', '--empty');
    const kept = project.git(...options, 'ls-files', '--others', `--exclude-from=${project.dir}/rules`).split('\n');

    expect(trees[0]).toEqual(trees[1]);
    expect(
      Object.keys(trees[0])
        .filter((path) => trees[0][path] !== 'folder')
        .sort(),
    ).toEqual(kept.sort());
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true });
});

test('.git is left out at any depth, and .gitignore is not applied', async () => {
  const project = createProject({
    nodes: [node],
    files: { '.gitignore': 'dist', 'dist/app.js': '', 'lib/.git': 'gitdir: x', 'lib/a': '' },
    git: false,
  });
  project.write({ '.git/config': '' });
  await deployHere(project);
  expect(Object.keys(readTree(project.path(node, 'current')))).toEqual([
    '.gitignore',
    'dist',
    'dist/app.js',
    'lib',
    'lib/a',
    'slipway.yml',
  ]);
});
