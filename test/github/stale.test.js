import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { connectGitHub } from '../../src/github/connect.js';
import { staleGate } from '../../src/github/stale.js';
import { Reporter } from '../../src/report/reporter.js';
import { startGitHub } from '../support/github.js';

const [OLD, MINE, NEW] = ['1', '2', '3'].map((digit) => digit.repeat(40));
const run = (id, attempt = 1, repository = 'octo/site') => ({
  id: String(id),
  attempt,
  url: `https://github.example/${repository}/actions/runs/${id}`,
});

let api;
let warnings;
beforeAll(async () => {
  api = await startGitHub();
});
afterAll(() => api.close());
beforeEach(() => {
  api.reset();
  api.history = [OLD, MINE, NEW];
  warnings = [];
});

function ask(thisRun, commit, liveRun) {
  const context = {
    environment: { ...api.env, GITHUB_TOKEN: api.token },
    checkout: { sha: MINE },
    origin: { run: thisRun },
    reporter: new Reporter([{ write: ({ text }) => warnings.push(text) }]),
    signal: new AbortController().signal,
  };
  return staleGate(context, connectGitHub(context))([{ id: 'live', commit, origin: { run: liveRun } }]);
}

test.each([
  ['a re-run after a later run', run(9, 2), NEW, run(10), /later run/, 0],
  ['a first attempt that was overtaken', run(9), NEW, run(10), /later run/, 0],
  ['a re-run after a newer commit from a terminal', run(9, 2), NEW, undefined, /newer than/, 1],
])('skipped: %s', async (_, thisRun, commit, liveRun, reason, requests) => {
  expect(await ask(thisRun, commit, liveRun)).toMatch(reason);
  expect(api.requests).toHaveLength(requests);
});

test.each([
  ['the latest run', run(10), OLD, run(9)],
  ['a re-run of the latest', run(10, 2), OLD, run(9)],
  ['a re-run of the live commit', run(9, 2), MINE, run(10)],
  ['a new run of an older commit', run(10), NEW, run(9)],
  ['a run after the repository moved to another server', run(9), OLD, run(5000, 1, 'other/site')],
  ['a terminal', undefined, NEW, run(10)],
])('let through: %s', async (_, thisRun, commit, liveRun) => {
  expect(await ask(thisRun, commit, liveRun)).toBeUndefined();
  expect(warnings).toEqual([]);
});

test('a re-run that cannot be compared goes ahead, but not silently', async () => {
  api.permissions = {};
  expect(await ask(run(9, 2), NEW, undefined)).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('contents: read')]);
});
