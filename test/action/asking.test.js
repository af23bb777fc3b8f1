import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/index.js';
import { said, useJob } from './job.js';
import { fromExample } from './workflow.js';

const job = useJob(1);
const site = (options) => createProject({ nodes: job.nodes, git: true, ...options });
const head = (project) => project.git('rev-parse', 'HEAD');
const ending = (result) => [result.outputs.result, ...said(result, 'notice'), ...said(result, 'error')].join(' ');

/** Runs the Action on a deployment of the checked-out commit, or on a status of it if `state` is given. */
async function onDeployment(project, inputs, { state, ...fields }, env) {
  const { statuses, ...deployment } = job.api.addDeployment({ sha: head(project), ...fields });
  const event = { action: 'created', deployment, deployment_status: state && { state } };
  const result = await job.run(project, inputs, { eventName: state ? 'deployment_status' : 'deployment', event, env });
  return `${ending(result)} [${statuses.map((status) => status.state)}]`;
}

test('an event that asks for nothing is skipped, unless the step has a command', async () => {
  const project = site();
  const on = async (eventName, event, inputs) =>
    ending(await job.run(project, { stage: 'production', ...inputs }, { eventName, event }));
  expect(await on('watch', { action: 'started' })).toMatch(/^skipped .*watch event \(started\).*"command: deploy"/s);
  expect(await on('release', { action: 'edited', release: {} })).toMatch(/^skipped .*\(edited\)/);
  expect(await on('release', { action: 'deleted', release: {} }, { command: 'deploy' })).toMatch(/^skipped/);
  expect(project.live(job.nodes[0])).toBeUndefined();
  expect(await on('watch', { action: 'started' }, { command: 'deploy' })).toBe('deployed');
  expect(await on('repository_dispatch', { action: 'content-changed' })).toBe('deployed');
});

test("of another environment's deployment, only the success starts a stage", async () => {
  const project = site();
  const on = (fields, inputs) =>
    onDeployment(project, { stage: 'production', ...inputs }, { environment: 'staging', ...fields });
  expect(await on({ state: 'pending' })).toMatch(/^skipped .*staging is pending/);
  expect(await on({ state: 'queued' }, { command: 'rollout' })).toMatch(/^skipped .*staging is queued/);
  expect(await on({})).toMatch(/^skipped .*is for staging/);
  expect(await on({ state: 'success', transient_environment: true })).toMatch(/^skipped .*is transient/);
  expect(project.live(job.nodes[0])).toBeUndefined();
  expect(await on({ state: 'success' })).toBe('deployed []');
  expect(await on({ environment: 'live', production_environment: true })).toBe('deployed []');
  expect(await on({ environment: 'production', state: 'queued' })).toBe('deployed [in_progress,success]');
});

test('a deployment with another task is left to whoever does that task', async () => {
  const project = site();
  const request = { environment: 'production', task: 'deploy:migrations' };
  expect(await onDeployment(project, {}, request)).toMatch(/^skipped .*deploy:migrations.* \[\]$/s);
  expect(await onDeployment(project, { manifest: 'missing.yml' }, request)).toMatch(/^failed .* \[\]$/s);
  expect(project.live(job.nodes[0])).toBeUndefined();
  expect(await onDeployment(project, { command: 'deploy' }, request)).toBe('deployed [in_progress,success]');
});

test('a deployment of a bare commit goes to a stage with `branch` if the commit is on that branch', async () => {
  const project = site({ stage: { branch: 'main' } });
  const main = head(project);
  project.git('checkout', '--quiet', '--detach');
  project.git('branch', '--quiet', '-D', 'main');
  const side = project.commit({ 'index.html': 'side\n' });
  Object.assign(job.api, { history: [main, side], branches: { main } });
  const on = () => onDeployment(project, {}, { environment: 'production' }, { GITHUB_REF: '' });
  expect(await on()).toMatch(/^failed .*only from main.*\[failure\]$/s);
  project.git('checkout', '--quiet', main);
  expect([await on(), project.served(job.nodes[0])]).toEqual(['deployed [in_progress,success]', 'one\n']);
});

test('a pre-release reaches every stage but production, unless the step asks for that', async () => {
  const { project, run, served } = fromExample(job, 'tags', {
    change(manifest) {
      const { production } = manifest.stages;
      manifest.stages = { staging: { ...production, path: `${production.path}-staging` }, production };
    },
  });
  project.git('tag', 'v2.0.0-rc.1');
  const event = { action: 'published', release: { tag_name: 'v2.0.0-rc.1', prerelease: true } };
  const publish = async (inputs) =>
    ending(await run('release.yml', 'release', event, { ref: 'refs/tags/v2.0.0-rc.1', inputs }));
  Object.assign(job.api, { history: [head(project)], branches: { main: head(project) } });

  expect(await publish({ stage: 'production' })).toMatch(
    /^skipped .*v2.0.0-rc.1 is a pre-release.*"prerelease: true"/s,
  );
  expect(await publish({ command: 'rollout' })).toMatch(/^deployed .*production.*is a pre-release/s);
  expect([served('production-staging'), existsSync(project.path(job.nodes[0], 'production'))]).toEqual([
    'main\n',
    false,
  ]);
  expect([await publish({ stage: 'production', prerelease: 'true' }), served('production')]).toEqual([
    'deployed',
    'main\n',
  ]);
});
