import { readdirSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { searchPath } from '../support/account.js';
import { createProject, diffTrees, quote, startNode, tempDir, writeTree } from '../support/index.js';
import { deployHere, hasStamps } from './core.js';

let node;
beforeAll(async () => {
  const spy = tempDir('spy');
  const script = (text) => ({ content: `#!/bin/sh\nPATH=\${PATH#*:}\n${text}\n`, mode: 0o755 });
  // The pauses let the node's clock move on, which so small a release might not.
  const paused = (name) => script(`${name} "$@" && sleep 0.02`);
  const b2sum = script(`printf '%s\\n' "$@" >> "$HOME/hashed"; exec b2sum "$@"`);
  writeTree(spy, { b2sum, cp: paused('cp'), tar: paused('tar') });
  node = await startNode({ path: [spy, ...(await searchPath()).split(':')] });
});

/** Deploys, checks the release, and resolves to the files that the node read to hash them. */
async function ship(project) {
  node.write({ hashed: '' });
  await deployHere(project);
  expect(diffTrees(`${project.dir}/site`, project.path(node, 'current'))).toEqual([]);
  return [...new Set(node.read('hashed').split('\n').filter(Boolean))].sort();
}

const ALL = ['./a/page', './b/page', './run'];

async function deployedProject(manifest = {}) {
  const files = { 'site/a/page': 'one', 'site/b/page': 'two', 'site/run': { content: 'run', mode: 0o755 } };
  const project = createProject({ nodes: [node], files, manifest: { source: 'site', ...manifest } });
  expect(await ship(project)).toEqual(ALL);
  return project;
}

async function onNode(project, script) {
  const { code, output } = await node.run(`set -e; cd ${quote(project.path(node))}; ${script}`);
  expect(code, output).toBe(0);
}

test.runIf(hasStamps)('the node hashes only the files that it is sent', async () => {
  const project = await deployedProject();
  project.write({ 'site/a/page': 'new' });
  expect(await ship(project)).toEqual(['./a/page']);
  expect(await ship(project)).toEqual([]);
});

test.for([
  ['an edit that keeps size and time', 'cp -p a/page ~/was; printf eno 1<> a/page; touch -r ~/was a/page'],
  ['an edit through a second name', 'ln -f run ~/alias; cp -p run ~/was; printf x 1<> ~/alias; touch -r ~/was run'],
  ['two folders that swapped names', 'mv a c; mv b a; mv c b'],
  ['a file that cannot be read', 'chmod 0 a/page'],
])('%s does not reach the next release', async ([, script]) => {
  const project = await deployedProject();
  await onNode(project, `cd current; ${script}`);
  await ship(project);
  await ship(project);
});

test.for([
  ['cut short', 'for file in *; do truncate -s 20 "$file"; done'],
  ['full of noise', 'for file in *; do head -c 5000 /dev/urandom > "$file"; done'],
  ['unreadable', 'chmod 0 *'],
  ['in a folder that cannot be written', 'rm -f *; chmod 555 .'],
])('an inventory that is %s only costs the hashing', { skip: !hasStamps }, async ([, script]) => {
  const project = await deployedProject();
  await onNode(project, `cd .slipway/inventory; ${script}`);
  expect(await ship(project)).toEqual(ALL);
});

test('a deploy path that was restored from a backup is hashed anew', async () => {
  const project = await deployedProject();
  await onNode(project, 'cp -a releases copy; mv releases ~/"lost.$$"; mv copy releases');
  expect(await ship(project)).toEqual(ALL);
});

test.runIf(hasStamps)('an inventory is pruned with its release', async () => {
  const project = await deployedProject({ keep: 2 });
  await ship(project);
  await ship(project);
  const kept = ['previous', 'current'].map((link) => basename(readlinkSync(project.path(node, link))));
  const names = readdirSync(project.path(node, '.slipway/inventory')).map((name) => name.split('.')[0]);
  expect([...new Set(names)].sort()).toEqual(kept);
});

test('a node without awk hashes every file', async () => {
  const project = createProject({ nodes: [await startNode({ without: ['awk'] })] });
  await deployHere(project);
  await deployHere(project);
  project.write({ 'index.html': 'two' });
  expect((await deployHere(project)).nodes[0].sentFiles).toBe(1);
});
