import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { AttentionError, Cancelled, SlipwayError } from '../../src/errors.js';
import { connectGitHub } from '../../src/github/connect.js';
import { DeploymentRecording } from '../../src/github/recording.js';
import { Reporter } from '../../src/report/reporter.js';
import { startGitHub } from '../support/github.js';
import { waitFor } from '../support/index.js';

const RUN = 'https://github.example/octo/site/actions/runs/7';
const NODES = ['web1', 'web2'];
const sha = (digit) => String(digit).repeat(40);

let api;
let said;
let saved;
beforeAll(async () => {
  api = await startGitHub({ prefix: '/api/v3' });
});
afterAll(() => api.close());
beforeEach(() => {
  api.reset();
  said = [];
  saved = new Map();
});

/** Starts a run as the core does, and takes it as far as the switch. */
async function begin(commit, { kind = 'deploy', nodes = NODES, stage, secret, signal } = {}) {
  const reporter = new Reporter([{ write: (event) => event.text && said.push(event.text) }]);
  if (secret) reporter.redactor.add(secret);
  const context = {
    environment: { ...api.env, GITHUB_TOKEN: api.token },
    checkout: {},
    origin: { run: { url: RUN } },
    reporter,
    signal: signal ?? new AbortController().signal,
  };
  const saveEntry = (key, entry) => (entry ? saved.set(key, structuredClone(entry)) : saved.delete(key));
  const timeline = [];
  reporter.attach({ write: ({ timing }) => timing && timeline.push(timing) });
  const recording = connectGitHub(context, { saveEntry }).recorder.begin({
    stage: {
      name: 'live',
      environment: 'live',
      url: 'https://example.com',
      production: true,
      record: true,
      targets: NODES.map((label) => ({ label })),
      ...stage,
    },
    kind,
    release: { id: 'r1', commit },
    nodes,
    partial: nodes.length < NODES.length,
    timeline,
  });
  for (const phase of ['package', 'transfer', 'switch']) {
    recording.enter?.(phase);
    await reporter.phase(phase, async () => {});
  }
  const result = kind === 'deploy' ? 'deployed' : 'rolled-back';
  return (outcome) => recording.finish({ result, nodes: [], timeline, ...outcome });
}

const run = async (commit, options, outcome) => (await begin(commit, options))(outcome);
const opened = (count) => waitFor(() => api.states().length === count && api.states().at(-1) === 'in_progress');

describe('what is recorded', () => {
  test('one deployment, in progress and then successful', async () => {
    const id = await run(sha(1));
    expect(api.deployments).toMatchObject([
      {
        id,
        sha: sha(1),
        environment: 'live',
        production_environment: true,
        transient_environment: false,
        payload: { release: 'r1', nodes: NODES },
        statuses: [
          { state: 'in_progress', log_url: RUN },
          { state: 'success', log_url: RUN, environment_url: 'https://example.com' },
        ],
      },
    ]);
    expect(Object.keys(api.deployments[0].payload.timings.phases)).toEqual(['package', 'transfer']);
    expect(api.requests[0].headers['x-github-api-version']).toBe('2022-11-28');
    expect([said, saved.size]).toEqual([[], 0]);
  });

  test('nothing, when the stage says so', async () => {
    expect(await run(sha(1), { stage: { record: false } })).toBeUndefined();
    expect(api.requests).toEqual([]);
  });

  test.each([
    [new SlipwayError('no'), 'put-back', 'failure', 'Failed. The stage was put back'],
    [new Cancelled(), 'unchanged', 'error', 'Cancelled. The stage is as it was'],
    [new AttentionError('no'), 'attention', 'error', 'Failed, and may still be live on web2'],
  ])('a failure leaves the earlier deployment active: %s, %s', async (error, status, state, description) => {
    await run(sha(1));
    await run(sha(2), {}, { result: 'failed', error, nodes: [{ name: 'web2', status }] });
    expect(api.states()).toEqual(['success', state]);
    expect(api.deployments[1].statuses.at(-1).description).toBe(description);
  });

  test('a description is cut to what GitHub takes', async () => {
    await run(sha(1), {}, { result: 'failed', nodes: [{ name: '🚀é'.repeat(100), status: 'attention' }] });
    expect(api.states()).toEqual(['error']);
  });

  test('no secret, in the requests or in what is saved', async () => {
    const stage = { url: 'https://example.com/?key=hunter2', targets: [{ label: 'hunter2.example.com' }] };
    const finish = await begin(sha(1), { secret: 'hunter2', stage, nodes: ['hunter2.example.com'] });
    expect(JSON.stringify([...saved.values()])).toMatch(/\*\*\*\.example\.com/);
    expect(JSON.stringify([...saved.values()])).not.toContain('hunter2');
    await finish();
    expect(api.states()).toEqual(['success']);
    expect(JSON.stringify(api.requests)).not.toContain('hunter2');
  });
});

describe('what stays active', () => {
  test('only the latest, in production too, and after a rollback', async () => {
    await run(sha(1));
    await run(sha(2));
    await run(sha(1), { kind: 'rollback' });
    expect(api.states()).toEqual(['inactive', 'inactive', 'success']);
    expect(api.active('live')[0].sha).toBe(sha(1));
  });

  test('a deployment that some node still serves', async () => {
    await run(sha(1), { stage: { production: false } });
    await run(sha(2), { stage: { production: false }, nodes: ['web1'] });
    expect(api.states()).toEqual(['success', 'success']);
    await run(sha(3), { nodes: ['web1'] });
    expect(api.states()).toEqual(['success', 'inactive', 'success']);
    await run(sha(3), { nodes: ['web2'] });
    expect(api.states()).toEqual(['inactive', 'inactive', 'success', 'success']);
  });

  test('other environments, and other stages of the same one', async () => {
    await run(sha(1), { stage: { name: 'us' } });
    await run(sha(1), { stage: { environment: 'staging' } });
    await run(sha(2));
    expect(api.states()).toEqual(['success', 'success', 'success']);
  });

  test('the later run, when the earlier one reports last', async () => {
    const finishFirst = await begin(sha(1));
    await opened(1);
    await run(sha(2));
    await finishFirst();
    expect(api.states()).toEqual(['inactive', 'success']);
  });

  test("not another tool's deployment, even on the second page", async () => {
    api.addDeployment({ environment: 'live', payload: 'not JSON' }, 'success');
    for (let index = 0; index < 101; index++) api.addDeployment({ environment: 'live' }, 'failure');
    const id = await run(sha(1));
    expect(api.active('live').map((deployment) => deployment.id)).toEqual([id]);
  });

  test('a long history is not read again and again', async () => {
    for (let index = 0; index < 30; index++) api.addDeployment({ environment: 'live' }, 'inactive');
    await run(sha(1));
    await run(sha(2));
    api.deployments.at(-2).payload = JSON.stringify(api.deployments.at(-2).payload);
    api.requests.length = 0;
    await run(sha(3));
    expect(api.requests).toHaveLength(10);
  });

  test('what a dead run left in progress is closed', async () => {
    await begin(sha(1));
    await opened(1);
    await run(sha(2));
    expect(api.states()).toEqual(['error', 'success']);
  });

  test("the job's own deployment is left alone, with advice", async () => {
    api.addStatus(api.addDeployment({ environment: 'live' }), { state: 'in_progress', log_url: `${RUN}/job/9` });
    await run(sha(1));
    expect(api.states()).toEqual(['in_progress', 'success']);
    expect(said).toEqual([expect.stringContaining('deployment: false')]);
  });

  test.each([
    ['unknown', undefined, /commit is not known/],
    ['not pushed', sha(9), /may not have been pushed/],
  ])('nothing, when the commit that went live is %s', async (_, commit, warning) => {
    api.unpushed.push(sha(9));
    await run(sha(1));
    expect(await run(commit)).toBeUndefined();
    expect(api.states()).toEqual(['inactive']);
    expect(said).toEqual([expect.stringMatching(warning)]);
  });
});

describe('when GitHub misbehaves', () => {
  test.each(['outage', 'cut', 'lost-reply'])('%s: tried again, without duplicates', async (kind) => {
    api.fail(kind, { operation: 'repos/create-deployment', times: 1 });
    api.fail(kind, { operation: 'repos/create-deployment-status', times: 1 });
    await run(sha(1));
    expect(api.deployments.map(({ statuses }) => statuses.map(({ state }) => state))).toEqual([
      ['in_progress', 'success'],
    ]);
    expect(said).toEqual([]);
  });

  test.each(['rate-limit', 'secondary-limit'])('%s: a short one is waited out', async (kind) => {
    api.fail(kind, { times: 1, seconds: 1 });
    await run(sha(1));
    expect(api.states()).toEqual(['success']);
    expect(api.requests[1].at - api.requests[0].at).toBeGreaterThan(950);
  });

  test("one that outlasts the run's patience is waited out too", async () => {
    api.fail('secondary-limit', { operation: 'repos/create-deployment-status', times: 1, seconds: 5 });
    await run(sha(1), { kind: 'rollback' });
    expect([api.states(), said]).toEqual([['success'], ["GitHub's rate limit holds for 5s. Waiting."]]);
  });

  test('a secondary limit without headers is no missing permission, and a cancellation ends the wait', async () => {
    api.fail('secondary-limit');
    const cancel = new AbortController();
    const finished = run(sha(1), { signal: cancel.signal });
    await waitFor(() => said.length > 0);
    cancel.abort();
    await finished;
    expect(said).toEqual([
      expect.stringContaining('60s. Waiting'),
      expect.stringMatching(/recorded: .*rate limit[^\n]*$/),
    ]);
  });

  test('a long rate limit ends the attempt, and is left to the post step', async () => {
    api.fail('rate-limit', { seconds: 3000 });
    await run(sha(1), { kind: 'rollback' });
    expect(api.requests).toHaveLength(1);
    expect(said).toEqual([expect.stringContaining('rate limit')]);
    expect(saved.size).toBe(1);
  });

  test('a deployment whose statuses GitHub has deleted is retired, not called unfinished', async () => {
    await run(sha(1));
    Object.assign(api.deployments[0], { statuses: [], created_at: '2020-01-01T00:00:00Z' });
    api.addDeployment({ environment: 'live', created_at: '2020-02-01T00:00:00Z' });
    await run(sha(2));
    expect(api.states()).toEqual(['inactive', 'inactive', 'success']);
  });

  test('a missing permission: one request, one warning, and the line to add', async () => {
    api.permissions.deployments = 'read';
    expect(await run(sha(1))).toBeUndefined();
    expect(api.requests).toHaveLength(1);
    expect(said).toEqual([expect.stringMatching(/permissions:\n +deployments: write/)]);
  });

  test('a hang is given up on, and the verdict kept for later', async () => {
    api.fail('hang');
    expect(await run(sha(1), { kind: 'rollback' })).toBeUndefined();
    expect(said).toEqual([expect.stringContaining('did not answer in time')]);
    expect([...saved.values()]).toMatchObject([{ sent: true, verdict: { state: 'success' } }]);
  });

  test('a deployment that is made up for later does not displace its successor', async () => {
    api.fail('outage');
    await run(sha(1), { kind: 'rollback' });
    const [entry] = saved.values();
    api.faults = [];
    await run(sha(2));
    const access = { token: api.token, apiUrl: api.url, owner: 'octo', repo: 'site' };
    const around = { access, reporter: new Reporter([]), signal: new AbortController().signal };
    await new DeploymentRecording(around, entry).close(entry.verdict);
    expect(api.active('live')).toMatchObject([{ sha: sha(2) }]);
  });
});

describe('where the token goes', () => {
  const access = (environment, repositoryUrl) =>
    connectGitHub({ environment, checkout: { repositoryUrl }, origin: {}, reporter: new Reporter([]) })?.access;

  test('to the server of a remote only if that is the configured one', () => {
    const token = { GITHUB_TOKEN: 'token' };
    expect(access({}, 'https://github.com/a/b')).toBeUndefined();
    expect(access(token, 'https://github.com.example/a/b')).toBeUndefined();
    expect(access(token, 'https://github.com/a/b')).toMatchObject({ apiUrl: 'https://api.github.com', repo: 'b' });
    expect(access({ ...token, GITHUB_SERVER_URL: 'https://ghe.example/' }, 'https://ghe.example/a/b')).toMatchObject({
      apiUrl: 'https://ghe.example/api/v3',
    });
  });
});

test.each([
  ['https://github.com', 'https://api.github.com'],
  ['https://octo.ghe.com/', 'https://api.octo.ghe.com'],
  ['https://github.example', 'https://github.example/api/v3'],
])('the API of %s', (server, apiUrl) => {
  const environment = { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: 'octo/site', GITHUB_TOKEN: api.token };
  const context = { environment, checkout: {}, origin: {}, reporter: new Reporter([]) };
  expect(connectGitHub(context).access.apiUrl).toBe(apiUrl);
});
