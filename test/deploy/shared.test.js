import { chmodSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, isRoot, mustRunCli, runCli, startNode, writeTree } from '../support/index.js';
import { note, notes, ship } from './trace.js';

let node;
beforeAll(async () => {
  node = await startNode({ tools: ['acl'] });
});

const modeOf = (path) => (statSync(path).mode & 0o777).toString(8);

describe.each(['copy', 'hardlink'])('with reuse: %s', (reuse) => {
  test('a shared path is seeded once, and never overwritten', async () => {
    const files = { 'index.html': 'one', 'public/uploads/logo': 'first', 'config/.env': 'first' };
    const shared = { dirs: ['public/uploads/', 'var/log'], files: ['config/.env'] };
    const project = createProject({ nodes: [node], files, manifest: { reuse, shared, keep: 2 } });
    await ship(project, 'one');
    expect(readlinkSync(project.path(node, 'current/public/uploads'))).toBe('../../../shared/public/uploads');
    expect(statSync(project.path(node, 'current/var/log')).isDirectory()).toBe(true);

    node.write({ [project.path(node, 'current/public/uploads/photo')]: 'by a visitor' });
    project.write({ 'public/uploads/logo': 'second', 'public/uploads/more': 'second', 'config/.env': 'second' });
    const { output } = await mustRunCli(project, ['deploy']);
    expect(output).toContain('Not deployed, as a shared folder is filled only once: public/uploads/more. ');
    await ship(project, 'three');
    expect(readdirSync(project.path(node, 'current/public/uploads')).sort()).toEqual(['logo', 'photo']);
    expect([project.served(node, 'public/uploads/logo'), project.served(node, 'config/.env')]).toEqual([
      'first',
      'first',
    ]);
  });

  test('making a path shared or writable leaves the live release as it is', async () => {
    const files = { 'index.html': 'one', 'cache/page': { content: 'x', mode: 0o644 }, 'data/db': 'empty' };
    const project = createProject({ nodes: [node], files, manifest: { reuse } });
    await ship(project, 'one');
    project.configure({
      reuse,
      writable: ['cache'],
      shared: { dirs: ['data'] },
      hooks: { migrate: { run: 'echo rows > data/db' } },
    });
    const { output } = await mustRunCli(project, ['deploy']);
    expect(output).toContain('Seeded shared/data from this release.');
    expect(['current', 'previous'].map((link) => modeOf(project.path(node, link, 'cache/page')))).toEqual([
      '664',
      '644',
    ]);
    expect(node.read(project.path(node, 'previous/data/db'))).toBe('empty');
  });
});

describe('a path that is shared from now on', () => {
  const paste = async ({ code, stderr }) => {
    expect(code, stderr).toBe(1);
    const moved = await node.run(/cd '.*/.exec(stderr)[0]);
    expect(moved.code, moved.output).toBe(0);
  };

  test('is refused while the live release holds data there, with a command that moves it', async () => {
    const files = { 'index.html': 'one', 'public/my files/logo': 'logo', 'db.sqlite': 'empty' };
    const project = createProject({ nodes: [node], files });
    await ship(project, 'one');
    const live = (path) => project.path(node, 'current', path);
    node.write({ [live('public/my files/2026/photo')]: 'photo', [live('db.sqlite')]: 'rows', [live('tmp/page')]: '' });
    // A task that replaces the link, as npm ci does, must not be taken for new data at the next deploy.
    const hooks = { update: { run: 'rm modules; mkdir modules; touch modules/new' } };
    const shared = { dirs: ['public/my files', 'tmp', 'modules'], files: ['db.sqlite'] };
    project.configure({ shared, hooks, disposable: ['tmp/'] });
    await paste(await runCli(project, ['deploy']));
    const data = () => ['public/my files/2026/photo', 'db.sqlite'].map((path) => project.served(node, path));
    expect(data()).toEqual(['photo', 'rows']);
    for (const text of ['two', 'three']) await ship(project, text);
    expect(data()).toEqual(['photo', 'rows']);
  });

  test('is looked at again at the switch, in a folder taken over too', async () => {
    const project = createProject({ nodes: [node], manifest: { shared: { dirs: ['uploads'] } } });
    const at = (path) => project.path(node, path);
    node.write({ [`${at('releases/1/uploads')}/`]: '', [at('current')]: { link: 'releases/1' } });
    await mustRunCli(project, ['prepare']);
    node.write({ [at('current/uploads/late')]: 'late' });
    await paste(await runCli(project, ['activate']));
    expect(project.live(node)).toBe('1');
    await ship(project, 'two');
    expect(project.served(node, 'uploads/late')).toBe('late');
  });
});

test('a transfer.after hook sees the release before it is linked', async () => {
  const look = note('$(ls -dF uploads)');
  const manifest = { shared: { dirs: ['uploads'] }, hooks: { 'transfer.after': look, 'update.before': look } };
  const project = createProject({ nodes: [node], files: { 'uploads/logo': '' }, manifest });
  await ship(project, 'one');
  expect(notes(project, node)).toEqual(['uploads/', 'uploads@']);
});

test('a failure to link is one of update, and the release stays to be looked into', async () => {
  const manifest = { shared: { dirs: ['uploads'] }, hooks: { 'update.failed': note('update failed') } };
  const project = createProject({ nodes: [node], manifest });
  node.write({ [project.path(node, 'shared')]: 'a file in the way' });
  const { code } = await runCli(project, ['deploy', '--release', 'a']);
  expect([code, notes(project, node), project.releases(node)]).toEqual([1, ['update failed'], ['a']]);
});

test('a shared file that exists nowhere is linked and named, but not made', async () => {
  const project = createProject({ nodes: [node], manifest: { shared: { files: ['.env'] }, writable: ['.env'] } });
  const { output } = await mustRunCli(project, ['deploy']);
  expect(output).toContain(`Warning: ${project.path(node, 'shared/.env')} does not exist`);
  expect(readlinkSync(project.path(node, 'current/.env'))).toBe('../../shared/.env');
  expect(readdirSync(project.path(node, 'shared'))).toEqual([]);
});

test.each([
  ['shared', { shared: { dirs: ['public/uploads'] } }],
  ['writable', { writable: ['public/uploads'] }],
])('a %s path behind a link of the source is refused', async (_, manifest) => {
  node.write({ 'elsewhere/uploads/photo': { content: 'mine', mode: 0o600 } });
  const files = { 'index.html': 'one', public: { link: node.file('elsewhere') } };
  const project = createProject({ nodes: [node], files, manifest });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect(code).toBe(1);
  expect(stderr).toContain('"public" is a link in the release');
  expect(modeOf(node.file('elsewhere/uploads/photo'))).toBe('600');
});

test('writable reaches shared folders and files, and what hooks have made', async () => {
  const shared = { dirs: ['storage'], files: ['db.sqlite'] };
  const manifest = {
    shared,
    writable: ['storage/logs', 'cache', 'db.sqlite'],
    hooks: { finalize: { run: 'mkdir cache; touch cache/routes' } },
  };
  const project = createProject({ nodes: [node], files: { 'db.sqlite': { content: '', mode: 0o644 } }, manifest });
  await ship(project, 'one');
  const paths = ['shared/storage/logs', 'current/cache/routes', 'shared/db.sqlite', 'shared/storage'];
  expect(paths.map((path) => modeOf(project.path(node, path)))).toEqual(['775', '664', '664', '755']);
});

describe.skipIf(!isRoot)("in a folder that holds another user's files", () => {
  async function deployTwice(writable) {
    const project = createProject({ nodes: [node], manifest: { shared: { dirs: ['storage'] }, writable } });
    await ship(project, 'one');
    const storage = project.path(node, 'shared/storage');
    writeTree(storage, { theirs: { content: '', mode: 0o644 }, 'private/': '' });
    chmodSync(`${storage}/private`, 0o700);
    node.write({ [`${storage}/ours`]: { content: '', mode: 0o644 } });
    const { output } = await mustRunCli(project, ['deploy']);
    expect(output).not.toContain('Warning');
    expect(modeOf(`${storage}/theirs`)).toBe('644');
    return storage;
  }

  test('chmod skips them', async () => {
    expect(modeOf(`${await deployTwice(['storage'])}/ours`)).toBe('664');
  });

  test('an ACL skips them, and is passed on to new files', async () => {
    const storage = await deployTwice({ paths: ['storage'], mode: 'acl', user: '33' });
    const { stdout } = await node.run(`cd ${storage}; touch new; getfacl -n ours new`);
    expect(stdout.match(/^user:33:rw/gm)).toHaveLength(2);
  });
});
