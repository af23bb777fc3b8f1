import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { connectGitHub } from '../../src/github/connect.js';
import { eventFrom } from '../../src/github/events.js';
import { authorize, orderIn } from '../../src/github/orders.js';
import { Reporter } from '../../src/report/reporter.js';
import { startGitHub } from '../support/github.js';

const at = (second) => `2026-01-01T00:00:${second}Z`;
const comment = { id: 1, pr: 7, body: '/deploy', created_at: at(20), user: { login: 'writer' } };

let api;
beforeAll(async () => {
  api = await startGitHub();
});
afterAll(() => api.close());
beforeEach(() => api.reset());

function ask({ verb = 'deploy', permission = 'write', pull, pushes = [['abc', 10]], token }) {
  api.collaborators.writer = permission;
  api.setPull(7, { sha: 'abc', updated_at: at(25), ...pull });
  api.pushes = pushes.map(([after, second]) => ({ ref: 'refs/heads/feature', after, timestamp: at(second) }));
  Object.assign(api.permissions, token);
  const environment = { ...api.env, GITHUB_TOKEN: api.token };
  const context = {
    environment,
    checkout: {},
    origin: {},
    reporter: new Reporter([]),
    signal: new AbortController().signal,
  };
  return authorize(connectGitHub(context).client(30_000), api.name, comment, { verb });
}

test.each([
  ['an admin', { permission: 'admin' }],
  ['a rollback from a merged pull request', { verb: 'rollback', pull: { state: 'closed' }, pushes: [['000', 30]] }],
  ['no list of pushes, and nothing new', { pushes: [], pull: { updated_at: at(20) } }],
])('allowed: %s', async (_, options) => {
  expect((await ask(options)).head.sha).toBe('abc');
});

test.each([
  ['no access', { permission: 'none' }, /write access/],
  ['a deleted fork', { pull: { from: null } }, /fork/],
  ['a closed pull request', { pull: { state: 'closed' } }, /closed/],
  [
    'a later push',
    {
      pushes: [
        ['old', 10],
        ['abc', 21],
      ],
    },
    /moved/,
  ],
  ['a push in the same second', { pushes: [['abc', 20]] }, /moved/],
  ['a push that is not listed yet', { pushes: [['old', 10]] }, /moved/],
  [
    'a push away and back',
    {
      pushes: [
        ['abc', 10],
        ['new', 15],
        ['abc', 22],
      ],
    },
    /moved/,
  ],
  ['no list of pushes, and something new', { pushes: [] }, /moved/],
  ['pushes that cannot be read', { token: { contents: undefined } }, /contents: read/],
])('refused: %s', async (_, options, message) => {
  await expect(ask(options)).rejects.toThrow(message);
});

test('only the first word of a new comment gives an order', () => {
  expect(orderIn(' /rollback  live \nplease')).toEqual({ verb: 'rollback', words: ['live'] });
  expect(['> /deploy', 'Try\n/deploy', '/deployed', ''].filter(orderIn)).toEqual([]);
  const edited = { action: 'edited', comment, issue: { number: 7, pull_request: {} } };
  expect(orderIn(eventFrom('issue_comment', edited).comment.body)).toBeUndefined();
});
