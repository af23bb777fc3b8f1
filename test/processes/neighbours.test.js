import { chmodSync, chownSync, existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, isRoot, mustRunCli, runCli, start, startNode, waitFor } from '../support/index.js';
import { processIds } from '../support/processes.js';
import { MANAGERS } from './managers.js';
import { runningIn, startPm2Node } from './rig.js';

describe.each(MANAGERS)('under %s', (_, startManagedNode) => {
  let node;
  beforeAll(async () => {
    node = await startManagedNode();
  });

  test('a process inherits nothing from its manager, and no command line shows its variables', async () => {
    const run = `node -e 1; env > ~/env; sh -c 'ls /proc/$$/fd; :' > ~/open; touch ~/up; sleep 1000`;
    const processes = { jobs: { run, env: { URL: '${{ env.DATABASE_URL }}' } } };
    const project = createProject({ nodes: [node], manifest: { processes } });
    const value = `postgres://app:${Math.random()}@db`;
    await mustRunCli(project, ['deploy'], { env: { DATABASE_URL: value } });
    await waitFor(() => existsSync(node.file('up')));
    const names = node.read('env').match(/^\w+(?==)/gm);
    const expected = /^(SLIPWAY_\w+|URL|PATH|HOME|USER|LOGNAME|SHELL|LANG|TMPDIR|XDG_RUNTIME_DIR|PWD|OLDPWD)$/;
    expect(names.filter((name) => !expected.test(name))).toEqual([]);
    expect([node.read('env'), node.read('open')]).toEqual([expect.stringContaining(`URL=${value}\n`), '0\n1\n2\n']);
    const commandLine = (pid) => {
      try {
        return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
      } catch {
        return '';
      }
    };
    expect(
      processIds()
        .map(commandLine)
        .filter((line) => line.includes(value)),
    ).toEqual([]);
  });

  test('a process that prints one huge line and crashes fails the run', async () => {
    // Only its first start prints, so that the manager's next one does not bury the reason.
    const run = `mkdir ~/once 2>/dev/null || exec sleep 1000; head -c 100000000 /dev/zero | tr '\\0' x; echo; echo out of memory`;
    const processes = { web: { run, listen: 'socket', ready: { timeout: '4m' } } };
    const { code, stderr } = await runCli(createProject({ nodes: [node], manifest: { processes } }), ['deploy']);
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('exited before it was ready. Its last output:\n  out of memory'),
    ]);
  });
});

test("pm2's saved list keeps other applications, running or not", async () => {
  const node = await startPm2Node();
  node.write({ 'theirs.js': 'setInterval(() => {}, 1000);' });
  await node.run('pm2 start theirs.js --name theirs; pm2 save; pm2 kill; pm2 ls; pm2 start theirs.js --name unsaved');
  const saved = () => JSON.parse(node.read('.pm2/dump.pm2'));
  const [theirs] = saved();
  const project = createProject({ nodes: [node], manifest: { processes: { jobs: 'sleep 1000' } } });
  for (const id of ['one', 'two']) await mustRunCli(project, ['deploy', '--release', id]);
  expect(saved()).toEqual([theirs, expect.objectContaining({ name: expect.stringMatching(/-jobs-two$/) })]);
});

test("a preview's processes have ended when its teardown hooks run, and come back if one fails", async () => {
  const node = await startPm2Node();
  // Like dropdb, flock refuses while the process holds the file open.
  const teardown = { run: 'flock -n ~/database true && [ -e ~/allowed ]', once: true };
  const project = createProject({
    ...{ nodes: [node], git: true },
    manifest: ({ entry, path }) => ({
      ...{ processes: { jobs: 'flock ~/database sleep 1000' }, hooks: { teardown }, stages: {} },
      previews: { nodes: [entry(node, { path: undefined })], path: `${path(node)}/pr-\${{ pr.number }}` },
    }),
  });
  const preview = { path: (_, ...path) => project.path(node, 'pr-7', ...path) };
  await mustRunCli(project, ['preview', '7']);
  expect((await runCli(project, ['preview', '7', '--remove'])).code).toBe(1);
  await waitFor(() => runningIn(preview, node, /^sleep/).length === 1);
  node.write({ allowed: '' });
  await mustRunCli(project, ['preview', '7', '--remove']);
  expect([existsSync(preview.path(node)), JSON.parse(node.read('.pm2/dump.pm2'))]).toEqual([false, []]);
});

test.skipIf(!isRoot)("a second user is refused before any change where the processes are the first one's", async () => {
  const [first, second] = await Promise.all([startPm2Node(), startNode({ uid: 65533, user: 'other' })]);
  const project = createProject({ nodes: [first, second], manifest: false });
  first.write({ 'team/': '' });
  chownSync(first.file('team'), first.owner.uid, first.owner.gid);
  chmodSync(first.file('team'), 0o2775);
  const as = (node) =>
    project.configure(
      { processes: { jobs: 'sleep 1000' } },
      { nodes: [project.entry(node, { path: first.file('team') })] },
    );
  as(first);
  await mustRunCli(project, ['deploy', '--release', 'one']);
  as(second);
  const { code, stderr } = await runCli(project, ['deploy', '--release', 'two']);
  expect([code, stderr, existsSync(first.file('team/releases/two'))]).toEqual([
    1,
    expect.stringContaining('belong to the user'),
    false,
  ]);
});

test('a lock frees itself although its job ids belong to strangers, and unlock ends none of them', async () => {
  const node = await startNode();
  const project = createProject({
    nodes: [node],
    manifest: { hooks: { migrate: { run: 'ls ../../.slipway/lock/* > ~/entry' } } },
  });
  await mustRunCli(project, ['deploy']);
  const [, , stamp, boot] = /^job\..*/m.exec(node.read('entry'))[0].split('.');
  const stranger = start('sleep', ['1000'], { detached: true, ...(isRoot ? node.owner : {}) });
  // Older versions noted no stamp.
  const jobs = [stranger.child.pid, 0, 1].flatMap((pid) => [`job.${pid}.${stamp}.${boot}`, `job.${pid}.${boot}`]);
  const leaveLock = () =>
    node.write(
      Object.fromEntries([...jobs, 'until.1'].map((name) => [project.path(node, '.slipway/lock/dead-0', name), ''])),
    );

  project.configure({ lock: { wait: '0s' } });
  leaveLock();
  await mustRunCli(project, ['deploy']);
  leaveLock();
  await mustRunCli(project, ['unlock']);
  expect(readFileSync(`/proc/${stranger.child.pid}/stat`, 'utf8')).toMatch(/\(sleep\) S /);
});
