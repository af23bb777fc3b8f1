import { readdirSync, renameSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startCli, startNode, startNodes, waitFor } from '../support/index.js';
import { hold, holding, locks, note, notes, release, served, ship, sleepers } from './trace.js';

let nodes;
beforeAll(async () => {
  nodes = await startNodes(2);
});

/** The second at which the holder's lease on a node ends. */
function leaseEnd(project, node) {
  const names = readdirSync(project.path(node, '.slipway/lock'), { recursive: true });
  return Number(/until\.(\d+)/.exec(names.join())[1]);
}

test('is held to the last hook, and says who holds it', async () => {
  const project = createProject({ nodes });
  const env = { GITHUB_ACTOR: 'octocat', GITHUB_REPOSITORY: 'acme/shop', GITHUB_RUN_ID: '42' };
  const first = await holding(project, 'one', { event: 'deploy.after', lock: { wait: '0s' }, env });

  const { code, stderr } = await runCli(project, ['deploy']);
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /is locked by octocat \(deploy, since .*https:\/\/github.com\/acme\/shop\/actions\/runs\/42\)/,
  );
  expect((await runCli(project, ['status'])).stdout).toContain('Locked by octocat');
  release(project);
  expect([(await first.done).code, locks(project)]).toEqual([0, []]);
});

test('a second run waits, and a holder that is only busy here keeps its lock past the lease', async () => {
  const project = createProject({ nodes });
  const task = { local: 'echo waiting; until [ -e "$HOME/go" ]; do sleep 0.05; done' };
  const first = await holding(project, 'one', { task, lock: { lease: '10s' } });
  project.write({ 'index.html': 'two' });
  const second = await startCli(project, ['deploy']);
  await second.waitForOutput('Waiting up to');
  const began = await waitFor(() => leaseEnd(project, nodes[0]));
  await waitFor(() => leaseEnd(project, nodes[0]) > began + 11);
  expect(second.output).not.toContain('Release');

  project.write({ '../home/go': '' });
  expect([(await first.done).code, (await second.done).code, served(project)]).toEqual([0, 0, ['two', 'two']]);
});

test("a dead holder's lock frees itself, but not while its task runs", async () => {
  const project = createProject({ nodes });
  const task = { run: `${hold().run}; ${note('task ended').run}` };
  const first = await holding(project, 'one', { task, lock: { lease: '1s' } });
  first.kill('SIGKILL');
  await first.done;

  project.configure({ hooks: { initialize: note('second run') } });
  const second = await startCli(project, ['deploy']);
  await second.waitForOutput('Waiting up to');
  await waitFor(() => nodes.every((node) => leaseEnd(project, node) + 1 < Date.now() / 1000));
  // Nothing tells when the second run has tried again, so a third one tries now.
  project.configure({ lock: { wait: '0s' } });
  expect((await runCli(project, ['deploy'])).stderr).toContain('is locked by');
  release(project);
  expect((await second.done).code).toBe(0);
  expect(notes(project, nodes[0])).toEqual(['task ended', 'second run']);
});

test("the runner's clock has no say", async () => {
  const project = createProject({ nodes });
  const first = await holding(project, 'one', { lock: { wait: '1s' } });
  const future =
    'const{now}=Date,D=Date;globalThis.Date=class extends(D){constructor(...a){a.length?super(...a):super(now()+1e10)}static now(){return(now()+1e10)}}';
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(future)}` };
  expect((await runCli(project, ['deploy'], { env })).stderr).toContain('is locked by');
  release(project);
  await first.done;

  await mustRunCli(project, ['deploy'], { env });
  const last = await ship(project, 'three');
  expect(project.live(nodes[0], 'previous') > last).toBe(true);
  await mustRunCli(project, ['rollback']);
  expect(project.live(nodes[0]) > last).toBe(true);
});

test('a holder that lost its lock cannot switch', async () => {
  const project = createProject({ nodes });
  await ship(project, 'one');
  const task = { local: 'echo waiting; until [ -e "$HOME/go" ]; do sleep 0.05; done' };
  const first = await holding(project, 'two', { event: 'switch.before', task, lock: { lease: '1s' } });
  first.kill('SIGSTOP');
  await ship(project, 'three');
  project.write({ '../home/go': '' });
  first.kill('SIGCONT');

  const { code, stderr } = await first.done;
  expect([code, served(project)]).toEqual([1, ['three', 'three']]);
  expect(stderr).toContain('no longer holds the lock');
});

test('losing the lock on one node puts the others back', async () => {
  const project = createProject({ nodes });
  await ship(project, 'one');
  const task = { local: 'echo waiting; until [ -e "$HOME/go" ]; do sleep 0.05; done' };
  const run = await holding(project, 'two', { event: 'switch.before', task });
  renameSync(project.path(nodes[1], '.slipway/lock'), project.path(nodes[1], '.slipway/taken'));
  project.write({ '../home/go': '' });
  expect([(await run.done).code, served(project)]).toEqual([1, ['one', 'one']]);
});

test('runs that list the nodes in opposite orders all get their turn', async () => {
  const project = createProject({ nodes });
  const entries = nodes.map((node) => project.entry(node));
  const hooks = { initialize: note('in $SLIPWAY_RELEASE'), cleanup: note('out $SLIPWAY_RELEASE') };
  const manifest = (list) => JSON.stringify({ hooks, stages: { production: { nodes: list } } });
  project.write({ 'a.yml': manifest(entries), 'b.yml': manifest(entries.toReversed()) });
  const runs = await Promise.all(['a', 'b', 'a', 'b'].map((name) => runCli(project, ['deploy', '-m', `${name}.yml`])));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  const lines = notes(project, nodes[0]);
  expect(lines).toEqual(
    lines.filter((line) => line.startsWith('in')).flatMap((line) => [line, line.replace('in', 'out')]),
  );
  expect(notes(project, nodes[1])).toEqual(lines);
});

test("unlock ends the holder's tasks and frees the lock", async () => {
  const project = createProject({ nodes });
  const first = await holding(project, 'one', { task: { run: 'echo waiting; sleep 777' } });
  const { stdout } = await mustRunCli(project, ['unlock']);
  expect(stdout).toContain('[web1] Freed the lock of tester (deploy');
  expect([sleepers(project), locks(project), (await first.done).code]).toEqual([[], [], 1]);
  expect((await mustRunCli(project, ['unlock'])).stdout).toContain('Not locked');
});

test('a run whose release was rolled back under it does not report success', async () => {
  const project = createProject({ nodes });
  await ship(project, 'one');
  const task = { local: 'echo waiting; until [ -e "$HOME/go" ]; do sleep 0.05; done' };
  const run = await holding(project, 'two', { event: 'verify', task });
  for (const command of ['unlock', 'rollback']) await mustRunCli(project, [command]);
  project.write({ '../home/go': '' });
  expect([(await run.done).code, served(project)]).toEqual([1, ['one', 'one']]);
});

test('a task outlives the idle channels that a server closes', async () => {
  const node = await startNode({ config: ['ChannelTimeout session*=6s', 'LogLevel VERBOSE'] });
  const hooks = { migrate: { run: 'until [ -e ${{ paths.root }}/go ]; do echo working; sleep 0.4; done' } };
  const project = createProject({ nodes: [node], manifest: { hooks, lock: { lease: '2s' } } });
  const run = await startCli(project, ['deploy']);
  await run.waitForOutput('[web1] working');
  // These two are the spare channels.
  await waitFor(() => node.log().match(/seconds of inactivity/g).length >= 2, { what: node.log });
  release(project);
  expect((await run.done).code, run.output).toBe(0);
  expect(node.log().match(/Accepted publickey/g)).toHaveLength(1);
});
