import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startCli, startNodes } from '../support/index.js';
import { healthy, hold, locks, note, notes, release, served, ship, stateOf } from './trace.js';

let nodes;
beforeAll(async () => {
  nodes = await startNodes(3);
});

const reload = note('reload $(cat index.html)');
const failOn = (name) => ({ run: `[ "$SLIPWAY_NODE $(cat index.html)" != "${name} two" ]` });

async function live(manifest, stage) {
  const project = createProject({ nodes });
  await ship(project, 'one', ['--release', 'one']);
  project.configure(manifest, stage);
  project.write({ 'index.html': 'two' });
  return project;
}

test.each(['update', 'test', 'switch.before'])('a failure in %s on one node switches none', async (event) => {
  const project = await live({ hooks: { [event]: failOn('web2'), switch: note('switched') } });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect([code, served(project), notes(project, nodes[0]), locks(project)]).toEqual([1, ['one', 'one', 'one'], [], []]);
  expect(stderr).toContain('failed on web2');
  expect(project.live(nodes[0], 'next')).toBeUndefined();
});

test.each(['switch.after', 'verify', 'verify.after'])(
  'a failure in %s puts all back and reloads them',
  async (event) => {
    const hooks = {
      'switch.after': [reload],
      'deploy.failed': note('told'),
      [`${event.split('.')[0]}.failed`]: note('phase'),
    };
    hooks[event] = [...(hooks[event] ?? []), failOn('web3')];
    const project = await live({ hooks });
    expect((await runCli(project, ['deploy', '--release', 'two'])).code).toBe(1);
    for (const node of nodes) {
      expect(notes(project, node)).toEqual(['reload two', 'reload one', 'phase', 'told']);
      expect([project.live(node), project.live(node, 'previous'), stateOf(project, node, 'two')]).toEqual([
        'one',
        undefined,
        'failed',
      ]);
    }
  },
);

test('a failed first deploy leaves no current, restarts nothing on it, and names what a hook may have started', async () => {
  const project = createProject({
    nodes,
    files: { 'index.html': 'bad on web1' },
    manifest: { hooks: { verify: healthy } },
  });
  const { code, stdout } = await runCli(project, ['deploy']);
  expect(code).toBe(1);
  expect(stdout).toContain('No release is live on production.');

  project.configure({ hooks: { 'switch.after': note('reload'), verify: healthy } });
  const started = await runCli(project, ['deploy', '--release', 'broken']);
  expect(started.code).toBe(3);
  expect(started.stderr).toMatch(/web1, web2, web3 had no release to go back to.* may still run broken/);
  for (const node of nodes) {
    expect(readdirSync(project.path(node)).sort()).toEqual(['.slipway', 'releases', 'shared', 'trace']);
    expect(notes(project, node)).toEqual(['reload']);
  }
});

test('every failing node is reported', async () => {
  const project = await live({ hooks: { test: { run: 'echo "no $SLIPWAY_NODE" >&2; [ $SLIPWAY_NODE = web2 ]' } } });
  const { stderr } = await runCli(project, ['deploy']);
  expect(stderr).toContain('web1: Exit status 1: no web1');
  expect(stderr).toContain('web3: Exit status 1: no web3');
});

test('a service that took the new release, but will not reload for the old, needs attention', async () => {
  const stubborn = { run: '[ "$SLIPWAY_NODE $(cat index.html)" != "web2 one" ]' };
  const project = await live({ hooks: { 'switch.after': [stubborn, reload], verify: failOn('web1') } });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect(code).toBe(3);
  expect(stderr).toContain('web2 could not be put back');
  expect(notes(project, nodes[2])).toEqual(['reload two', 'reload one']);

  project.configure({ hooks: { 'switch.after': reload } });
  await mustRunCli(project, /run: slipway (.*)/.exec(stderr)[1].split(' '));
  expect([served(project), notes(project, nodes[2]).length]).toEqual([['one', 'one', 'one'], 3]);
});

test('so does one whose reload worked, when a later hook was what failed', async () => {
  const stubborn = { run: '[ "$(cat index.html)" != one ]' };
  const project = await live({ hooks: { 'switch.after': [stubborn, failOn('web1')] } }, { batch: 1 });
  expect((await runCli(project, ['deploy'])).code).toBe(3);
});

test('a backup that fails is not restored', async () => {
  const project = await live({
    hooks: { 'migrate.before': failOn('web1'), 'migrate.failed': note('restore'), 'deploy.failed': note('told') },
  });
  expect([(await runCli(project, ['deploy'])).code, notes(project, nodes[0])]).toEqual([1, ['told']]);
});

test('an error that a module leaves uncaught puts every node back', async () => {
  const project = await live({ hooks: { verify: [{ uses: './sloppy.mjs' }, hold()] } }, { batch: 1 });
  project.write({
    'sloppy.mjs': "export default () => { setTimeout(() => Promise.reject(new Error('forgot')), 10); };",
  });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect([code, served(project), locks(project)]).toEqual([1, ['one', 'one', 'one'], []]);
  expect(stderr).toContain('forgot');
});

describe('a node that cannot be put back', () => {
  async function strand() {
    const settings = { lock: { lease: '1s' }, ssh: { retries: 0 } };
    const project = await live({ ...settings, hooks: { verify: hold() } });
    const run = await startCli(project, ['deploy', '--release', 'two']);
    await run.waitForOutput('waiting on web3');
    await nodes[2].stop();
    release(project);
    const result = await run.done;
    await nodes[2].start();
    project.configure({ ...settings, hooks: { 'switch.after': reload, test: healthy } });
    expect(served(project)).toEqual(['one', 'one', 'two']);
    return { project, ...result };
  }

  test('gives exit code 3, is named, shows in status, and is mended by a rollback', async () => {
    const { project, code, stderr } = await strand();
    expect(code).toBe(3);
    expect(stderr).toContain('web3 could not be put back, and may be serving two');

    const status = await runCli(project, ['status']);
    expect(status.code).toBe(3);
    expect(status.stdout).toMatch(/the nodes disagree.*web3.*current\S*.* two +unverified/s);

    await mustRunCli(project, ['rollback']);
    expect(served(project)).toEqual(['one', 'one', 'one']);
    expect((await runCli(project, ['status'])).code).toBe(0);
  });

  test('is mended even by a deploy that fails', async () => {
    const { project } = await strand();
    project.write({ 'index.html': 'bad' });
    expect((await runCli(project, ['deploy'])).code).toBe(1);
    expect(served(project)).toEqual(['one', 'one', 'one']);
    expect(nodes.map((node) => notes(project, node))).toEqual([[], [], ['reload one']]);
  });
});

describe('in batches', () => {
  const order = (stdout) => stdout.match(/(?<=^\[\w+\] )(reload|verify|once) .*/gm);
  const say = (word, options) => ({ run: `echo ${word} $SLIPWAY_NODE $(cat index.html)`, concurrency: 1, ...options });

  test('each is reloaded and verified before the next, and a once task runs once', async () => {
    const once = { run: 'echo once $SLIPWAY_NODE', once: true };
    const hooks = { 'switch.before': once, 'switch.after': [say('reload'), once], verify: say('verify') };
    const { stdout } = await mustRunCli(await live({ hooks }, { batch: '67%' }), ['deploy']);
    expect(order(stdout)).toEqual([
      ...['once web1', 'reload web1 two', 'reload web2 two', 'verify web1 two', 'verify web2 two'],
      ...['reload web3 two', 'once web3', 'verify web3 two'],
    ]);
  });

  test('a bad one stops the rest and puts the earlier ones back', async () => {
    const project = await live({ hooks: { 'switch.after': say('reload'), verify: failOn('web2') } }, { batch: 1 });
    const { code, stdout } = await runCli(project, ['deploy']);
    expect([code, served(project)]).toEqual([1, ['one', 'one', 'one']]);
    expect(order(stdout)).toEqual(['reload web1 two', 'reload web2 two', 'reload web2 one', 'reload web1 one']);
  });
});

test('apps switch together, and go back together', async () => {
  const [node] = nodes;
  const project = createProject({ nodes: [node], files: { 'api/index.html': 'one', 'web/index.html': 'one' } });
  const apps = Object.fromEntries(
    ['api', 'web'].map((name) => [name, { source: name, path: project.path(node, name) }]),
  );
  project.configure(
    { apps, hooks: { package: { local: 'echo building' }, verify: healthy } },
    { nodes: [node.address] },
  );
  const pages = () => ['api', 'web'].map((name) => node.read(project.path(node, name, 'current/index.html')));
  expect((await mustRunCli(project, ['deploy'])).stdout.match(/\] building/g)).toHaveLength(1);

  project.write({ 'api/index.html': 'two', 'web/index.html': 'bad' });
  expect([(await runCli(project, ['deploy'])).code, pages()]).toEqual([1, ['one', 'one']]);
  project.write({ 'web/index.html': 'two' });
  expect([(await runCli(project, ['deploy'])).code, pages()]).toEqual([0, ['two', 'two']]);
});
