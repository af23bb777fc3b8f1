import { existsSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createProject,
  diffTrees,
  isRoot,
  mustRunCli,
  readTree,
  runCli,
  startCli,
  startNodes,
  tempDir,
  waitFor,
  writeTree,
} from '../support/index.js';
import { hold, locks, note, notes, release, served, ship } from './trace.js';

const PHASES = 'initialize package transfer update migrate finalize test switch verify cleanup'.split(' ');

let nodes;
let node;
beforeAll(async () => {
  nodes = await startNodes(2);
  [node] = nodes;
});

describe('a deploy', () => {
  test('gives every node the same release, with relative links and its commit', async () => {
    const project = createProject({ nodes, git: true });
    const first = await ship(project, 'one');
    const sha = project.commit({ 'index.html': 'two' });
    const second = await ship(project, 'two');

    expect(second).toMatch(new RegExp(`^\\d{14}-${sha.slice(0, 7)}$`));
    for (const each of nodes) {
      expect(readlinkSync(project.path(each, 'current'))).toBe(`releases/${second}`);
      expect(readlinkSync(project.path(each, 'previous'))).toBe(`releases/${first}`);
      expect(readdirSync(project.path(each)).sort()).toEqual(['.slipway', 'current', 'previous', 'releases', 'shared']);
      expect(project.served(each, 'REVISION')).toBe(`${sha}\n`);
      expect(diffTrees(project.dir, project.path(each, 'current'))).toEqual([]);
      expect(existsSync(project.path(each, 'current/.git'))).toBe(false);
    }
    expect(locks(project)).toEqual([]);
    expect(readdirSync(project.tmp)).toEqual([]);
  });

  test('fires every event in order', async () => {
    const events = ['deploy.before', ...PHASES.flatMap((p) => [`${p}.before`, p, `${p}.after`]), 'deploy.after'];
    const hooks = Object.fromEntries(events.map((event) => [event, note(event)]).reverse());
    const project = createProject({ nodes: [node], manifest: { hooks } });
    await ship(project, 'one');
    expect(notes(project, node)).toEqual(events);
  });

  test('ends a phase on every node before the next starts, and shows output as it comes', async () => {
    const project = createProject({ nodes, manifest: { hooks: { migrate: hold(), finalize: note('finalize') } } });
    const run = await startCli(project, ['deploy']);
    await run.waitForOutput('[web1] waiting on web1\n');
    await run.waitForOutput('[web2] waiting on web2\n');
    release(project, [node]);
    await waitFor(() => !readdirSync(project.path(node, '.slipway/lock'), { recursive: true }).join().includes('job.'));
    expect(notes(project, node)).toEqual([]);
    release(project);
    expect((await run.done).code).toBe(0);
    expect(notes(project, node)).toEqual(['finalize']);
  });

  test('tests the new release through next while the old one is live', async () => {
    const project = createProject({ nodes: [node] });
    await ship(project, 'one');
    project.configure({ hooks: { test: note('$(cat ../../next/index.html) $(cat ../../current/index.html)') } });
    await ship(project, 'two');
    expect(notes(project, node)).toEqual(['two one']);
  });

  test('stays live when a hook fails after verify, and the next hook still runs', async () => {
    const hooks = { cleanup: [{ run: 'exit 9' }, note('cleanup')], 'deploy.after': [{ run: 'exit 8' }, note('after')] };
    const project = createProject({ nodes: [node], manifest: { hooks } });
    const { code, output } = await runCli(project, ['deploy']);
    expect(code).toBe(0);
    expect(output).toMatch(/Warning: "exit 9" failed on web1: Exit status 9/);
    expect(notes(project, node)).toEqual(['cleanup', 'after']);
  });

  test('works on a path under ~ with spaces, quotes and other alphabets', async () => {
    const name = `it's a "sité" $HOME \`x\` *`;
    const project = createProject({ nodes: [node], files: { 'index.html': 'one', 'up loads/é': 'x' } });
    const hooks = { test: { run: 'test -d "$SLIPWAY_SHARED_PATH/up loads"; cd ${{ release.path }}' } };
    project.configure(
      { keep: 2, hooks, shared: { dirs: ['up loads'] } },
      { nodes: [project.entry(node, { path: `~/${name}` })] },
    );
    for (const text of ['one', 'two', 'three']) await ship(project, text);
    await mustRunCli(project, ['rollback']);
    expect(node.read(name, 'current/index.html')).toBe('two');
    expect(node.read(name, 'current/up loads/é')).toBe('x');
    expect(readdirSync(node.file(name, 'releases'))).toHaveLength(2);
  });

  test('goes to a local node without SSH, even one inside the source', async () => {
    const project = createProject();
    const path = join(project.dir, 'live');
    project.configure({ hooks: { verify: { run: 'echo here > /dev/stderr' } } }, { nodes: [{ local: true, path }] });
    await ship(project, 'one');
    await ship(project, 'two');
    expect(readdirSync(join(path, 'current')).sort()).toEqual(['index.html', 'slipway.yml']);
    await mustRunCli(project, ['rollback']);
    expect(readFileSync(join(path, 'current/index.html'), 'utf8')).toBe('one');
  });
});

describe('pruning', () => {
  test('keeps the newest good releases by their records, and nothing of its own besides', async () => {
    const project = createProject({ nodes: [node], manifest: { keep: 3 } });
    for (const id of ['z', 'y']) await ship(project, id, ['--release', id]);
    node.write({ [project.path(node, 'releases/19990101000000/index.html')]: 'not ours' });
    for (const id of ['x', 'w', 'v']) await ship(project, id, ['--release', id]);
    expect(project.releases(node)).toEqual(['19990101000000', 'v', 'w', 'x']);
    expect(readdirSync(project.path(node, '.slipway/records')).sort()).toEqual(['v.json', 'w.json', 'x.json']);
  });

  test('never keeps fewer than current and previous', async () => {
    const project = createProject({ nodes: [node], manifest: { keep: 1 } });
    for (const id of ['a', 'b', 'c']) await ship(project, id, ['--release', id]);
    expect(project.releases(node)).toEqual(['b', 'c']);
  });

  test('follows no link, and takes no path from a record', async () => {
    const project = createProject({ nodes: [node], manifest: { keep: 2 } });
    for (const id of ['a', 'b']) await ship(project, id, ['--release', id]);
    const record = (id) => `${JSON.stringify({ id, sequence: 0, state: 'failed', created: '' })}\n`;
    node.write({
      'precious/data': 'keep me',
      [project.path(node, 'shared/data')]: 'keep me',
      [project.path(node, 'releases/a/out')]: { link: node.file('precious') },
      [project.path(node, 'releases/linked')]: { link: node.file('precious') },
      [project.path(node, '.slipway/records/linked.json')]: record('linked'),
      [project.path(node, '.slipway/records/up.json')]: record('../shared'),
      [project.path(node, '.slipway/records/cut.json')]: '{"id":',
    });
    await ship(project, 'c', ['--release', 'c']);
    expect(project.releases(node)).toEqual(['b', 'c', 'linked']);
    expect(node.read('precious/data')).toBe('keep me');
    expect(node.read(project.path(node, 'shared/data'))).toBe('keep me');
  });

  test('takes a large release away at once, and frees its space unaided', async () => {
    const hooks = { finalize: { run: 'mkdir many; cd many; seq 1100 | xargs touch' } };
    const project = createProject({ nodes: [node], manifest: { keep: 2, hooks } });
    for (const id of ['a', 'b', 'c']) await ship(project, id, ['--release', id]);
    expect(project.releases(node)).toEqual(['b', 'c']);
    await waitFor(() => readdirSync(project.path(node, '.slipway/bin')).length === 0);
  });

  test('removes read-only folders', async () => {
    const hooks = { finalize: { run: 'mkdir -p sealed/in; touch sealed/in/file; chmod 0 sealed/in sealed' } };
    const project = createProject({ nodes: [node], manifest: { keep: 2, hooks } });
    for (const id of ['a', 'b', 'c']) await ship(project, id, ['--release', id]);
    expect(project.releases(node)).toEqual(['b', 'c']);
  });

  test.skipIf(!isRoot).each([1, 1100])("warns of another user's files beside %i of its own", async (own) => {
    const hooks = { finalize: { run: `mkdir many; cd many; seq ${own} | xargs touch` } };
    const project = createProject({ nodes: [node], manifest: { keep: 2, hooks, disposable: ['/cache'] } });
    for (const id of ['a', 'b']) await ship(project, id, ['--release', id]);
    writeTree(project.path(node, 'releases/a'), { 'cache/page': 'by the web server' });
    const { code, output } = await runCli(project, ['deploy']);
    expect(code).toBe(0);
    expect(output).toMatch(/Warning: Could not delete all of .*files of another user/);
  });
});

describe('a deploy is refused, and nothing is lost, when', () => {
  test('current is a real folder; the remedy that it prints works', async () => {
    const project = createProject({ nodes: [node] });
    node.write({ [project.path(node, 'current/index.html')]: 'by hand' });
    const { code, stderr } = await runCli(project, ['deploy']);
    expect(code).toBe(1);
    expect(stderr).toContain('current is a real folder');
    expect(project.served(node)).toBe('by hand');

    await node.run(`cd ${project.path(node)} && ${/run: (.*)/.exec(stderr)[1]}`);
    await ship(project, 'two');
    await mustRunCli(project, ['rollback']);
    expect(project.served(node)).toBe('by hand');
  });

  test.each([
    ['missing', {}, 'does not exist'],
    ['empty', { 'build/assets/': '' }, 'has no files'],
    ['only a placeholder', { 'build/.gitkeep': '' }, 'has no files'],
    ['all excluded', { 'build/app.map': 'x' }, 'has no files'],
  ])('the source is %s', async (_, files, message) => {
    const project = createProject({ nodes: [node] });
    const id = await ship(project, 'one');
    project.write(files);
    project.configure({ source: 'build', exclude: ['*.map'] });
    const { code, stderr } = await runCli(project, ['deploy']);
    expect([code, served(project), project.releases(node)]).toEqual([1, ['one'], [id]]);
    expect(stderr).toContain(message);
  });

  test('the folder is in a later format', async () => {
    const project = createProject({ nodes: [node] });
    await ship(project, 'one');
    node.write({ [project.path(node, '.slipway/format')]: '2\n' });
    const before = readTree(project.path(node));
    const { code, stderr } = await runCli(project, ['deploy']);
    expect([code, readTree(project.path(node))]).toEqual([1, before]);
    expect(stderr).toContain('Use a newer version');
  });

  test("the path lies inside another manifest's", async () => {
    const [outer, inner] = [createProject({ nodes: [node] }), createProject({ nodes: [node] })];
    await ship(outer, 'one');
    inner.configure({}, { nodes: [inner.entry(node, { path: outer.path(node, 'current/blog') })] });
    const { code, stderr } = await runCli(inner, ['deploy']);
    expect([code, existsSync(outer.path(node, 'current/blog'))]).toEqual([1, false]);
    expect(stderr).toContain(`lies inside another deploy path, ${outer.path(node)}`);
  });

  test('two nodes are one folder under two names', async () => {
    const [project, base] = [createProject(), tempDir('twins')];
    writeTree(base, { 'site/': '' });
    symlinkSync('site', join(base, 'alias'));
    project.configure({}, { nodes: ['site', 'alias'].map((name) => ({ name, local: true, path: join(base, name) })) });
    const { code, stderr } = await runCli(project, ['deploy']);
    expect(code).toBe(2);
    expect(stderr).toContain('are the same folder');
  });

  test('a hook needs a variable that is not set', async () => {
    const project = createProject({ nodes: [node], manifest: { hooks: { verify: { run: 'echo ${{ env.TOKEN }}' } } } });
    const { code, stderr } = await runCli(project, ['deploy']);
    expect([code, existsSync(project.path(node))]).toEqual([2, false]);
    expect(stderr).toContain('env.TOKEN');
  });

  test('the release id is taken', async () => {
    const project = createProject({ nodes: [node] });
    await ship(project, 'one', ['--release', 'v1']);
    project.write({ 'index.html': 'two' });
    const { code, stderr } = await runCli(project, ['deploy', '--release', 'v1']);
    expect([code, served(project)]).toEqual([1, ['one']]);
    expect(stderr).toContain('There is already a release v1');
    expect((await runCli(project, ['deploy', '--release', '../x'])).code).toBe(2);
  });
});

test('a dry run names every phase, task, node and command, and changes nothing', async () => {
  const project = createProject({ nodes, manifest: { keep: 2 } });
  const [first] = [await ship(project, 'one'), await ship(project, 'two')];
  project.configure({
    keep: 2,
    tasks: { version: { run: 'cat VERSION', capture: true } },
    hooks: {
      package: { local: 'touch built' },
      migrate: ['version', { run: 'migrate ${{ node.name }}', if: "tasks.version == '2'" }],
    },
  });
  const trees = () => [project.dir, ...nodes.map((each) => project.path(each))].map((dir) => readTree(dir));
  const before = trees();

  const { stdout } = await mustRunCli(project, ['deploy', '--dry-run']);
  for (const command of ['rollback', 'prepare', 'unlock']) await mustRunCli(project, [command, '--dry-run']);
  await mustRunCli(project, ['run', 'version', '--dry-run']);

  expect(trees()).toEqual(before);
  const empty = ['finalize', 'test', 'verify'];
  expect(stdout.match(/(?<=^==> ).*/gm)).toEqual(PHASES.filter((phase) => !empty.includes(phase)));
  for (const line of [
    '[local] touch built',
    '--> version (web1, web2)',
    '[web2] migrate web2',
    `[web1] Would remove ${first}.`,
  ]) {
    expect(stdout).toContain(line);
  }
});
