import { readdirSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { createProject, waitFor } from '../support/index.js';
import { HOLD, hold, letGo, useJob } from './job.js';

const job = useJob(2);
afterEach(() => letGo(job.nodes));

const served = (project) => job.nodes.map((node) => project.served(node));
const locks = (project) => job.nodes.flatMap((node) => readdirSync(project.path(node, '.slipway/lock')));
const connections = () => job.nodes.map((node) => node.log().match(/Accepted publickey/g).length);

/** Deploys once, then starts a second deploy and waits until it is held at that event. */
async function heldAt(event, task = HOLD) {
  const project = createProject({ nodes: job.nodes, git: true });
  await job.must(project);
  project.configure({ hooks: { [event]: [task] } });
  project.commit({ 'index.html': 'two\n' });
  await hold(job.nodes);
  const main = await job.start(project);
  await main.waitForOutput(/\] holding/);
  if (event !== 'package') await waitFor(() => job.api.states()[1] === 'in_progress');
  return { project, main };
}

test('SIGINT: the main step puts the nodes back, unlocks and closes the deployment', async () => {
  const { project, main } = await heldAt('verify');
  expect(served(project)).toEqual(['two\n', 'two\n']);
  main.kill('SIGINT');
  main.kill('SIGTERM');
  expect(await main.done).toMatchObject({ code: 1, outputs: { result: 'failed' } });
  expect([served(project), locks(project)]).toEqual([['one\n', 'one\n'], []]);
  expect(job.api.deployments[1].statuses.at(-1)).toMatchObject({
    state: 'error',
    description: 'Cancelled. The stage was put back',
  });

  const [before, requests] = [connections(), job.api.requests.length];
  expect(await main.post()).toMatchObject({ code: 0, output: '' });
  expect([connections(), job.api.requests.length]).toEqual([before, requests]);
});

test.each([
  ['package', 'one\n', ['success', 'error']],
  ['verify', 'one\n', ['success', 'error']],
  ['cleanup', 'two\n', ['inactive', 'success']],
])('SIGKILL in %s: the post step finishes the job', async (event, text, states) => {
  const { project, main } = await heldAt(event);
  main.kill('SIGKILL');
  await main.done;
  expect(locks(project)).toHaveLength(2);

  const post = await main.post();
  expect(post.code, post.output).toBe(0);
  expect([served(project), locks(project), job.api.states()]).toEqual([[text, text], [], states]);
});

test('SIGKILL, and a node that cannot be reached: the post step fails, and GitHub names the node', async () => {
  const { project, main } = await heldAt('verify');
  main.kill('SIGKILL');
  await main.done;
  project.configure({ ssh: { retries: 0 } });
  await job.nodes[1].stop();
  const post = await main.post().finally(() => job.nodes[1].start());

  expect([post.code, served(project)]).toEqual([3, ['one\n', 'two\n']]);
  expect(job.api.states()).toEqual(['success', 'error']);
  expect(job.api.deployments[1].statuses.at(-1).description).toContain('may still be live on web2');
});

test('SIGKILL, and the manifest gone: the deployment is still closed', async () => {
  const { project, main } = await heldAt('migrate');
  main.kill('SIGKILL');
  await main.done;
  project.git('rm', '--quiet', 'slipway.yml');
  expect((await main.post()).code).toBe(2);
  expect(job.api.states()).toEqual(['success', 'error']);
});

test('in a container job, where no signal arrives: the post step cancels the main step, and waits for it', async () => {
  const { project, main } = await heldAt('verify');
  const post = await main.post({ abandon: true });
  expect([post.code, (await main.done).code], post.output).toEqual([0, 1]);
  expect([served(project), locks(project)]).toEqual([['one\n', 'one\n'], []]);
  expect(job.api.deployments[1].statuses).toMatchObject([{}, { description: 'Cancelled. The stage was put back' }]);
});

test("in nested composite actions, the post step has another action's inputs, and still finishes", async () => {
  const { project, main } = await heldAt('verify');
  main.kill('SIGKILL');
  const env = {
    INPUT_MANIFEST: 'other.yml',
    'INPUT_WORKING-DIRECTORY': 'other',
    INPUT_COMMAND: 'x',
    INPUT_STAGES: 'a',
  };
  const post = await main.post({ env });
  expect([post.code, served(project), job.api.states()], post.output).toEqual([
    0,
    ['one\n', 'one\n'],
    ['success', 'error'],
  ]);
});
