import { chmodSync, chownSync, lstatSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, diffTrees, exec, isRoot, startNode, tempDir, tool, writeTree } from '../support/index.js';
import { deployHere } from './core.js';

const WEB = { uid: 33, gid: 33 };

/** Logins whose umask shuts everyone else out. */
const users = {};
beforeAll(async () => {
  const dir = tempDir('shell');
  writeTree(dir, { sh: { content: '#!/bin/sh\numask 077\nexec /bin/sh "$@"\n', mode: 0o755 } });
  const start = (options) => startNode({ shell: `${dir}/sh`, ...options });
  [users.first, users.second, users.busybox] = await Promise.all([
    start(),
    start({ user: 'second', uid: 65_533 }),
    start({ busybox: true }),
  ]);
});

/** A project whose deploy path has this mode and group. `ship` makes a change, and deploys it as a user. */
function site(owner, settings, mode, gid) {
  const files = { 'site/a/b/same': 'same', 'site/a/run': { content: '', mode: 0o755 } };
  const project = createProject({ nodes: Object.values(users), files, manifest: false, git: true });
  const [root, source] = [project.path(owner), join(project.dir, 'site')];
  mkdirSync(root);
  chownSync(root, owner.owner.uid, gid);
  chmodSync(root, mode);
  let round = 0;
  const ship = async (user = owner) => {
    round++;
    const place = `${project.path(user)}.${round}.git`;
    const repository = { url: `file://${place}`, branch: 'main' };
    project.configure(
      { source: 'site', keep: 2, repository, ...settings },
      { nodes: [project.entry(user, { path: root })] },
    );
    project.commit({ 'site/a/b/large': String(round).repeat(300_000), [`site/a/new ${round}/deep/file`]: '' });
    if (settings.transfer === 'git') {
      project.git('clone', '--quiet', '--bare', '--no-hardlinks', '.', place);
      await exec('chown', ['-R', `${user.owner.uid}`, place]);
    }
    const { nodes } = await deployHere(project);
    expect(diffTrees(source, join(root, 'current'))).toEqual([]);
    return nodes[0].sentFiles;
  };
  const stats = (folder) =>
    readdirSync(folder, { recursive: true }).map((path) => [path, lstatSync(join(folder, path))]);
  return { root, ship, stats };
}

const WAYS = [{ transfer: 'auto' }, { transfer: 'rsync' }, { transfer: 'tar' }, { transfer: 'git' }];

describe.skipIf(!isRoot)('other users', () => {
  test.for([...WAYS.map((way) => [way, 'first']), [WAYS[2], 'busybox']])(
    "with %j as %s, files inherit a setgid path's group, though the user is not in it",
    async ([settings, user]) => {
      const { root, ship, stats } = site(users[user], settings, settings.transfer === 'tar' ? 0o2770 : 0o2750, WEB.gid);
      await ship();
      const sent = await ship();
      if (settings.transfer !== 'git' && user !== 'busybox') expect(sent).toBe(2);
      const strays = stats(join(root, 'releases')).filter(
        ([, stat]) => stat.gid !== WEB.gid || (stat.isDirectory() && !(stat.mode & 0o2000)),
      );
      expect(strays.map(([path]) => path)).toEqual([]);
      expect(await exec('cat', ['current/a/b/same', 'current/a/new 2/deep/file'], { ...WEB, cwd: root })).toBe('same');
    },
  );

  test.for([WAYS[0], WAYS[1], WAYS[3]])(
    "with %j, two users of one group deploy in turn, and prune each other's releases",
    async (settings) => {
      const { root, ship } = site(users.first, settings, 0o2775, users.first.owner.gid);
      for (const user of ['first', 'first', 'second', 'second', 'first']) await ship(users[user]);
      expect(readdirSync(join(root, 'releases'))).toHaveLength(2);
      expect([
        readdirSync(join(root, '.slipway/bin')),
        readdirSync(join(root, '.slipway')).includes('rescued'),
      ]).toEqual([[], false]);
    },
  );

  test.for(WAYS.slice(0, 2))(
    'with %j under a default ACL that leaves others out, only changes are sent',
    async (settings) => {
      const { root, ship } = site(users.first, settings, 0o750, users.first.owner.gid);
      await exec((await tool('acl')).path, ['-m', `u:${WEB.uid}:rx,d:u:${WEB.uid}:rx,d:o::-`, root]);
      await ship();
      expect([await ship(), await ship()]).toEqual([2, 2]);
      const read = ['current/a/b/same', 'current/a/new 3/deep/file', 'current/a/run'];
      expect(await exec('cat', read, { ...WEB, cwd: root })).toBe('same');
      await expect(exec('cat', read, { uid: 34, gid: 34, cwd: root })).rejects.toThrow();
    },
  );
});
