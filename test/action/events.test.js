import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { createProject, runCli, tempDir } from '../support/index.js';
import { said, useJob } from './job.js';

const webhooks = createRequire(import.meta.url)('@octokit/webhooks-examples');
const example = (name) => structuredClone(webhooks.find((hook) => hook.name === name).examples[0]);

const job = useJob(1);
const site = (options) => createProject({ nodes: job.nodes, git: true, ...options });
const head = (project) => project.git('rev-parse', 'HEAD');
const served = (project) => project.live(job.nodes[0]) && project.served(job.nodes[0]);
const ending = (result) => [result.code, ...said(result, 'notice'), ...said(result, 'error')].join(' ');

test('a checkout of another owner is read, and one that git cannot read makes no release', async () => {
  const project = site({ stage: { branch: 'main' } });
  const main = head(project);
  // git's own switch for behaving as in a container job.
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GITHUB_SHA: main };
  await job.must(project, {}, { env });
  const newer = project.commit({ 'index.html': 'two\n' });
  await job.must(project, {}, { env });
  expect(job.api.active('production')).toMatchObject([{ sha: newer }]);

  project.git('checkout', '--quiet', '-b', 'feature');
  project.commit({ 'index.html': 'feature\n' });
  expect(ending(await job.run(project, {}, { env }))).toMatch(/^2 .*this is the branch feature/);
  const outside = await runCli(project, ['deploy'], { env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } });
  expect([outside.code, outside.output]).toEqual([1, expect.stringContaining('safe.directory')]);

  project.write({ '.git/HEAD': 'damaged\n' });
  const broken = { env: { GITHUB_SHA: main }, event: {} };
  project.git = () => main;
  expect(ending(await job.run(project, {}, broken))).toMatch(/^1 "git .*" failed.*not a git repository/s);
  expect(served(project)).toBe('two\n');
  await job.must(project, { rollback: 'true' }, broken);
  expect(served(project)).toBe('one\n');
});

test('workflow_run is judged by the run that it follows', async () => {
  const project = site();
  const one = head(project);
  const two = project.commit({ 'index.html': 'two\n' });
  job.api.history = [one, two];
  const after = async (id, sha, fields, checkout = sha) => {
    project.git('checkout', '--quiet', checkout);
    const event = example('workflow_run');
    const head_repository = { full_name: job.api.name };
    Object.assign(event.workflow_run, { id, head_sha: sha, conclusion: 'success', head_repository }, fields);
    event.repository.default_branch = 'main';
    return ending(await job.run(project, {}, { eventName: 'workflow_run', event, env: { GITHUB_SHA: two } }));
  };
  expect(await after(2, two, { conclusion: 'failure' })).toMatch(/^0 .*ended in failure/);
  expect(await after(2, two, { head_branch: 'feature' })).toMatch(/^0 .*was on feature/);
  expect(await after(1, one, {}, two)).toMatch(/^0 .*but the checkout is/);
  expect(await after(1, one, { head_repository: { full_name: 'someone/site' } }, two)).toMatch(/^0 .*from a fork/);
  expect(served(project)).toBeUndefined();

  project.configure({}, { branch: 'main' });
  expect([await after(2, two), served(project)]).toEqual(['0', 'two\n']);
  expect(await after(1, one)).toMatch(/^0 .*from a later run/);
  expect(await after(3, one)).toMatch(/^0 .*is newer than/);
  expect(served(project)).toBe('two\n');
});

test('a merge queue deploys only to a stage that the step names', async () => {
  const project = site({ manifest: { previews: { nodes: ['previews.invalid'], path: '/srv/pr-${{ pr.number }}' } } });
  const on = (inputs) => job.must(project, inputs, { eventName: 'merge_group', event: example('merge_group') });
  for (const inputs of [{}, { command: 'preview' }]) expect((await on(inputs)).outputs.result).toBe('skipped');
  expect(served(project)).toBeUndefined();
  expect((await on({ stage: 'production' })).outputs.result).toBe('deployed');
});

test('a deployment event picks the stage, and its own deployment gets the statuses', async () => {
  const project = site({
    manifest: ({ entry }) => ({
      hooks: { update: ['broken'] },
      tasks: { broken: { run: 'exit 1' } },
      stages: {
        live: { environment: 'Production', nodes: [entry(job.nodes[0])] },
        other: { nodes: ['other.invalid'], path: '/srv/x' },
      },
    }),
  });
  const request = async (eventName, environment, inputs, fields) => {
    const { statuses, ...deployment } = job.api.addDeployment({ environment, sha: head(project), ...fields });
    const event = {
      ...example(eventName),
      deployment,
      workflow_run: eventName === 'deployment' ? null : { head_sha: head(project) },
    };
    const result = await job.run(project, { skip: 'broken', ...inputs }, { eventName, event });
    return [result.outputs.result, statuses.map(({ state }) => state).join()];
  };
  expect(await request('deployment', 'Production')).toEqual(['deployed', 'in_progress,success']);
  expect(await request('deployment_status', 'Production')).toEqual(['deployed', 'in_progress,success']);
  expect(job.api.states()).toEqual(['inactive', 'success']);
  expect(await request('deployment', 'Production', { nodes: 'none' })).toEqual(['failed', 'failure']);
  expect(await request('deployment', 'github-pages')).toEqual(['skipped', '']);
  expect(await request('deployment', 'other', { stage: 'live' })).toEqual(['skipped', '']);

  await job.must(project, { stage: 'live', skip: 'broken' });
  const { payload } = job.api.deployments.at(-1);
  expect(await request('deployment', 'Production', {}, { payload })).toEqual(['skipped', '']);
});

test("a fork's pull request that was checked out for a comment is refused, as is one that cannot be looked up", async () => {
  const project = site();
  const main = head(project);
  const event = example('issue_comment');
  Object.assign(event.issue, { number: 7, pull_request: {} });
  const on = () =>
    job.run(project, { stage: 'production' }, { eventName: 'issue_comment', event, env: { GITHUB_SHA: main } });
  const sha = project.commit({ 'index.html': 'theirs\n' });
  job.api.setPull(7, { sha, from: 'someone/site' });
  expect(ending(await on())).toMatch(/^2 .*would be handed the SSH key/);
  job.api.setPull(7, { sha });
  job.api.permissions['pull-requests'] = undefined;
  expect(ending(await on())).toMatch(/^2 .*pull-requests: read/s);
  expect(served(project)).toBeUndefined();
  job.api.permissions['pull-requests'] = 'read';
  expect([ending(await on()), served(project)]).toEqual(['0', 'theirs\n']);
});

test("a shallow checkout's changelog comes from GitHub", async () => {
  const project = site({ manifest: { hooks: { update: [{ run: 'echo "${{ git.changelog }}" > changes' }] } } });
  await job.must(project);
  job.api.history = [head(project), project.commit({}, 'Second'), project.commit({}, 'Third')];
  job.api.messages = { [job.api.history[1]]: 'Second\n\nWhy.', [job.api.history[2]]: 'Third' };
  const dir = `${tempDir()}/work`;
  project.git('clone', '--quiet', '--depth=1', `file://${project.dir}`, dir);
  await job.must({ ...project, dir });
  expect(project.served(job.nodes[0], 'changes')).toMatch(/^- Third \(tester, \w{7}\)\n- Second \(tester, \w{7}\)\n$/);
});
