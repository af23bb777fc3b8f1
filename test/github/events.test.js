import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { ASKING, asksForDeploy } from '../../src/github/asking.js';
import { EVENTS, eventFrom } from '../../src/github/events.js';
import { ROOT } from '../support/index.js';

const require = createRequire(import.meta.url);
const webhooks = require('@octokit/webhooks-examples');
const read = (path) => readFileSync(`${ROOT}/${path}`, 'utf8');

const SAME_PAYLOAD = { pull_request_target: 'pull_request' };
const examples = (name) => webhooks.find((hook) => hook.name === (SAME_PAYLOAD[name] ?? name))?.examples ?? [{}];
const meaning = (name, payload, repository = payload.repository?.full_name) => eventFrom(name, payload, repository);

test("the table has every event that GitHub's parser knows, and so has the manual", () => {
  const schema = JSON.parse(read('node_modules/@actions/workflow-parser/dist/workflow-v1.0.min.json'));
  const known = Object.keys(schema.definitions['on-mapping-strict'].mapping.properties);
  // No run has these two names: one goes by its caller's event, and the other is `issue_comment`.
  const names = known.filter((name) => !['workflow_call', 'pull_request_comment'].includes(name));
  expect(Object.keys(EVENTS).sort()).toEqual(names.sort());
  const manual = read('docs/action.md');
  const plain = EVENTS.schedule;
  expect(names.filter((name) => EVENTS[name] !== plain && !manual.includes(`\`${name}\``))).toEqual([]);
});

describe.each(Object.keys(EVENTS))('%s', (name) => {
  test('every example is read, and names the commit and the branch that it is about', () => {
    for (const payload of examples(name)) {
      const { pull_request: pull, workflow_run: run, check_run, deployment } = payload;
      const suite = check_run?.check_suite ?? payload.check_suite ?? run;
      const { commit, fork, unnamed } = meaning(name, payload);
      if (name.startsWith('pull_request')) {
        expect([commit, fork, unnamed]).toEqual([{ sha: pull.head.sha, branch: pull.head.ref }, false, 'preview']);
        expect(meaning(name, payload, 'other/site')).toMatchObject({ fork: true, commit: { branch: undefined } });
      } else if (name.startsWith('deployment')) {
        expect([commit, fork, unnamed]).toEqual([{ sha: deployment.sha }, false, 'environment']);
      } else if (suite) {
        expect(commit).toEqual({ sha: suite.head_sha, branch: suite.head_branch ?? undefined });
      } else if (name === 'status') {
        expect(commit.sha).toBe(payload.sha);
      } else {
        const special = { merge_group: 'skip', issue_comment: 'comment' };
        expect([commit, fork, unnamed]).toEqual([undefined, undefined, special[name] ?? 'deploy']);
      }
    }
  });
});

test.each([
  ['push', ({ deleted }) => !deleted],
  ['release', ({ action, release }) => !release.draft && action !== 'deleted'],
  ['workflow_run', ({ workflow_run }) => workflow_run.conclusion === 'success'],
  ['check_suite', ({ check_suite }) => check_suite.conclusion === 'success'],
  ['check_run', ({ check_run }) => check_run.conclusion === 'success'],
  ['pull_request', ({ pull_request }) => pull_request.state === 'open'],
])('only some %s events make a release', (name, releases) => {
  const found = examples(name).map((payload) => meaning(name, payload).noRelease === undefined);
  expect(found).toEqual(examples(name).map(releases));
  expect(new Set(found).size).toBe(2);
});

test('a merged pull request stands for its base branch', () => {
  const [payload] = examples('pull_request');
  const pull_request = { ...payload.pull_request, state: 'closed', merged: true, merge_commit_sha: 'abc' };
  expect(meaning('pull_request', { ...payload, pull_request }).commit).toEqual({ sha: 'abc', branch: 'master' });
});

const asks = (name, payload) => {
  const event = meaning(name, payload);
  return asksForDeploy(event) && !event.noRelease;
};

test('an event that is not known asks for no deploy', () => {
  expect(asks('something_new', {})).toBe(false);
});

test.each([
  ['release', 'created prereleased published released'],
  ['pull_request', 'labeled opened ready_for_review reopened review_requested synchronize'],
  ['pull_request_review', ''],
  ['issue_comment', 'created'],
  ['issues', 'labeled'],
  ['check_run', 'completed'],
  ['workflow_run', 'completed'],
  ['deployment', 'created'],
  ['discussion', ''],
  ['watch', ''],
])("of GitHub's examples of %s, those that ask for a deploy are: %s", (name, actions) => {
  const asking = examples(name).flatMap((payload) => (asks(name, payload) ? payload.action : []));
  expect([...new Set(asking)].sort().join(' ')).toBe(actions);
});

test.each(['schedule', 'workflow_dispatch', 'repository_dispatch', 'create', 'gollum', 'page_build', 'merge_group'])(
  'every example of %s asks for a deploy',
  (name) => expect(examples(name).filter((payload) => !asks(name, payload))).toEqual([]),
);

test('the state counts, besides the activity type', () => {
  const { pull_request } = examples('pull_request')[0];
  const review = (action, state) => asks('pull_request_review', { action, pull_request, review: { state } });
  expect([
    review('submitted', 'approved'),
    review('submitted', 'changes_requested'),
    review('edited', 'approved'),
  ]).toEqual([true, false, false]);
  const edit = (changes) => asks('pull_request', { action: 'edited', pull_request, changes });
  expect([edit({ base: { ref: { from: 'old' } } }), edit({ title: { from: 'Old' } })]).toEqual([true, false]);

  const { deployment } = examples('deployment')[0];
  const status = (state, fields) =>
    asks('deployment_status', { deployment: { ...deployment, ...fields }, deployment_status: { state } });
  const states = ['error', 'failure', 'inactive', 'in_progress', 'queued', 'pending', 'success'];
  expect(states.filter((state) => status(state))).toEqual(['queued', 'pending', 'success']);
  expect(status('success', { task: 'deploy:migrations' })).toBe(false);
  const payload = {
    tool: 'slipway',
    key: '',
    stage: '',
    release: '',
    nodes: [],
    partial: false,
    timings: { started: '', phases: {} },
  };
  expect(['deploy', 'rollback'].map((kind) => status('success', { payload: { ...payload, kind } }))).toEqual([
    true,
    false,
  ]);
});

test('a pushed tag is a pre-release only by the usual words', () => {
  const early = ['v2.0.0-rc.1', '2.0-beta2', 'v1.0.0rc1', 'v3.1.0-preview'];
  const tags = [...early, 'v2.0.0', 'v1.2.3-hotfix', 'v2026-01-05', 'v1.2.3-1', 'v1.0.0-devices'];
  expect(tags.flatMap((tag) => meaning('push', { ref: `refs/tags/${tag}` }).prerelease ?? [])).toEqual(early);
  expect(meaning('push', { ref: 'refs/heads/v2.0.0-rc.1' }).prerelease).toBeUndefined();
});

test("the table of what deploys has only activity types that GitHub's parser knows, and is the manual's", () => {
  const { definitions } = JSON.parse(read('node_modules/@actions/workflow-parser/dist/workflow-v1.0.min.json'));
  for (const [name, activities] of Object.entries(ASKING)) {
    expect(EVENTS).toHaveProperty(name);
    const types = definitions[`${name.replaceAll('_', '-')}-activity-type`]?.['allowed-values'];
    if (types) expect(types).toEqual(expect.arrayContaining(activities.map((activity) => activity.split(':')[0])));
  }
  const spans = (cell) => cell.match(/(?<=`)[\w:]+( \w+)?(?=`)/g);
  const [table] = read('docs/action.md').match(/^\| Event +\| Deploys on.*\n(\|.*\n)+/m);
  const rows = table
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => line.split('|'));
  const listed = rows.flatMap(([, names, activities]) =>
    spans(names).map((name) => [name, spans(activities) ?? 'always']),
  );
  expect(Object.fromEntries(listed)).toEqual(ASKING);
});
