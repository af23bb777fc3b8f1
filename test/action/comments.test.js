import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mustRunCli } from '../support/index.js';
import { useJob } from './job.js';
import { fromExample } from './workflow.js';

const job = useJob(1);
const at = (second) => `2026-01-01T00:00:${second}Z`;

function repository(options) {
  const { push: commit, run, ...rest } = fromExample(job, 'comments', options);
  job.api.collaborators = { writer: 'write' };
  return {
    ...rest,
    push(number, changes, pull) {
      const { head } = commit(number, changes, pull);
      job.api.pushes.push({ ref: `refs/heads/${head.ref}`, after: head.sha, timestamp: at(10) });
      return head.sha;
    },
    /** Resolves to the exit code and the reply. */
    async say(number, body, { login = 'writer', ...options } = {}) {
      const comment = job.api.addComment({ issue: number, body, created_at: at(20), user: { login } });
      const event = { action: 'created', comment, issue: { number, pull_request: {} } };
      const { code, untouched, output } = await run('comments.yml', 'issue_comment', event, options);
      expect(untouched, output).toBe(true);
      return `${code} ${job.api.comments.find(({ id }) => id > comment.id)?.body.replace(/^.*\n/, '') ?? ''}`;
    },
  };
}

test('a writer deploys a pull request and rolls it back, and a freeze holds', async () => {
  const { project, push, say, served } = repository();
  await mustRunCli(project, ['deploy', 'staging']);
  const sha = push(7, { 'public/index.html': 'seven\n' });

  expect(await say(7, '/deploy staging\r\nThanks!')).toMatch(
    new RegExp(`^0 ✅ Deployed .*${sha}.*https://staging.example.com`),
  );
  expect([served('staging'), job.api.active('staging')]).toMatchObject(['seven\n', [{ sha }]]);

  await mustRunCli(project, ['freeze', 'staging', '--reason', 'a demo']);
  expect(await say(7, '/deploy staging')).toMatch(/^1 🚫 Refused.*a demo/s);
  expect(await say(7, '/rollback')).toMatch(/^0 ↩️ Rolled `staging` back/);
  expect(served('staging')).toBe('main\n');
});

test('what is not allowed gets a refusal, and reaches no node', async () => {
  const { project, push, say } = repository({
    change: ({ stages }) => Object.assign(stages.staging, { branch: 'main' }),
  });
  const opened = readFileSync(`${project.dir}/slipway.yml`, 'utf8').replace(
    '  production:\n',
    '  production:\n    comments: true\n',
  );
  const sha = push(7, { 'slipway.yml': opened });
  const theirs = push(8, {}, { from: 'someone/site' });

  expect(await say(7, '/deploy staging', { login: 'reader' })).toMatch(/^2 🚫.*needs write access/s);
  expect(await say(8, '/deploy staging', { checkout: theirs })).toMatch(/^2 🚫.*comes from a fork/s);
  expect(await say(7, '/deploy production', { checkout: sha })).toMatch(/^2 🚫.*no stage that takes comments/s);
  expect(await say(7, '/deploy staging')).toMatch(/^2 🚫.*only from main, and this is the branch feature-7/s);
  expect(await say(7, '/deployment soon')).toBe('0 ');
  job.api.pushes[0].timestamp = at(21);
  expect(await say(7, '/deploy staging')).toMatch(/^2 🚫.*moved since this comment/s);
  expect([existsSync(project.path(job.nodes[0])), job.api.deployments]).toEqual([false, []]);
});

test("a step that names its stage goes by the default branch's rules, and never deploys for /rollback", async () => {
  const { project, push, say } = repository();
  const closed = readFileSync(`${project.dir}/slipway.yml`, 'utf8').replace('comments: true', 'comments: false');
  const checkout = push(7, { 'slipway.yml': closed });
  const as = (stage) => ({ login: 'reader', checkout, inputs: { stage } });

  expect(await say(7, '/deploy staging', as('staging'))).toMatch(/^2 🚫.*needs write access/s);
  expect(await say(7, '/rollback production', as('production'))).toMatch(/^2 🚫.*needs write access/s);
  expect(existsSync(project.path(job.nodes[0]))).toBe(false);
});
