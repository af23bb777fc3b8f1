import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  createProject,
  exec,
  isRoot,
  mustRunCli,
  runCli,
  startNginx,
  startNode,
  tempDir,
  writeTree,
} from '../support/index.js';
import { ship } from './trace.js';

const WEB = { uid: 33, gid: 33 };
const modeOf = (path) => (statSync(path).mode & 0o7777).toString(8);

function shellWithUmask(mask) {
  const dir = tempDir('shell');
  writeTree(dir, { sh: { content: `#!/bin/sh\numask ${mask}\nexec /bin/sh "$@"\n`, mode: 0o755 } });
  return `${dir}/sh`;
}

describe.skipIf(!isRoot)('other users', () => {
  test("a web server reaches what the deploy path allows, whatever the login's umask, and tasks keep that", async () => {
    const node = await startNode({ shell: shellWithUmask('077') });
    const files = { 'index.html': 'one', 'media/files/logo': 'logo', private: { content: '', mode: 0o600 } };
    const manifest = { shared: { dirs: ['media/files', 'var/made'] }, hooks: { update: { run: 'echo key > secret' } } };
    const project = createProject({ nodes: [node], files, manifest, git: true });
    const { url } = await startNginx({ owner: WEB }, project.path(node, 'current'), 'autoindex on;', 'site');
    const statuses = (...paths) => Promise.all(paths.map(async (path) => (await fetch(`${url}/${path}`)).status));
    await ship(project, 'one');
    expect(await statuses('index.html', 'REVISION', 'media/files/logo', 'var/made/')).toEqual([200, 200, 200, 200]);
    expect(await statuses('private', 'secret')).toEqual([403, 403]);
    await expect(exec('sh', ['-c', 'cat .slipway/logs/*'], { ...WEB, cwd: project.path(node) })).rejects.toThrow(
      /denied/,
    );

    // The path's group is not passed on, as it is not setgid.
    chownSync(project.path(node), node.owner.uid, WEB.gid);
    chmodSync(project.path(node), 0o750);
    await ship(project, 'two');
    expect(await (await fetch(url)).text()).toBe('two');
    const stranger = exec('cat', [project.path(node, 'current/index.html')], { uid: 34, gid: 34 });
    await expect(stranger).rejects.toThrow(/denied/);
    expect((await runCli(project, ['doctor'])).output).toContain('Tasks run with umask 0077');
  });

  test('writable keeps a setgid bit where it need not chmod, and else says that it is lost', async () => {
    const node = await startNode();
    const manifest = { shared: { dirs: ['storage'] }, writable: { paths: ['storage'], user: 'www-data' } };
    const project = createProject({ nodes: [node], manifest });
    node.write({ [`${project.path(node)}/`]: '' });
    chownSync(project.path(node), node.owner.uid, WEB.gid);
    chmodSync(project.path(node), 0o2750);
    expect((await mustRunCli(project, ['deploy'])).output).toContain('storage writable took the setgid bit away');
    chmodSync(project.path(node, 'shared/storage'), 0o2775);
    expect((await mustRunCli(project, ['deploy'])).output).not.toContain('Warning');
    expect(modeOf(project.path(node, 'shared/storage'))).toBe('2775');
  });

  test('two users of one group deploy in turn, once the remedy is pasted', async () => {
    const nodes = await Promise.all([startNode(), startNode({ user: 'second', uid: 65_533 })]);
    const [first, second] = nodes;
    const project = createProject({ nodes, manifest: false });
    const root = project.path(first);
    const as = (node) =>
      project.configure({ shared: { dirs: ['uploads'] } }, { nodes: [project.entry(node, { path: root })] });
    as(first);
    await ship(project, 'one');
    as(second);
    const { code, stderr } = await runCli(project, ['deploy']);
    expect(code).toBe(1);
    expect(stderr).toMatch(/second cannot write to .*site\d+, which belongs to (nobody|65534)/);

    const remedy = /run as root: (.*)/.exec(stderr)[1];
    // Only the node knows the group by its name.
    execFileSync('sh', ['-c', remedy.replaceAll("'second'", String(second.owner.gid))]);
    await ship(project, 'two');
    as(first);
    await ship(project, 'three');
    as(second);
    await mustRunCli(project, ['rollback']);
    expect(project.served(first)).toBe('two');
    expect(modeOf(`${root}/releases/${project.live(first)}`)).toBe('2775');
  });

  test('a web user that cannot write to the writable paths is named, until the remedy is taken', async () => {
    const node = await startNode({ tools: ['acl'] });
    const writable = { paths: ['storage'], user: 'www-data' };
    const project = createProject({ nodes: [node], manifest: { writable } });
    const write = () => exec('touch', [project.path(node, 'current/storage/file')], WEB);
    const warning = "The web server's user, www-data, cannot write to storage.";
    for (const command of ['doctor', 'deploy'])
      expect((await mustRunCli(project, [command])).output).toContain(warning);
    await expect(write()).rejects.toThrow(/denied/);

    project.configure({ writable: { ...writable, mode: 'acl' } });
    expect((await mustRunCli(project, ['deploy'])).output).not.toContain('Warning');
    await write();
  });
});

test("a stage whose path is a preview's folder is refused", async () => {
  const node = await startNode();
  const project = createProject({ nodes: [node] });
  node.write({ [project.path(node, '.slipway-preview')]: '{"number":7,"branch":"b"}\n' });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect([code, project.releases(node)]).toEqual([1, []]);
  expect(stderr).toContain('is the folder of a preview');
});
