import { randomBytes } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { locks, note, notes, ship } from '../deploy/trace.js';
import { canMount, createProject, isRoot, runAction, start, startNode, tempDir } from '../support/index.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

/** A small disk in a mount namespace of its own, which others reach through /proc for as long as its holder lives. */
async function smallDisk() {
  const folder = tempDir('disk');
  const script = 'mount -t tmpfs -o size=256k none "$0" && echo mounted && exec sleep 600';
  const holder = start('unshare', ['--mount', 'sh', '-c', script, folder]);
  await holder.waitForOutput('mounted');
  return `/proc/${holder.child.pid}/root${folder}`;
}

/** Deploys with the runner's own files on a disk that a hook of this event fills. */
async function deployWhileFilling(event, hooks = {}) {
  const [project, disk] = [createProject({ nodes: [node] }), await smallDisk()];
  await ship(project, 'one');
  const fill = { local: 'cat /dev/zero >> "$RUNNER_TEMP/filler" || true' };
  project.configure({ hooks: { [event]: fill, 'deploy.failed': note('failed'), ...hooks } });
  project.write({ 'index.html': 'two', big: randomBytes(100_000).toString('hex') });
  const result = await runAction(project, { env: { RUNNER_TEMP: disk, TMPDIR: disk }, outputFile: '/dev/full' });
  expect(result.output + result.post.output).not.toMatch(/Unexpected error|\bat .*\.js:\d/);
  expect([locks(project), result.post.code]).toEqual([[], 0]);
  return { ...result, page: project.served(node), notes: notes(project, node) };
}

describe.skipIf(!isRoot || !canMount)("when the runner's disk fills", () => {
  test('before the files are packed, the run fails in order and says why', async () => {
    const { code, page, notes, output } = await deployWhileFilling('package');
    expect([code, page, notes]).toEqual([1, 'one', ['failed']]);
    expect(output).toMatch(/::error::.*The disk of the machine that Slipway runs on is full/);
  });

  test("a task's own failure is still the error, and the node is put back", async () => {
    const verify = { run: 'if grep -q two index.html; then echo unhealthy; exit 1; fi' };
    const { code, page, notes, output } = await deployWhileFilling('switch.after', { verify });
    expect([code, page, notes]).toEqual([1, 'one', ['failed']]);
    expect(output).toMatch(/::error::.*unhealthy/);
  });

  test('after the files are sent, the deploy succeeds, and the post step does not undo it', async () => {
    const { code, page, notes, output } = await deployWhileFilling('verify');
    expect([code, page, notes]).toEqual([0, 'two', []]);
    expect(output).toContain('the post step may not be able to finish its work');
    expect(output).toContain('::warning::The outputs were not set.');
  });
});
