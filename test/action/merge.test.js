import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mustRunCli, runCli } from '../support/index.js';
import { said, useJob } from './job.js';
import { fromExample } from './workflow.js';

const job = useJob(1);
const labels = ['Staging'];
const files = { 'build.sh': 'ls public | tr "\\n" " " > built; mv built public/\n', 'public/menu': 'tea\n' };
const comments = () => job.api.comments.map(({ issue, body }) => `${issue}: ${body.replace(/^.*\n/, '')}`);

test('staging is main plus the labelled pull requests, as they come and go', async () => {
  const { project, run, push, served } = fromExample(job, 'merge', { files });
  const on = (action, pull_request, more, options) =>
    run(
      'staging.yml',
      'pull_request',
      { action, pull_request, ...more },
      { ref: `refs/pull/${pull_request.number}/merge`, ...options },
    );
  const manifest = readFileSync(`${project.dir}/slipway.yml`, 'utf8').replace('sh build.sh', 'exit 1');
  const one = push(1, { 'public/one': '', 'public/menu': 'coffee\n', 'slipway.yml': manifest }, { labels });
  const two = push(2, { 'public/two': '' }, { labels });
  push(3, { 'public/three': '', 'public/menu': 'milk\n' }, { labels });
  push(4, { 'public/index.html': 'four\n' }, { labels });
  push(5, { 'public/fork': '' }, { labels, from: 'someone/site' });
  const plain = push(6, { 'public/unlabelled': '' });
  const main = project.commit({ 'public/index.html': 'newer\n' });

  const first = await on('labeled', two, { label: { name: 'staging' } });
  expect([first.code, first.untouched], first.output).toEqual([0, true]);
  expect(['built', 'menu', 'index.html'].map((file) => served('staging', file))).toEqual([
    'index.html menu one two ',
    'coffee\n',
    'newer\n',
  ]);
  expect(said(first, 'notice')).toEqual([expect.stringMatching(/fork.*#5/)]);
  expect(comments()).toEqual([
    expect.stringMatching(/^3: .*conflicts with #1 in.*public\/menu/s),
    expect.stringMatching(/^4: .*conflicts with `main` in.*public\/index.html/s),
  ]);
  const merged = [one, two].map(({ number, head }) => ({ number, commit: head.sha }));
  expect(job.api.active('staging')).toMatchObject([{ sha: main, payload: { merged } }]);
  expect(first.summary).toMatch(/\+ \[#1\].*\+ \[#2\]/);
  expect((await mustRunCli(project, ['status'])).stdout).toContain(`${main.slice(0, 7)} + #1 + #2`);
  expect(project.git('branch', '--contains', one.head.sha)).toBe('feature-1');

  expect((await on('synchronize', plain)).outputs.result).toBe('skipped');

  // The closed pull request itself is checked out here, with its own manifest.
  const closed = Object.assign(one, { state: 'closed' });
  const second = await on('closed', closed, {}, { checkout: one.head.sha, inputs: { stage: '' } });
  expect([second.code, second.untouched], second.output).toEqual([0, true]);
  expect([served('staging', 'built'), served('staging', 'menu')]).toEqual(['index.html menu three two ', 'milk\n']);
  expect(comments()).toEqual([expect.stringMatching(/^3: .*no longer/), expect.stringMatching(/^4: .*conflicts/)]);

  const overtaken = await on('unlabeled', two, { label: { name: 'staging' } }, { env: { GITHUB_RUN_ID: '5' } });
  expect(said(overtaken, 'notice').at(-1)).toContain('from a later run');
});

test('from a terminal it needs a token, takes only commits, and leaves nothing behind', async () => {
  const { project, push, served } = fromExample(job, 'merge', { files });
  push(1, { 'public/one': '' }, { labels });
  project.commit({ 'public/menu': 'water\n' });
  project.write({ 'public/draft': '' });
  expect(await runCli(project, ['deploy'])).toMatchObject({ code: 2, output: expect.stringContaining('GITHUB_TOKEN') });
  await mustRunCli(project, ['deploy'], { env: { ...job.api.env, GITHUB_TOKEN: job.api.token } });
  expect(served('staging', 'built')).toBe('index.html menu one ');
  expect([project.git('status', '--short'), readdirSync(project.tmp)]).toEqual(['?? public/draft', []]);
});

test('a pull request that would bring another branch along is left out and named', async () => {
  const { project, run, push, served } = fromExample(job, 'merge', { files });
  const onTopOf = (base, number) => {
    project.git('branch', `feature-${number}`, base);
    return push(number, { [`public/${number}`]: '' }, { labels, base: { ref: base } });
  };
  push(1, { 'public/unlabelled': '' });
  const stray = onTopOf('feature-1', 2);
  push(3, { 'public/3': '' }, { labels });
  onTopOf('feature-3', 4);

  const event = { action: 'labeled', label: { name: 'staging' }, pull_request: stray };
  const first = await run('staging.yml', 'pull_request', event, { ref: 'refs/pull/2/merge' });
  expect(served('staging', 'built')).toBe('3 4 index.html menu ');
  expect(said(first, 'warning')).toEqual([expect.stringMatching(/^#2 is left out: .*feature-1/)]);
  expect(comments()).toEqual([expect.stringMatching(/^2: .*Left out.*`feature-1`/)]);

  // GitHub starts no run when a pull request is closed while it has conflicts. The manual's remedy is a run by hand.
  job.api.pulls[4].state = 'closed';
  await run('staging.yml', 'workflow_dispatch', {});
  expect(served('staging', 'built')).toBe('3 index.html menu ');
});
