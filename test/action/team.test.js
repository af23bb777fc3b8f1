import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { paragraphsOf } from '../../src/tasks/kinds/notify/notice.js';
import { createProject, mustRunCli, runCli } from '../support/index.js';
import { startWeb } from '../tasks/support/web.js';
import { said, useJob } from './job.js';
import { fromExample } from './workflow.js';

const job = useJob(1);

test('a stage with `tag` takes a tagged commit of its branch, and no other', async () => {
  const { project, run, push, served } = fromExample(job, 'tags');
  const publish = async (tag, sha) => {
    project.git('tag', '-a', '-m', tag, tag, sha);
    const result = await run('release.yml', 'release', { action: 'published' }, { ref: `refs/tags/${tag}` });
    return [result.code, ...said(result, 'error')].join(' ');
  };
  const tagged = project.git('rev-parse', 'HEAD');
  const main = project.commit({ 'public/index.html': 'newer\n' });
  const side = push(7, { 'public/index.html': 'side\n' }).head.sha;
  Object.assign(job.api, { history: [tagged, main, side], branches: { main } });

  expect(await publish('nightly', main)).toMatch(/^2 .*a tag like v\*, and this has only nightly/);
  expect(await publish('v2', side)).toMatch(/^2 .*only from main, and v2 is not on it/);
  expect([await publish('v1', tagged), served('production')]).toEqual(['0', 'main\n']);

  // A checkout that has not fetched the tag.
  job.api.tags = { v3: main };
  await job.must(project, { command: 'prepare' });
  await mustRunCli(project, ['activate']);
  expect(served('production')).toBe('newer\n');
  expect((await runCli(project, ['deploy'])).code).toBe(2);
});

test('a dispatch deploys and removes the preview of `pr`, and its environment goes when the token may', async () => {
  const { project, run, push, served } = fromExample(job, 'previews', {
    change: (manifest) =>
      Object.assign(manifest, {
        source: 'public',
        hooks: undefined,
        previews: { ...manifest.previews, label: undefined, hooks: undefined },
      }),
  });
  const dispatch = (pr, command) => run('by-hand.yml', 'workflow_dispatch', { inputs: { pr, command } });
  const { sha } = push(7, { 'public/index.html': 'seven\n' }).head;
  push(8, {}, { from: 'someone/site' });

  const deployed = await dispatch('7', 'preview');
  expect([deployed.outputs.result, deployed.untouched], deployed.output).toEqual(['deployed', true]);
  expect([served('pr-7'), job.api.active('pr-7')]).toMatchObject(['seven\n', [{ sha }]]);
  expect(said(await dispatch('8', 'preview'), 'error')).toEqual([expect.stringContaining('fork')]);

  const removed = await dispatch('7', 'teardown');
  expect([removed.outputs.result, said(removed, 'warning'), job.api.deletedEnvironments]).toEqual(['removed', [], []]);
  expect(existsSync(project.path(job.nodes[0], 'pr-7'))).toBe(false);
  job.api.permissions.administration = 'write';
  job.api.pulls[7].state = 'closed';
  await dispatch('7', 'preview');
  expect(job.api.deletedEnvironments).toEqual(['pr-7']);
});

test('a hook that moves HEAD changes the commit that is recorded, and cannot leave the branch', async () => {
  const commit = 'echo two > index.html; git -c user.name=a -c user.email=a@example.com commit -qam Two';
  const project = createProject({
    nodes: job.nodes,
    git: true,
    stage: { branch: 'main' },
    manifest: {
      hooks: {
        package: [{ local: 'eval "$MOVE"' }],
        update: [{ run: 'echo "${{ git.sha }} ${{ git.message }}" > seen' }],
      },
    },
  });
  await job.must(project, { env: `MOVE=${commit}` });
  const sha = project.git('rev-parse', 'HEAD');
  expect([project.served(job.nodes[0], 'seen'), job.api.active('production')]).toMatchObject([
    `${sha} Two\n`,
    [{ sha }],
  ]);
  expect(JSON.parse((await mustRunCli(project, ['status', '--json'])).stdout).nodes[0].releases[0].commit).toBe(sha);
  const left = await job.run(project, { env: 'MOVE=git checkout -qb other HEAD~' });
  expect([said(left, 'error'), project.served(job.nodes[0])]).toEqual([
    [expect.stringContaining('the branch other')],
    'two\n',
  ]);
});

test('several stages get one build, in the order given, and notices list the changed files', async () => {
  const web = await startWeb((_, response) => response.end('ok'));
  const files = { 'build.sh': 'echo building', 'public/old': '' };
  const { project, run, served } = fromExample(job, 'stages', { files });
  const first = await mustRunCli(project, ['deploy', 'production', 'demo'], { env: { WEBHOOK: `${web.url}/hook` } });
  project.git('rm', '--quiet', 'public/old');
  project.commit({ 'public/index.html': 'two\n', 'public/new': '' });
  const second = await run('deploy.yml', 'push', {}, { secrets: { WEBHOOK: `${web.url}/hook` } });

  expect([first, second].map(({ output }) => output.match(/\] building/g).length)).toEqual([1, 1]);
  expect([served('demo'), served('production')]).toEqual(['two\n', 'two\n']);
  expect(existsSync(project.path(job.nodes[0], 'staging'))).toBe(false);
  const notices = web.requests.map(({ body }) => JSON.parse(body));
  expect(notices.map(({ stage }) => stage)).toEqual(['production', 'demo', 'demo', 'production']);
  expect(notices[3].files).toEqual({ added: ['new'], changed: ['index.html'], removed: ['old'], more: 0 });
  expect(paragraphsOf(notices[3])).toContain('Files:\n- added new\n- changed index.html\n- removed old');
});
