import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { tempDir } from '../support/clean-up.js';
import { createProject, mustRunCli, runCli, startCli, startNode, startNodes } from '../support/index.js';
import { healthy, note, notes, served, ship } from './trace.js';

let nodes;
beforeAll(async () => {
  nodes = await startNodes(2);
});

const page = '$(cat index.html)';

async function onOne(manifest, stage, on = nodes) {
  const project = createProject({ nodes: on });
  await ship(project, 'one', ['--release', 'one']);
  project.configure(manifest, stage);
  project.write({ 'index.html': 'two' });
  return project;
}

/** Deploys a new commit whose page is this text, to each of these groups of nodes in turn. */
async function shipCommit(project, text, ...groups) {
  project.commit({ 'index.html': text });
  for (const group of groups) await mustRunCli(project, ['deploy', '--nodes', group]);
}

describe('putting back', () => {
  test('does not claim the old release when its restart or its check fails too', async () => {
    const project = await onOne({ hooks: { 'switch.after': 'restart' }, tasks: { restart: { run: 'exit 1' } } });
    const restart = await runCli(project, ['deploy']);
    expect(restart.code).toBe(3);
    expect(restart.stderr).toContain('web1, web2 could not be put back: current is one again, but "restart" failed');

    project.configure({ hooks: { verify: 'check' }, tasks: { check: { run: '[ $SLIPWAY_NODE = web1 ]' } } });
    const check = await runCli(project, ['deploy']);
    expect([check.code, served(project)]).toEqual([3, ['one', 'one']]);
    expect(check.stderr).toContain('\nweb2 went back to one, but that fails verify too ("check" failed)');
    expect(restart.stdout + check.stdout).not.toContain('back on');
  });

  test("does not blame a node for the site's URL, which one that has yet to go back may answer", async () => {
    const project = await onOne({});
    const site = { local: `grep -qx "$SLIPWAY_RELEASE" ${project.path(nodes[0], 'current/release')}` };
    const name = { run: 'echo $SLIPWAY_RELEASE > release' };
    project.configure({ hooks: { update: name, verify: [site, healthy] } }, { batch: 1 });
    await ship(project, 'two');
    project.write({ 'index.html': 'bad on web2' });
    const { code, output } = await runCli(project, ['deploy']);
    expect([code, served(project)], output).toEqual([1, ['two', 'two']]);
    expect(output).toContain('To be checked again once all nodes are back');
  });

  test('says that a first deploy leaves a node as switch.before made it', async () => {
    const hooks = { 'switch.before': { run: 'echo drain' }, verify: { run: 'false' } };
    const { output } = await runCli(createProject({ nodes: [nodes[0]], manifest: { hooks } }), ['deploy']);
    expect(output).toContain('what switch.before did is not undone');
  });

  test('keeps to the batches, through the same hooks', async () => {
    const say = (word) => ({ run: `echo ${word} $SLIPWAY_NODE ${page}` });
    const hooks = { 'switch.before': say('drain'), 'switch.after': say('restart'), verify: [say('check'), healthy] };
    const project = await onOne({ hooks }, { batch: 1 });
    project.write({ 'index.html': 'bad on web2' });
    const { code, stdout } = await runCli(project, ['deploy']);
    expect([code, served(project)]).toEqual([1, ['one', 'one']]);
    expect(stdout.match(/(?<=^\[\w+\] )\w+ web\d(?= one$)/gm)).toEqual(
      ['web2', 'web1'].flatMap((node) => [`drain ${node}`, `restart ${node}`, `check ${node}`]),
    );
  });

  test('lets the other nodes recover while one hangs, and ends by itself', async () => {
    const bin = tempDir('bin');
    const mv = '#!/bin/sh\ncase $* in */back/current*) exec sleep 600 ;; esac\nexec /bin/mv "$@"\n';
    writeFileSync(`${bin}/mv`, mv, { mode: 0o755 });
    const hung = await startNode({ path: [bin, '/usr/bin', '/bin'] });
    const hooks = { 'switch.after': note(`restart ${page}`), verify: healthy };
    const project = await onOne({ hooks }, {}, [nodes[0], hung]);
    project.write({ 'index.html': 'bad' });
    const run = await startCli(project, ['deploy', '--release', 'two']);
    await run.waitForOutput(/put back.*grep/s);
    expect([notes(project, nodes[0]), run.output.includes('did not answer')]).toEqual([
      ['restart bad', 'restart one'],
      false,
    ]);
    const { code, stderr, output } = await run.done;
    expect([code, served(project)]).toEqual([3, ['one', 'bad']]);
    expect(output).toContain('did not answer within 30 seconds');
    expect(stderr).toContain('\nweb2 could not be put back, and may be serving two');
  });

  test('after a cancellation, gives each batch its own time', async () => {
    const hang = { run: `[ "$SLIPWAY_NODE ${page}" != "web2 one" ] || { echo hanging; exec sleep 600; }` };
    const hooks = { 'switch.after': [hang, note(`restart ${page}`)], verify: healthy };
    const project = await onOne({ hooks }, { batch: 1 });
    project.write({ 'index.html': 'bad on web2' });
    const run = await startCli(project, ['deploy']);
    await run.waitForOutput('[web2] hanging');
    run.kill('SIGINT');
    const { code, stderr, output } = await run.done;
    expect([code, served(project), notes(project, nodes[0])], output).toEqual([
      3,
      ['one', 'one'],
      ['restart bad on web2', 'restart one'],
    ]);
    expect(stderr).toContain('\nweb2 could not be put back');
    expect(output.match(/ran out of/g)).toHaveLength(1);
  });
});

describe('history', () => {
  test('a failure in a later run does not undo what a node has verified', async () => {
    const project = await onOne({ hooks: { verify: { run: `[ "$SLIPWAY_NODE ${page}" != "web2 two" ]` } } });
    await mustRunCli(project, ['deploy', '--release', 'two', '--nodes', 'web1']);
    expect((await runCli(project, ['deploy', '--release', 'two', '--nodes', 'web2'])).code).toBe(1);
    project.configure({ hooks: { package: { local: 'exit 1' } } });
    expect([(await runCli(project, ['deploy'])).code, served(project)]).toEqual([1, ['two', 'one']]);
  });

  test('a commit that was deployed node by node is one version, which a canary does not prune', async () => {
    const project = createProject({ nodes, git: true, manifest: { keep: 2 } });
    await shipCommit(project, 'one', 'web1,web2');
    for (const text of ['two', 'three']) await shipCommit(project, text, 'web1', 'web2');
    expect((await runCli(project, ['status'])).code).toBe(0);
    for (const text of ['four', 'five']) await shipCommit(project, text, 'web1');
    await mustRunCli(project, ['rollback']);
    expect(served(project)).toEqual(['three', 'three']);
    await mustRunCli(project, ['rollback']);
    expect(served(project)).toEqual(['two', 'two']);
    await mustRunCli(project, ['activate']);
    expect(served(project)).toEqual(['three', 'three']);
  });

  test("a canary stage passes a named release on, and leaves production's way back", async () => {
    const project = createProject({ nodes, git: true });
    const stages = {
      canary: { nodes: [project.entry(nodes[0])] },
      production: { nodes: nodes.map((node) => project.entry(node)) },
    };
    project.configure({ keep: 2, stages, hooks: { finalize: note(`build ${page}`) } });
    for (const text of ['one', 'two']) {
      project.commit({ 'index.html': text });
      await mustRunCli(project, ['rollout', '--release', text]);
    }
    expect(nodes.map((node) => notes(project, node))).toEqual(nodes.map(() => ['build one', 'build two']));
    for (const text of ['three', 'four']) {
      project.commit({ 'index.html': text });
      await mustRunCli(project, ['deploy', 'canary']);
    }
    await mustRunCli(project, ['rollback', 'production']);
    await mustRunCli(project, ['rollback', 'production']);
    expect(served(project)).toEqual(['one', 'one']);
  });

  test('a release that someone moved current away from is never rolled back to', async () => {
    const project = createProject({ nodes: [nodes[0]], manifest: { keep: 2 } });
    for (const text of ['one', 'bad']) await ship(project, text, ['--release', text]);
    rmSync(project.path(nodes[0], 'current'));
    symlinkSync('releases/one', project.path(nodes[0], 'current'));
    await ship(project, 'fix');
    await mustRunCli(project, ['rollback']);
    expect(served(project)).toEqual(['one']);
  });
});

describe('a rollback', () => {
  test('leaves an app that is new, and says so', async () => {
    const [node] = nodes;
    const project = createProject({ nodes: [node], files: { 'web/index.html': 'one', 'api/index.html': 'new' } });
    const configure = (...names) => {
      const apps = Object.fromEntries(names.map((name) => [name, { source: name, path: project.path(node, name) }]));
      project.configure({ apps }, { nodes: [node.address] });
    };
    const pages = () =>
      ['web', 'api'].map((name) => readFileSync(project.path(node, name, 'current/index.html'), 'utf8'));
    configure('web');
    await mustRunCli(project, ['deploy']);
    configure('web', 'api');
    project.write({ 'web/index.html': 'two' });
    await mustRunCli(project, ['deploy', '--release', 'two']);
    const { output } = await mustRunCli(project, ['rollback']);
    expect([pages(), (await runCli(project, ['status'])).code]).toEqual([['one', 'new'], 0]);
    expect(output).toMatch(/api.*stays on two/);
    await mustRunCli(project, ['activate']);
    expect(pages()).toEqual(['two', 'new']);
  });

  test('names the way round a task that the old release cannot run', async () => {
    const hooks = { 'switch.after': [{ run: 'sh warm.sh a,b' }, note(`restart ${page}`)] };
    const project = await onOne({ hooks }, {}, [nodes[0]]);
    project.write({ 'warm.sh': '' });
    await mustRunCli(project, ['deploy']);
    const { code, stderr } = await runCli(project, ['rollback']);
    expect([code, served(project)]).toEqual([1, ['two']]);

    const wrong = await runCli(project, ['rollback', '--skip', 'warm']);
    expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringContaining('"warm"')]);
    await mustRunCli(project, ['rollback', '--skip', /--skip '(.*)'/.exec(stderr)[1]]);
    expect([served(project), notes(project, nodes[0]).at(-1)]).toEqual([['one'], 'restart one']);
  });
});

test('a rollback names a commit that it passes over, as each node has another build of it', async () => {
  const project = createProject({ nodes, git: true, manifest: { hooks: { package: { local: 'echo $$ > build' } } } });
  await shipCommit(project, 'one', 'web1,web2');
  const two = project.commit({ 'index.html': 'two' }).slice(0, 7);
  // Within one second both would get one id, and count as shards of one release.
  for (const node of ['web1', 'web2']) await mustRunCli(project, ['deploy', '--nodes', node, '--release', node]);
  await shipCommit(project, 'three', 'web1,web2');
  expect((await mustRunCli(project, ['rollback'])).output).toContain(`This passes over commit ${two},`);
  expect(served(project)).toEqual(['one', 'one']);
});
