import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { INPUT_NAMES } from '../../src/action/inputs.ts';
import { createProject, ROOT } from '../support/index.js';
import { commandsIn, said, useJob } from './job.js';

const job = useJob(1);
const site = (options) => createProject({ nodes: job.nodes, git: true, ...options });

test.each([
  [{ command: 'deplyo' }, /Did you mean "deploy"/],
  [{ 'dry-run': 'yes' }, /"dry-run" is "yes"/],
  [{ command: 'prepare', rollback: 'true' }, /"rollback" does not go with prepare/],
  [{ env: 'FOO: bar' }, /Write = in place of the colon/],
  [{ command: 'rollout', rollback: 'true' }, /'rollback' \|\| 'rollout'/],
  [{ shard: '1/2' }, /"shard" does not go with deploy/],
  [{ command: 'run' }, /needs the input "task"/],
  [{ command: 'preview' }, /a push event has none/],
  [{ secrets: 'A=1\nhunter2 hunter2' }, /^Line 2 of the input "secrets" is not NAME=value\.\n(?!.*hunter2)/],
  [{ 'working-directory': 'missing' }, /There is no folder/],
])('bad input is named, with exit code 2: %j', async (inputs, message) => {
  const result = await job.run(site({ git: false }), inputs);
  expect([result.code, result.outputs.result, result.post.output]).toEqual([2, 'failed', '']);
  expect(said(result, 'error')).toEqual([expect.stringMatching(message)]);
});

test('mistakes in the manifest are annotations on their lines', async () => {
  const text = 'kep: 3\nstages:\n  production:\n    nodes: [a@example.com]\n    path: /\n';
  const project = site({ manifest: false, files: { 'web/slipway.yml': text } });
  const result = await job.run(project, { command: 'validate', 'working-directory': 'web' });
  expect(commandsIn(result).filter(({ name }) => name === 'error')).toMatchObject([
    { properties: 'file=web/slipway.yml,line=1,col=1', text: expect.stringContaining('"keep"') },
    { properties: 'file=web/slipway.yml,line=5,col=11' },
  ]);
});

test('doctor fails the step for a problem', async () => {
  const project = site({ manifest: { source: 'missing' } });
  const result = await job.run(project, { command: 'doctor' });
  expect([result.code, said(result, 'error')]).toEqual([1, [expect.stringMatching(/^production: 1 problem/)]]);
  expect(result.output).toContain('missing');
});

test('secrets reach the tasks and nothing else, and the inputs do not reach them', async () => {
  const secret = 'first $line "of it"\n  second line\n';
  const project = site({
    manifest: {
      hooks: {
        package: [{ local: 'env' }],
        update: [{ run: 'printf %s "$TOKEN" > token; printf %s "$COLOUR" > colour' }],
        test: [{ run: 'echo "it is $PIN"', capture: 'pin' }],
        cleanup: [{ run: 'echo "$TOKEN" >&2; exit 1' }],
      },
    },
    stage: { url: 'https://example.com/${{ env.PIN }}' },
  });
  const inputs = { secrets: `PIN=pin-8412\nTOKEN<<END\n${secret}\nEND\n`, env: '# a comment\nCOLOUR=a=b c' };
  const result = await job.must(project, inputs);

  expect(['token', 'colour'].map((file) => project.served(job.nodes[0], file))).toEqual([secret, 'a=b c']);
  expect(said(result, 'add-mask')).toEqual(expect.arrayContaining(['pin-8412', 'first $line "of it"', 'second line']));
  expect(result.outputs).toMatchObject({ pin: 'it is ***', captured: '{"pin":"it is ***"}' });
  expect(result.output).toContain('[local] GITHUB_SHA=');
  const log = result.output.replace(/^::add-mask::.*$/gm, '');
  const everything = JSON.stringify([log, result.outputs, result.state, result.summary, job.api.deployments]);
  expect(everything).not.toMatch(/INPUT_|GITHUB_STATE|pin-8412|second line|PRIVATE KEY|ghs_/);
});

test('a task runs with its arguments, and cannot capture over an output', async () => {
  const greet = { run: 'echo "hello ${{ args.name }}"', args: { name: { required: true } }, capture: 'result' };
  const project = site({ manifest: { tasks: { greet } } });
  await job.must(project);
  const { outputs } = await job.must(project, { command: 'run', task: 'greet', args: 'name=you; all' });
  expect(outputs).toMatchObject({ result: 'done', captured: '{"result":"hello you; all"}' });
  expect(job.api.deployments).toHaveLength(1);
});

test('what a node prints, and a commit or branch says, stays text', async () => {
  const markup = '@octo/team #1 <img src=x> [a](https://evil.example) ` | ``` ##[error]inline';
  const lines = `::error::one\n  ::set-output name=result::x\nbare\r::save-state name=journal::x\n::stop-commands::x\n${markup}\n`;
  const project = site({
    files: { 'index.html': 'one\n', lines },
    manifest: {
      hooks: {
        update: [{ run: 'cat lines; cat lines >&2; echo "${{ git.message }}"; echo "${{ git.branch }}"' }],
        test: [{ run: 'cat lines >&2; exit 1', 'continue-on-error': true }],
        verify: [{ run: 'cat lines >&2; exit 1' }],
      },
    },
  });
  project.commit({}, `::error::subject ${markup}`);
  const result = await job.run(project, {}, { env: { GITHUB_REF: 'refs/heads/##[error]`@octo/team`<b>' } });

  expect(result.output).toContain('[web1] ::error::subject');
  const commands = commandsIn(result).filter(({ name }) => !['add-mask', 'group', 'endgroup'].includes(name));
  expect(commands.map(({ name }) => name)).toEqual(['warning', 'error']);
  expect(result.summary).toContain('<img src=x>');
  const outsideCode = marked.parse(result.summary).replace(/<code.*?<\/code>/gs, '');
  expect(outsideCode).not.toMatch(/@octo|#1|img|evil/);
});

test('the names that misspelt inputs are compared with are those of action.yml', () => {
  expect(INPUT_NAMES).toEqual(Object.keys(parse(readFileSync(`${ROOT}/action.yml`, 'utf8')).inputs));
});

test('a pull request goes to a named stage with a notice, and not at all once it is closed unmerged', async () => {
  const previews = { nodes: ['previews.invalid'], path: '/srv/pr-${{ pr.number }}' };
  const project = site({ manifest: { previews } });
  const on = (action, pull) => {
    const pull_request = { ...job.api.setPull(7, { sha: project.git('rev-parse', 'HEAD') }), ...pull };
    return job.must(project, { stage: 'production' }, { eventName: 'pull_request', event: { action, pull_request } });
  };
  const dropped = await on('closed', { state: 'closed', merged: false });
  expect([dropped.outputs.result, project.live(job.nodes[0])]).toEqual(['skipped', undefined]);
  expect(said(await on('opened', { state: 'open' }), 'notice')).toContainEqual(
    expect.stringContaining('leave "stage" out'),
  );
  expect((await on('closed', { state: 'closed', merged: true })).outputs.result).toBe('deployed');
});

test('a misspelt input is refused, where the runner would only warn', async () => {
  const result = await job.run(site({ git: false }), {}, { env: { INPUT_DRY_RUN: 'true' } });
  expect([result.code, said(result, 'error')]).toEqual([2, ['Unknown input "dry_run".\nDid you mean "dry-run"?']]);
});

test.each([
  ['DOTENV=APP_KEY=hunter2\nDB_PASSWORD=hunter3', 1],
  ['PIN=8412\nDOTENV=# The hunter settings\n\nDB_PASSWORD=hunter3\n', 2],
  ['DOTENV=export APP_KEY=hunter2\r\n# hunter3\r\n', 1],
  ['DOTENV<<END\nAPP_KEY=A=hunter2\nDB_PASSWORD=hunter3\nEND\nPIN=8412\n', undefined],
  ['KEY=aHVudGVy==\nPAD=aHVudGVyMg=\nUNSET=\nDB=Server=db;Password=hunter2\nLAST=A=hunter3\n', undefined],
])('a file that was given as NAME=value gets a warning, which quotes none of it: %j', async (secrets, line) => {
  const result = await job.must(site({ git: false }), { command: 'validate', secrets });
  const warning = expect.stringMatching(new RegExp(`^Line ${line} of the input "secrets".*NAME<<END`, 's'));
  expect(said(result, 'warning')).toEqual(line ? [warning] : []);
  expect(result.output.replace(/^::add-mask::.*$/gm, '') + result.summary).not.toMatch(/hunter|APP_KEY|DB_PASSWORD/);
});
