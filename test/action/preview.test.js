import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { isRoot } from '../support/account.js';
import { createProject, mustRunCli, runCli, waitFor, writeTree } from '../support/index.js';
import { HOLD, hold, letGo, said, useJob } from './job.js';

const job = useJob(1);
afterEach(() => letGo(job.nodes));

/** A project with previews, and a pull request's life in it. */
function previews({ folder = 'pr-${{ pr.number }}', hooks, ...settings } = {}) {
  const [node] = job.nodes;
  const project = createProject({
    nodes: job.nodes,
    git: true,
    manifest: ({ entry, path }) => ({
      hooks,
      shared: { dirs: ['uploads'] },
      stages: {},
      previews: {
        nodes: [entry(node, { path: undefined })],
        path: `${path(node)}/${folder}`,
        url: 'https://pr-${{ pr.number }}.example.com',
        ...settings,
      },
    }),
  });
  const head = () => project.git('rev-parse', 'HEAD');
  /** The options for a run on an event. GitHub's own view of the pull request is set to match. */
  const event = (action, { number = 7, label, env, eventName = 'pull_request', ...pull } = {}) => {
    const state = action === 'closed' ? 'closed' : 'open';
    const pull_request = job.api.setPull(number, { state, sha: head(), ...pull });
    return { eventName, env, event: { action, pull_request, label: label && { name: label } } };
  };
  return {
    project,
    node,
    head,
    event,
    on: (action, options) => job.must(project, {}, event(action, options)),
    root: project.path(node),
    folders: () => (existsSync(project.path(node)) ? readdirSync(project.path(node)).sort() : []),
  };
}

const comments = () => job.api.comments.map(({ body }) => body);

test('a pull request from opening to closing', async () => {
  const hooks = {
    teardown: [{ run: 'echo "before: $(cat index.html)"' }],
    'teardown.after': [{ run: 'echo "after: $(ls)."' }],
  };
  const { project, node, head, on, root, folders } = previews({ hooks });
  for (let index = 0; index < 100; index++) job.api.addComment({ issue: 7, body: 'Nice', user: { type: 'User' } });
  const title = '@octo/team\n::error::title';
  const opened = await on('opened', { title, branch: '@octo/team`<b>' });
  expect(opened.outputs).toMatchObject({ result: 'deployed', url: 'https://pr-7.example.com' });

  project.commit({ 'index.html': 'two\n' });
  await on('synchronize');
  expect(project.served(node, '../pr-7/current/index.html')).toBe('two\n');
  expect(job.api.states()).toEqual(['inactive', 'success']);
  expect(job.api.active('pr-7')).toMatchObject([
    { sha: head(), transient_environment: true, production_environment: false },
  ]);
  expect(comments().slice(100)).toEqual([expect.stringMatching(`Live.*https://pr-7.example.com.*${head()}`)]);
  expect(JSON.stringify([job.api.writes(), opened.output, opened.summary])).not.toContain('@octo');

  await node.run(`cd ${root}/pr-7/shared/uploads; mkdir -p ~/kept locked; echo data > ~/kept/file; touch locked/file
    chmod 500 locked ~/kept; ln -s ~/kept link; ln -s ~/kept ${root}/pr-7/link`);
  const closed = await on('closed');
  expect(closed.output).toMatch(/before: two.*after: \./s);
  expect([closed.outputs.result, folders(), job.api.states()]).toEqual(['removed', [], ['inactive', 'inactive']]);
  expect((await node.run('cat ~/kept/file; stat -c %a ~/kept; chmod 700 ~/kept')).stdout).toBe('data\n500\n');
  expect(comments().slice(100)).toEqual([expect.stringContaining('Removed')]);

  const again = await on('closed');
  expect([again.outputs.result, folders(), said(again, 'warning')]).toEqual(['removed', [], []]);
  expect(again.output).not.toContain('before:');
});

test("a copy of the comment's marker is not taken for it, and a failure says what is still served", async () => {
  const { project, head, event, on } = previews({ hooks: { verify: [{ run: 'grep -q one index.html' }] } });
  const copy = { issue: 7, body: '<!-- slipway pr-7 -->', user: { type: 'User', login: 'someone' } };
  job.api.addComment(copy);
  job.api.fail('lost-reply', { operation: 'issues/create-comment', times: 1 });
  const good = head();
  await on('opened');
  const bad = project.commit({ 'index.html': 'broken\n' });
  expect((await job.run(project, {}, event('synchronize'))).code).toBe(1);
  expect(comments()).toEqual([copy.body, expect.stringMatching(`${bad}.*failed to deploy.*${good}`)]);
  expect(job.api.active('pr-7')).toMatchObject([{ sha: good }]);
});

describe('a folder that is not this preview', () => {
  test.each([
    ['unmarked', 'mkdir pr-7; touch pr-7/.data', /is not marked as a preview/],
    ['a link', 'mkdir other; ln -s other pr-7', /is a link/],
    [
      "another repository's",
      `mkdir pr-7; echo '{"number":7,"branch":"b","repository":"a/b"}' > pr-7/.slipway-preview`,
      /is the preview of a\/b#7/,
    ],
  ])('%s: neither marked nor removed', async (_, script, message) => {
    const { project, node, event, root } = previews();
    const listing = async () => (await node.run(`find ${root} | sort`)).stdout;
    await node.run(`mkdir ${root}; cd ${root}; ${script}`);
    const before = await listing();
    expect(before).toContain('pr-7');
    for (const action of ['opened', 'closed']) {
      const result = await job.run(project, {}, event(action));
      expect([result.code, said(result, 'error')]).toEqual([1, [expect.stringMatching(message)]]);
      expect(await listing()).toBe(before);
    }
  });
});

describe('runs that cross', () => {
  test('a late deploy does not revive a closed preview, and leaves no folder', async () => {
    const { project, event, folders } = previews({ folder: '${{ pr.slug }}-pr-${{ pr.number }}/site' });
    const late = event('synchronize');
    job.api.setPull(7, { state: 'closed', sha: 'abc' });
    const result = await job.must(project, {}, late);
    const writes = job.api.writes().map(({ operation }) => operation);
    expect([result.outputs.result, folders(), writes]).toEqual(['skipped', [], ['repos/delete-an-environment']]);
  });

  test('a late closing does not remove a reopened preview', async () => {
    const { project, event, on, folders } = previews();
    const late = event('closed');
    await on('reopened');
    expect((await job.must(project, {}, late)).outputs.result).toBe('skipped');
    expect([folders(), job.api.states()]).toEqual([['pr-7'], ['success']]);
  });

  test.each([
    ['verify', 'synchronize', 'closed'],
    ['teardown', 'closed', 'synchronize'],
  ])('one that is held in %s, and one that waits for its lock', async (hook, held, waiting) => {
    const { project, event, on, folders } = previews({ hooks: { [hook]: [HOLD] } });
    await on('opened');
    await hold(job.nodes);
    const first = await job.start(project, {}, event(held));
    await first.waitForOutput(/\] holding/);
    const options = event(waiting);
    event('closed');
    const second = await job.start(project, {}, options);
    await second.waitForOutput('is locked by');
    await letGo(job.nodes);
    for (const run of [first, second]) expect((await run.done).code, run.output).toBe(0);
    expect([folders(), job.api.active('pr-7'), comments()]).toEqual([[], [], [expect.stringContaining('Removed')]]);
  });
});

test('a killed run does not leave its comment saying that it deploys', async () => {
  const { project, event } = previews({ hooks: { verify: [HOLD] } });
  await hold(job.nodes);
  const main = await job.start(project, {}, event('opened'));
  await main.waitForOutput(/\] holding/);
  await waitFor(() => comments()[0]?.includes('Deploying'));
  main.kill('SIGKILL');
  expect((await main.post()).code).toBe(0);
  expect([comments(), job.api.states()]).toEqual([[expect.stringContaining('was cancelled')], ['error']]);
});

test('a killed sweep is unlocked, where the path holds the branch', async () => {
  const folder = 'pr-${{ pr.number }}-${{ pr.slug }}';
  const { project, event, on, root } = previews({ folder, hooks: { teardown: [HOLD] } });
  await on('opened', { branch: 'fix' });
  event('closed', { branch: 'fix' });
  await hold(job.nodes);
  const main = await job.start(project, { command: 'sweep' }, { eventName: 'schedule' });
  await main.waitForOutput(/\] holding/);
  main.kill('SIGKILL');
  const lock = `${root}/pr-7-fix/.slipway/lock`;
  const held = () => existsSync(lock) && readdirSync(lock).length > 0;
  expect(held()).toBe(true);
  expect([(await main.post()).code, held()]).toEqual([0, false]);
});

test('a removal that fails can be repeated', async () => {
  const { project, node, event, on, root, folders } = previews({ hooks: { teardown: [{ run: 'test ! -e ~/hold' }] } });
  await on('opened');
  await hold(job.nodes);
  expect((await job.run(project, {}, event('closed'))).code).toBe(1);
  expect([existsSync(`${root}/pr-7/current`), job.api.states()]).toEqual([true, ['success']]);

  await letGo(job.nodes);
  chmodSync(root, 0o555);
  expect((await job.run(project, {}, event('closed'))).code).toBe(1);
  expect([existsSync(`${root}/pr-7/current`), job.api.states()]).toEqual([false, ['inactive']]);
  await node.run(`chmod 755 ${root}`);
  await on('closed');
  expect(folders()).toEqual([]);
});

test.skipIf(!isRoot)("another user's files take the preview offline, and keep its marker", async () => {
  const { project, event, on, root, folders } = previews();
  await on('opened');
  writeTree(`${root}/pr-7/shared/uploads`, { 'theirs/file': '' });
  const result = await job.run(project, {}, event('closed'));
  expect(said(result, 'error')).toEqual([expect.stringContaining('Could not delete everything in shared')]);
  expect([readdirSync(`${root}/pr-7`).sort(), job.api.states()]).toEqual([
    ['.slipway', '.slipway-preview', 'shared'],
    ['inactive'],
  ]);

  for (const name of ['shared', '.slipway']) rmSync(`${root}/pr-7/${name}`, { recursive: true });
  await on('closed');
  expect(folders()).toEqual([]);
});

test('only with the label', async () => {
  const { on, folders } = previews({ label: 'preview' });
  expect((await on('opened')).outputs.result).toBe('skipped');
  expect((await on('labeled', { label: 'Preview', labels: ['Preview'] })).outputs.result).toBe('deployed');
  expect((await on('unlabeled', { label: 'bug', labels: ['Preview'] })).outputs.result).toBe('skipped');
  expect(folders()).toEqual(['pr-7']);
  expect((await on('unlabeled', { label: 'Preview' })).outputs.result).toBe('removed');
  expect(folders()).toEqual([]);
});

describe('who gets a preview', () => {
  const target = { eventName: 'pull_request_target' };
  test.each([
    ['a fork', {}, { from: 'someone/site' }, 0, /comes from a fork/],
    ['a deleted fork', {}, { from: null }, 0, /comes from a fork/],
    ['Dependabot', { 'ssh-key': '' }, { env: { GITHUB_ACTOR: 'dependabot[bot]' } }, 0, /Dependabot has secrets/],
    ['a run without the secret', { 'ssh-key': '' }, {}, 0, /no SSH key/],
    ['a fork under pull_request_target', {}, { ...target, from: 'someone/site' }, 2, /would be handed the SSH key/],
    ['the same, to a stage', { stage: 'live' }, { ...target, from: 'someone/site' }, 2, /would be handed the SSH key/],
    ['the base branch under pull_request_target', {}, { ...target, sha: 'abc' }, 2, /does not hold the pull request/],
  ])('not %s', async (_, inputs, options, code, message) => {
    const { project, event, folders } = previews();
    const result = await job.run(project, inputs, event('opened', options));
    expect([result.code, result.outputs.result]).toEqual([code, code ? 'failed' : 'skipped']);
    expect(said(result, code ? 'error' : 'notice')).toEqual([expect.stringMatching(message)]);
    expect([folders(), job.api.requests]).toEqual([[], []]);
  });

  test('not a fork that a later workflow has checked out', async () => {
    const { project, head } = previews();
    const event = { workflow_run: { head_sha: head(), head_repository: { full_name: 'someone/site' } } };
    const result = await job.run(project, {}, { eventName: 'workflow_run', event });
    expect(said(result, 'error')).toEqual([expect.stringContaining('would be handed the SSH key')]);
  });

  test('a test merge is recorded as what it is, with advice', async () => {
    const { head, on } = previews();
    const result = await on('opened', { sha: 'a'.repeat(40) });
    expect(job.api.active('pr-7')).toMatchObject([{ sha: head() }]);
    expect(said(result, 'notice')).toEqual([expect.stringContaining('pull_request.head.sha')]);
  });
});

test('sweep removes what is closed, and only that', async () => {
  const { project, node, root, folders } = previews({ folder: 'pr-${{ pr.number }}-${{ pr.slug }}' });
  const env = { ...job.api.env, GITHUB_TOKEN: job.api.token };
  for (const number of [1, 2, 3]) {
    job.api.setPull(number, { sha: 'abc', branch: `Fix/${number}` });
    await mustRunCli(project, ['preview', String(number)], { env });
  }
  await node.run(`mkdir ${root}/pr-4-unmarked; touch ${root}/pr-4-unmarked/file`);
  await mustRunCli(project, ['preview', '3', '--remove', '--branch', 'Fix/3']);
  for (const number of [2, 3, 4]) job.api.setPull(number, { state: 'closed', sha: 'abc' });
  const all = ['pr-1-fix-1', 'pr-2-fix-2', 'pr-4-unmarked'];

  job.api.requests.length = 0;
  expect((await runCli(project, ['sweep'])).code).toBe(2);
  expect((await mustRunCli(project, ['sweep', '--dry-run'], { env })).output).toMatch(/Would remove .*pr-2-fix-2/);
  job.api.permissions['pull-requests'] = undefined;
  expect((await job.run(project, { command: 'sweep' })).code).toBe(1);
  expect([folders(), job.api.writes()]).toEqual([all, []]);

  job.api.permissions['pull-requests'] = 'write';
  const result = await job.must(project, { command: 'sweep' }, { eventName: 'schedule' });
  expect([result.outputs.result, folders()]).toEqual(['removed', ['pr-1-fix-1', 'pr-4-unmarked']]);
  expect(job.api.states()).toEqual(['success', 'inactive', 'inactive']);
});
