import { randomBytes } from 'node:crypto';
import { existsSync, lstatSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { searchPath } from '../support/account.js';
import { createProject, diffTrees, exec, mustRunCli, runCli, startNode, tempDir, writeTree } from '../support/index.js';

let node;
let bare;
beforeAll(async () => {
  [node, bare] = await Promise.all([startNode(), startNode({ without: ['rsync'] })]);
});

async function send(project, options) {
  const { stdout, stderr } = await mustRunCli(project, ['deploy', '--json'], options);
  expect(diffTrees(project.dir, project.path(project.nodes[0], 'current'))).toEqual([]);
  return { ...JSON.parse(stdout).nodes[0], log: stderr };
}

describe.each(['auto', 'rsync', 'tar'])('transfer: %s', (transfer) => {
  test('sends only changed content after a fresh checkout; carries modes and links, but no owner', async () => {
    const files = {
      'index.html': 'one',
      'bin/run': { content: '', mode: 0o755 },
      'lib/data': randomBytes(100_000),
      alias: { link: 'lib' },
    };
    const project = createProject({ nodes: [node], files, manifest: { transfer } });
    await send(project);
    project.write({ 'index.html': 'two' });
    for (const path of ['bin/run', 'lib/data']) utimesSync(join(project.dir, path), 2e9, 2e9);

    const { sentFiles, sentBytes } = await send(project);
    expect([sentFiles, sentBytes < 2000]).toEqual([2, true]);
    const stat = (link, path) => lstatSync(project.path(node, link, path));
    expect(['index.html', 'bin/run', 'alias'].map((path) => stat('current', path).uid)).toEqual(
      Array(3).fill(node.owner.uid),
    );
    // A web server derives its ETag from the time, so caches stay valid.
    expect(stat('current', 'lib/data').mtimeMs).toBe(stat('previous', 'lib/data').mtimeMs);
  });
});

test('a small edit to a large file goes by rsync, as a difference', async () => {
  const data = randomBytes(5_000_000);
  const project = createProject({ nodes: [node], files: { data } });
  await send(project);
  project.write({ data: Buffer.concat([Buffer.from('new start'), data]) });
  const { sentBytes, log } = await send(project);
  expect(sentBytes).toBeLessThan(50_000);
  expect(log).toContain('by rsync');
});

test.each([
  ['the node', () => bare, {}],
  ['this machine', () => node, { without: ['rsync'] }],
])('when %s has no rsync, auto falls back to tar and rsync says so', async (who, server, options) => {
  const project = createProject({ nodes: [server()], files: { data: randomBytes(500_000) } });
  await send(project, options);
  project.write({ data: randomBytes(500_000) });
  expect((await send(project, options)).log).toContain('by tar (');

  project.configure({ transfer: 'rsync' });
  const { code, stderr } = await runCli(project, ['deploy'], options);
  expect(code).toBe(1);
  expect(stderr).toContain(`${who} has no rsync`);
});

test.each([
  [['tar'], 'by rsync'],
  [['b2sum'], 'Sent 1 of 2'],
  [['b2sum', 'openssl'], 'Sent 1 of 2'],
  [['b2sum', 'openssl', 'sha256sum', 'shasum'], 'Sent 2 of 2'],
])('a node without %j still gets its files', async (without, line) => {
  const project = createProject({ nodes: [await startNode({ without })] });
  await send(project);
  project.write({ 'index.html': 'two' });
  expect((await send(project)).log).toContain(line);
});

test.each(['copy', 'hardlink'])(
  'with reuse: %s, an unchanged file is not shared with the last release',
  async (reuse) => {
    const project = createProject({ nodes: [node], manifest: { reuse } });
    await send(project);
    await send(project);
    const [now, before] = ['current', 'previous'].map((link) => statSync(project.path(node, link, 'index.html')).ino);
    expect(now).not.toBe(before);
  },
);

test('pipes, unreadable files and names that are not UTF-8 on the node do not reach the next release', async () => {
  const project = createProject({ nodes: [node], files: { 'lib/a': 'a', 'lib/sub/b': 'b' } });
  await send(project);
  await node.run(
    String.raw`cd ${project.path(node, 'current/lib')}; mkfifo pipe; echo x > "$(printf 'bad\377')"; chmod 0 a sub`,
  );
  await send(project);
});

/** A node on which `fake(name, body)` replaces a program. In the body, `real` runs the true one. */
async function nodeWithFakes() {
  const fakes = tempDir('fakes');
  const server = await startNode({ path: [fakes, ...(await searchPath()).split(':')] });
  const fake = (name, body) => {
    const content = `#!/bin/sh\nPATH=\${PATH#*:}\nreal() { ${name} "$@"; }\n${body}\n`;
    writeTree(fakes, { [name]: { content, mode: 0o755 } });
  };
  return { server, fake };
}

// BusyBox's programs exit with 0 when a full disk takes their output.
const LOSSY = 'real "$@" > /dev/null';

test.each([
  ...['awk', 'tr', 'b2sum', 'cut', 'wc', 'sort'].map((name) => [name, 'loses its output and exits with 0', LOSSY]),
  ['find', 'fails inside a pipe', 'real "$@"; [ ! -p /dev/stdout ]'],
])('a %s that %s misleads nobody', async (name, _, body) => {
  const { server, fake } = await nodeWithFakes();
  const files = { 'index.html': 'one', 'lib/kept': '', 'lib/gone': '' };
  const project = createProject({ nodes: [server], files });
  await send(project);
  project.write({ 'index.html': 'two', 'lib/gone': null });
  // So that they have to be hashed again.
  await server.run(`cd ${project.path(server, 'current')}; touch index.html lib/*`);
  fake(name, `true > ~/faked; ${body}`);
  const { log } = await send(project);
  // Where the file system has no stamps, awk is not run.
  expect(log.includes('so all are sent')).toBe(name !== 'awk' || existsSync(server.file('faked')));
});

test('an archive that ends between two files is not taken for whole, and seeds nothing', async () => {
  const { server, fake } = await nodeWithFakes();
  const files = { 'uploads/a': 'a', 'uploads/b': 'b' };
  const project = createProject({ nodes: [server], files, manifest: { shared: { dirs: ['uploads'] } } });
  // The folder's block and the first file's two.
  fake('tar', 'gzip -d | head -c 1536 | gzip | real "$@"; echo $? > ~/status');
  const { code, stderr } = await runCli(project, ['deploy']);
  expect([server.read('status'), code], stderr).toEqual(['0\n', 1]);
  expect([project.live(server), existsSync(project.path(server, 'shared/uploads'))]).toEqual([undefined, false]);
});

test('a wide source is cloned whole, in several queues and batches', async () => {
  const names = Array.from({ length: 1500 }, (_, index) => (index % 5 ? `page ${index}` : `-dir/${index}`));
  const project = createProject({ nodes: [node], files: Object.fromEntries(names.map((name) => [name, name])) });
  await send(project);
  project.write({ 'page 1': 'changed' });
  expect((await send(project)).sentFiles).toBe(1);
});

test('a pipe in the source is left out with a warning, and a name that is not UTF-8 is refused', async () => {
  const project = createProject({ nodes: [node] });
  await exec('mkfifo', [join(project.dir, 'pipe')]);
  expect((await mustRunCli(project, ['deploy'])).stdout).toContain('Left out, as not a file, folder or link: pipe.');
  writeFileSync(Buffer.from(`${project.dir}/bad\xff`, 'latin1'), '');
  expect((await runCli(project, ['deploy'])).stderr).toContain('its name is not valid UTF-8');
});
