import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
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

test('a step on an event that is not known has to name its stage', () => {
  expect(meaning('something_new', {}).unnamed).toBe('skip');
});
