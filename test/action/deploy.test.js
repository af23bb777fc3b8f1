import { expect, test } from 'vitest';
import { createProject, mustRunCli } from '../support/index.js';
import { said, useJob } from './job.js';

const job = useJob(2);
const site = (options) => createProject({ nodes: job.nodes, git: true, ...options });
const served = (project) => job.nodes.map((node) => project.served(node));
const activeCommits = (environment = 'production') => job.api.active(environment).map(({ sha }) => sha);

test('two servers are deployed to, recorded and rolled back', async () => {
  const project = site({ stage: { url: 'https://example.com' } });
  const one = project.git('rev-parse', 'HEAD');
  const first = await job.must(project);
  const two = project.commit({ 'index.html': 'two\n' }, 'Say two');
  const second = await job.must(project, { rollback: 'false' });

  expect(served(project)).toEqual(['two\n', 'two\n']);
  expect(second.outputs).toMatchObject({
    result: 'deployed',
    release: project.live(job.nodes[0]),
    'previous-release': first.outputs.release,
    url: 'https://example.com',
    'deployment-id': String(job.api.deployments[1].id),
  });
  expect(JSON.parse(second.outputs.nodes).map(({ name, status }) => [name, status])).toEqual([
    ['web1', 'switched'],
    ['web2', 'switched'],
  ]);
  expect(job.api.deployments[1]).toMatchObject({
    sha: two,
    production_environment: true,
    payload: {
      release: second.outputs.release,
      nodes: ['web1', 'web2'],
      timings: { phases: { transfer: expect.any(Number) } },
    },
    statuses: [{ state: 'in_progress' }, { state: 'success', environment_url: 'https://example.com' }],
  });
  expect(said(second, 'group')).toEqual(expect.arrayContaining(['initialize', 'transfer', 'switch']));
  expect(said(second, 'group')).not.toContain('migrate');
  expect(second.output).toMatch(/::endgroup::\n<== transfer done in [\d.]+s/);
  for (const text of [`/compare/${one}...${two}`, 'Say two', '| `web2` |', `rollback: ${first.outputs.release}`]) {
    expect(second.summary).toContain(text);
  }
  expect([said(second, 'warning'), second.post.output]).toEqual([[], '']);

  const back = await job.must(project, { rollback: 'true' }, { eventName: 'workflow_dispatch' });
  expect(back.outputs).toMatchObject({ result: 'rolled-back', release: first.outputs.release });
  expect(served(project)).toEqual(['one\n', 'one\n']);
  expect([activeCommits(), job.api.states()]).toEqual([[one], ['inactive', 'inactive', 'success']]);

  await job.must(project, { rollback: two.slice(0, 8) });
  expect([served(project), activeCommits()]).toEqual([['two\n', 'two\n'], [two]]);
  const status = await job.must(project, { command: 'status' });
  expect(status.outputs).toMatchObject({ result: 'done', release: second.outputs.release });
});

test('a failed check puts the nodes back, and the earlier deployment stays active', async () => {
  const project = site({ manifest: { hooks: { verify: [{ run: 'grep -q one index.html' }] } } });
  await job.must(project);
  project.commit({ 'index.html': 'broken\n' });
  const failed = await job.run(project);

  expect([failed.code, failed.outputs.result, failed.post.output]).toEqual([1, 'failed', '']);
  expect(served(project)).toEqual(['one\n', 'one\n']);
  expect(job.api.states()).toEqual(['success', 'failure']);
  expect(job.api.deployments[1].statuses.at(-1).description).toBe('Failed in verify. The stage was put back');
  expect(said(failed, 'error')).toEqual([expect.stringContaining('grep -q one')]);
});

test('an old run is not put over a newer one, unless forced', async () => {
  const project = site();
  const old = project.git('rev-parse', 'HEAD');
  project.commit({ 'index.html': 'two\n' });
  await job.must(project);
  project.git('checkout', '--quiet', old);
  const env = { GITHUB_RUN_ID: '5', GITHUB_RUN_ATTEMPT: '2' };

  const rerun = await job.must(project, {}, { env });
  expect([rerun.outputs.result, job.api.deployments.length]).toEqual(['skipped', 1]);
  expect(said(rerun, 'notice')).toEqual([expect.stringContaining('from a later run')]);
  expect(served(project)).toEqual(['two\n', 'two\n']);

  await job.must(project, { force: 'true' }, { env });
  expect([served(project), activeCommits()]).toEqual([['one\n', 'one\n'], [old]]);
});

test('a dry run and `record: false` write nothing to GitHub', async () => {
  const project = site();
  expect((await job.must(project, { 'dry-run': 'true' })).outputs.result).toBe('skipped');
  expect(project.releases(job.nodes[0])).toEqual([]);
  expect((await job.must(project, { record: 'false' })).outputs.result).toBe('deployed');
  expect(job.api.requests).toEqual([]);
});

test('shards prepare, and one job activates, migrates once and records', async () => {
  const project = site({ manifest: { hooks: { migrate: [{ run: 'echo migrating', once: true }] } } });
  const shards = [];
  for (const shard of ['1/2', '2/2'])
    shards.push(await job.must(project, { command: 'prepare', release: 'r7', shard }));
  expect(shards.map(({ outputs }) => outputs.result)).toEqual(['prepared', 'prepared']);
  expect([job.api.deployments, project.live(job.nodes[0])]).toEqual([[], undefined]);

  const activated = await job.must(project, { command: 'activate', release: 'r7' });
  expect(job.nodes.map((node) => project.live(node))).toEqual(['r7', 'r7']);
  expect([...shards, activated].map(({ output }) => output.match(/\] migrating/g)?.length ?? 0)).toEqual([0, 0, 1]);
  expect(job.api.deployments).toMatchObject([{ payload: { release: 'r7', nodes: ['web1', 'web2'] } }]);
  expect(job.api.states()).toEqual(['success']);
});

test('a run on some nodes leaves both deployments active', async () => {
  const project = site();
  await job.must(project);
  project.commit({ 'index.html': 'two\n' });
  await job.must(project, { nodes: 'web2' });
  expect([served(project), job.api.states()]).toEqual([
    ['one\n', 'two\n'],
    ['success', 'success'],
  ]);
  expect((await job.run(project, { command: 'status' })).code).toBe(3);
});

test('a rollout builds once, records each stage, and stops at a failure', async () => {
  const project = site({
    manifest: ({ entry, path }) => ({
      hooks: { package: [{ local: 'echo building' }], verify: [{ run: 'test "$SLIPWAY_STAGE" != canary' }] },
      stages: {
        staging: { nodes: [entry(job.nodes[0])] },
        canary: { nodes: [entry(job.nodes[1])] },
        production: { nodes: [entry(job.nodes[1], { path: `${path(job.nodes[1])}-production` })] },
      },
    }),
  });
  const result = await job.run(project, { command: 'rollout' });
  expect([result.code, result.outputs.result]).toEqual([1, 'failed']);
  expect(result.output.match(/\] building/g)).toHaveLength(1);
  expect(job.api.deployments.map(({ environment }) => environment)).toEqual(['staging', 'canary']);
  expect(job.api.states()).toEqual(['success', 'failure']);
  expect(result.summary.match(/^### .*/gm)).toEqual(['### ✅ Deployed: `staging`', '### ❌ Failed: `canary`']);
});

test('a missing permission is a warning, and an outage is made up for by the post step', async () => {
  const project = site();
  job.api.permissions = { contents: 'read' };
  const refused = await job.must(project);
  expect(said(refused, 'warning')).toEqual([expect.stringMatching(/permissions:\n +deployments: write/)]);

  job.api.reset();
  job.api.addDeployment({ environment: 'production' }, 'success');
  const first = project.git('rev-parse', 'HEAD');
  project.commit({ 'index.html': 'two\n' });
  await job.must(project, { record: 'false' });
  job.api.fail('hang');
  const main = await job.start(project, { rollback: 'true' });
  expect(await main.done).toMatchObject({ code: 0, outputs: { result: 'rolled-back', 'deployment-id': '' } });
  job.api.faults = [];
  await main.post();
  expect([job.api.states(), activeCommits()]).toEqual([['inactive', 'success'], [first]]);
});

test('the CLI records too', async () => {
  const project = site();
  await mustRunCli(project, ['deploy'], { env: { ...job.api.env, GITHUB_TOKEN: job.api.token } });
  expect(activeCommits()).toEqual([project.git('rev-parse', 'HEAD')]);
});
