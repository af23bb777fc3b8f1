import { createCipheriv } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { searchPath } from '../support/account.js';
import { createProject, diffTrees, exec, mustRunCli, startNode, tempDir, tool, writeTree } from '../support/index.js';
import { deployHere } from './core.js';

/** Bytes that cannot be compressed, and are the same for a seed. */
const noise = (seed, size) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(size));

/** A folder of programs that run `body`, in which `real` is the true one. */
function fakes(bodies) {
  const folder = tempDir('fakes');
  chmodSync(folder, 0o755);
  for (const [name, body] of Object.entries(bodies)) {
    const content = `#!/bin/sh\nPATH=\${PATH#*:}\nreal() { ${name} "$@"; }\n${body}\n`;
    writeTree(folder, { [name]: { content, mode: 0o755 } });
  }
  return folder;
}

const withFakes = async (bodies, options) => [fakes(bodies), ...(await searchPath(options)).split(':')];

let node;
let slow;
beforeAll(async () => {
  // Each falls behind until every buffer on the way is full, and rsync then reads at a limited rate.
  const late = 'sleep 0.5; real "$@"';
  const rsync = `case $1 in --server) shift; sleep 0.5; real --server --bwlimit=20000 "$@" ;; *) real "$@" ;; esac`;
  const path = await withFakes({ tar: late, rsync }, { tools: ['zstd'] });
  [node, slow] = await Promise.all([startNode(), startNode({ path })]);
});

async function ship(project, node) {
  const { nodes } = await deployHere(project);
  expect(diffTrees(join(project.dir, 'site'), project.path(node, 'current'))).toEqual([]);
  return nodes[0];
}

test.for(['auto', 'rsync', 'tar', 'git'])('%s brings many large files to a slow reader', async (transfer) => {
  const edit = fc.constantFrom('keep', 'rewrite', 'rewrite', 'append', 'prepend', 'shrink');
  const file = fc.record({ size: fc.integer({ min: 300_000, max: 1_200_000 }), edit });
  const length = transfer === 'git' ? 10 : 70;
  const property = fc.asyncProperty(fc.array(file, { minLength: length, maxLength: length }), async (files) => {
    const project = createProject({
      nodes: [slow],
      files: {},
      manifest: { source: 'site', transfer },
      git: transfer === 'git',
    });
    for (const edited of [false, true]) {
      files.forEach(({ size, edit }, index) => {
        const [old, more] = [noise(index, size), noise(index + 100, size)];
        const edits = {
          keep: [old],
          rewrite: [more],
          append: [old, more],
          prepend: [Buffer.from('x'), old],
          shrink: [],
        };
        project.write({ [`site/${index % 7}/${index}`]: edited ? Buffer.concat(edits[edit]) : old });
      });
      if (transfer === 'git') {
        const place = `${project.path(slow)}.git`;
        project.configure({ source: 'site', transfer, repository: { url: `file://${place}`, branch: 'main' } });
        project.commit();
        await exec('rm', ['-rf', place]);
        project.git('clone', '--quiet', '--bare', '--no-hardlinks', '.', place);
        await exec('chown', ['-R', `${slow.owner.uid}`, place]);
      }
      await ship(project, slow);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 1), endOnFailure: true });
});

test('rsync sends 20,000 files, and then a change to each', { timeout: 400_000 }, async () => {
  const files = (text) =>
    Object.fromEntries(Array.from({ length: 20_000 }, (_, at) => [`site/${at % 50}/${at}`, text + at]));
  const project = createProject({ nodes: [node], files: files('a'), manifest: { source: 'site', transfer: 'rsync' } });
  await ship(project, node);
  project.write(files('b'));
  expect((await ship(project, node)).sentFiles).toBe(20_000);
});

test.for(['this machine', 'the node'])('where the rsync of %s is openrsync, tar does its work', async (where) => {
  const openrsync = {
    rsync: `[ "$1" = --version ] || exec sleep 600; echo 'openrsync: protocol version 29'; echo 'rsync version 2.6.9 compatible'`,
  };
  const path = await withFakes(openrsync);
  const server = where === 'the node' ? await startNode({ path }) : node;
  const options = where === 'the node' ? {} : { env: { PATH: path.join(':') } };
  const project = createProject({ nodes: [server], manifest: false });
  for (const [seed, transfer] of ['rsync', 'rsync', 'auto'].entries()) {
    project.configure({ source: 'site', transfer });
    project.write({ 'site/a/large': noise(seed, 400_000) });
    const { output } = await mustRunCli(project, ['deploy'], options);
    expect(output).toContain(`The rsync on ${where} is openrsync`);
    expect(diffTrees(join(project.dir, 'site'), project.path(server, 'current'))).toEqual([]);
  }
  expect(server.read(project.path(server, 'previous/a/large'))).toBe(noise(1, 400_000).toString());
});

test.for([{ tools: ['bsdtar'] }, { busybox: true }])(
  'the tar of %j takes long names that are not ASCII',
  async (options) => {
    const server = await startNode(options);
    const long = `site/${'日本語é'.repeat(12)}`;
    const files = { [`${long}/${'ü'.repeat(60)}`]: 'one', [`${long}.link`]: { link: long }, 'site/gone': '' };
    const project = createProject({ nodes: [server], files, manifest: { source: 'site' } });
    await ship(project, server);
    project.write({ 'site/gone': null, [`${long}/${'ß'.repeat(70)}`]: 'two' });
    await ship(project, server);
  },
);

test('Zstandard is used where both ends have it, be it built in or a program, and gzip elsewhere', async () => {
  const [able, plain] = await Promise.all([startNode({ tools: ['zstd'] }), startNode({ without: ['zstd'] })]);
  // Too far apart for gzip to find.
  const files = Object.fromEntries([1, 2, 3, 4].map((name) => [`site/${name}`, noise(1, 500_000)]));
  const zstd = (await tool('zstd')).bin;
  const copiesSent = async (server, major, PATH) => {
    const project = createProject({ nodes: [server], files, manifest: { source: 'site' } });
    const { stdout } = await mustRunCli(project, ['deploy', '--json'], { nodeVersion: major, env: { PATH } });
    expect(diffTrees(join(project.dir, 'site'), project.path(server, 'current'))).toEqual([]);
    return Math.round(JSON.parse(stdout).nodes[0].sentBytes / 500_000);
  };
  expect(await copiesSent(able, 24, '')).toBe(1);
  expect(await copiesSent(able, 20, zstd)).toBe(1);
  expect(await copiesSent(able, 20, '')).toBe(4);
  expect(await copiesSent(plain, 24, zstd)).toBe(4);
});
