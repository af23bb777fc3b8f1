import { expect, test } from 'vitest';
import { load, mistakesIn, stageOf } from './load.js';

const task = (t) => ({ tasks: { t } });
const run = (more) => task({ run: 'true', ...more });

test.each([
  [run({ retry: 3 }), '"retries"'],
  [run({ name: 'x' }), '"description"'],
  [run({ 'working-directory': 'x' }), '"cwd"'],
  [run({ shell: 'bash' }), 'It belongs at the top level, on a stage or on a node'],
  [run({ if: 'failure()' }), 'deploy.failed'],
  [run({ args: { n: { description: 'x' } } }), '"help"'],
  [task({ run: ['a', 'b'] }), '"run: |"'],
  [task({ script: 'a' }), 'Did you mean "run"'],
  [task({ service: 'nginx', action: 'restart' }), '"verb"'],
  [task({ service: { name: 'nginx' } }), '{ service: nginx, verb: reload }'],
  [task({ uses: 'actions/setup-node@v4' }), 'not a GitHub Action'],
  [{ preset: 'flow' }, 'Did you mean "neos"'],
  [{ shared: ['storage'] }, '{ dirs:'],
  [{ shared_dirs: ['storage'] }, '"shared.dirs"'],
  [{ name: 'shop' }, '"app"'],
  [{ environment: 'live' }, 'It belongs on a stage'],
  [{ ssh: { IdentityFile: 'x' } }, '"key-file"'],
  [{ ssh: { timeout: 5 } }, '"connect-timeout"'],
  [{ hooks: { switch: { after: [{ run: 'true' }] } } }, '"switch.after"'],
  [{ hooks: { 'deploy.success': { run: 'true' } } }, '"deploy.after"'],
  [{ hooks: { compile: { run: 'true' } } }, 'The phases are initialize, package'],
  [{ hooks: { verify: { http: '${{ stage.url }}/up' } } }, 'stage "production" has no "url"'],
  [{ stages: { p: { path: '/srv/a', nodes: { web1: { host: 'a' } } } } }, 'Nodes are a list'],
])('%j leads to %s', async (manifest, hint) => {
  expect(await mistakesIn(manifest)).toContainEqual(expect.stringContaining(hint));
});

test('an unknown preset does not hide events whose meaning is plain', async () => {
  const hooks = Object.fromEntries(['build', 'after_switch', 'deploy', 'its-task.after'].map((event) => [event, []]));
  const found = await mistakesIn({ preset: 'flow', hooks });
  const meant = found.map((line) => /Did you mean "(.+)"/.exec(line)?.[1]);
  expect(meant.sort()).toEqual(['deploy.after', 'neos', 'package', 'switch.after']);
});

test.each([
  [
    { http: { url: 'http://a', timeout: '5s', retries: 3, 'retry-delay': 2 } },
    { timeout: 5000, retries: 3, retryDelay: 2000 },
  ],
  [
    { http: { url: 'http://a', from: 'local' }, retries: 2 },
    { http: { from: 'runner' }, retries: 2 },
  ],
  [
    { dependencies: true, on: 'local' },
    { tools: ['auto'], on: 'runner' },
  ],
  [{ tests: true }, { suite: 'auto' }],
  [{ uses: '@acme/tasks/warm.js' }, { module: '@acme/tasks/warm.js' }],
])('%j is understood', async (written, expected) => {
  expect((await stageOf(task(written))).tasks.get('t')[0].task).toMatchObject(expected);
});

test("a task that just misses a preset's name is pointed out, unless a hook runs it", async () => {
  const manifest = { preset: 'laravel', tasks: { migrate: { run: 'true' } } };
  expect((await load(manifest)).warnings).toMatchObject([{ message: expect.stringContaining('"migrations"') }]);
  expect((await load({ ...manifest, hooks: { migrate: 'migrate' } })).warnings).toEqual([]);
});
