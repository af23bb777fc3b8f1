import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, readTree, startNode } from '../support/index.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

const files = {
  'index.html': 'one\n',
  'config.php': 'a\n',
  'cache/view.php': 'b\n',
  'logs/app.log': 'c\n',
  REVISION: 'mine\n',
};

/** Deploys plainly, then with `manifest`, and expects the first release to be the same in content and mode. */
async function expectUntouchedBy(manifest) {
  const project = createProject({ nodes: [node], files, git: true });
  await mustRunCli(project, ['deploy']);
  const old = project.path(node, 'releases', project.live(node));
  const look = () => Object.entries(readTree(old)).map(([path, what]) => [path, what, lstatSync(join(old, path)).mode]);
  const before = look();

  project.configure(manifest);
  project.commit();
  await mustRunCli(project, ['deploy']);
  expect(look()).toEqual(before);
  return project;
}

test.each(['auto', 'rsync', 'tar'])(
  'a task that edits files in place leaves the old release alone: %s',
  async (transfer) => {
    const run = 'echo more >> config.php; : > cache/view.php; chmod -R o-rwx .; rm index.html';
    const project = await expectUntouchedBy({ transfer, hooks: { update: [{ run }] } });
    expect(project.served(node, 'config.php')).toBe('a\nmore\n');
  },
);

test('so does all that Slipway itself does, and writing to shared and writable paths', async () => {
  const project = await expectUntouchedBy({
    shared: { dirs: ['logs'], files: ['config.php'] },
    writable: ['cache', 'logs'],
    hooks: { update: [{ run: 'for file in config.php logs/app.log cache/view.php; do echo more >> $file; done' }] },
  });
  expect(project.served(node, 'logs/app.log')).toBe('c\nmore\n');
  expect(lstatSync(project.path(node, 'current/index.html')).nlink).toBe(1);
});
