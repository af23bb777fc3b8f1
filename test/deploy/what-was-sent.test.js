import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startNode } from '../support/index.js';
import { note, notes, ship } from './trace.js';

let node;
beforeAll(async () => {
  node = await startNode();
});

const run = async (project, ...args) => (await mustRunCli(project, args)).output;
const stagesOf = (project, settings) =>
  Object.fromEntries(
    Object.entries(settings).map(([name, own]) => [
      name,
      { nodes: [project.entry(node, { path: project.path(node, name) })], ...own },
    ]),
  );

describe('uncommitted files', () => {
  const listed = (output) => /that commit \w+ lacks: (.*?)\. Commit/.exec(output)?.[1];

  test('are listed, and neither the record, status nor REVISION calls the release clean', async () => {
    const files = { 'index.html': 'one', gone: '', 'notes/a': '', '.gitignore': '*.log\n' };
    const project = createProject({ nodes: [node], files, manifest: { exclude: ['/notes'] }, git: true });
    const sha = project.git('rev-parse', 'HEAD');
    expect(await run(project, 'deploy', '--release', 'clean')).not.toContain('Warning');

    rmSync(join(project.dir, 'gone'));
    project.write({ 'index.html': 'edited', 'db/neü 1.sql': '', 'notes/a': 'excluded', 'notes/b': '', 'a.log': '' });
    expect(listed(await run(project, 'deploy', '--dry-run'))).toBe('gone, index.html, db/neü 1.sql');
    await run(project, 'prepare', '--release', 'edited');
    await run(project, 'activate');
    expect(project.served(node, 'REVISION')).toBe(`${sha}-dirty\n`);
    expect(await run(project, 'status')).toMatch(/edited +good +\w{7} \+ 3 uncommitted files/);
    const { releases } = JSON.parse(await run(project, 'status', '--json')).nodes[0];
    expect(releases.map(({ commit, uncommitted }) => [commit, uncommitted])).toEqual([
      [sha, 3],
      [sha, undefined],
    ]);

    await run(project, 'rollback', '--to', sha);
    expect([project.served(node), project.served(node, 'REVISION')]).toEqual(['one', `${sha}\n`]);
  });

  test.each([
    ['in a hook', { package: { local: 'mkdir -p dist; cp src/page dist/index.html; date > stamp' } }],
    ['before the run', {}],
  ])('count where a build %s reads them, and its output does not', async (_, hooks) => {
    const files = { 'src/page': 'one', '.gitignore': '/dist\n', 'dist/index.html': 'one' };
    const project = createProject({ nodes: [node], files, manifest: { source: 'dist', hooks }, git: true });
    expect(await run(project, 'deploy')).not.toContain('Warning');
    project.commit();
    project.write({ 'src/page': 'edited' });
    expect(listed(await run(project, 'deploy'))).toBe('src/page');
  });

  test('do not count outside a source that is sent as it is, nor once a hook has committed them', async () => {
    const files = { 'public/index.html': 'one', 'README.md': '' };
    const project = createProject({ nodes: [node], files, manifest: { source: 'public' }, git: true });
    project.write({ 'README.md': 'edited' });
    expect(await run(project, 'deploy')).not.toContain('Warning');
    project.configure({
      hooks: { package: { local: 'git -c user.name=a -c user.email=a@example.com commit -qam all' } },
    });
    expect(await run(project, 'deploy')).not.toContain('Warning');
    expect(project.served(node, 'REVISION').trim()).toBe(project.git('rev-parse', 'HEAD'));
  });
});

describe('stages that are deployed together', () => {
  const build = (word, options) => ({ local: `echo ${word} > index.html; echo >> "$HOME/builds"`, ...options });
  const env = (API) => ({ env: { API } });
  const vars = (api) => ({ vars: { api } });

  test.each([
    ['env.API', build('$API'), env],
    ['vars.api', build('${{ vars.api }}'), vars],
    ['env.OWN', { steps: [build('$OWN')], env: { OWN: '${{ vars.api }}' } }, vars],
    ['the task', build('never'), (word) => ({ hooks: { package: build(word) } })],
  ])('are built again only where %s differs', async (name, hook, own) => {
    const project = createProject({ nodes: [node] });
    const stages = stagesOf(project, { dev: own('test'), staging: own('test'), production: own('live') });
    project.configure({ hooks: { package: hook }, stages });
    const output = await run(project, 'deploy', 'dev', 'staging', 'production');
    const pages = Object.keys(stages).map((stage) =>
      readFileSync(project.path(node, stage, 'current/index.html'), 'utf8'),
    );
    expect([pages, readFileSync(join(project.home, 'builds'), 'utf8')]).toEqual([
      ['test\n', 'test\n', 'live\n'],
      '\n\n',
    ]);
    expect(output).toContain(`production gets a build of its own. It differs from dev in ${name}`);
  });

  test('are told apart by SLIPWAY_STAGE only if the build names it, and take what their own build captured', async () => {
    const project = createProject({ nodes: [node] });
    const hooks = {
      package: { local: 'echo $SLIPWAY_STAGE', capture: 'name' },
      update: { run: 'echo ${{ tasks.name }} > name' },
    };
    project.configure({ hooks, stages: stagesOf(project, { staging: {}, production: {} }) });
    await run(project, 'rollout');
    expect(readFileSync(project.path(node, 'production/current/name'), 'utf8')).toBe('production\n');
  });
});

describe('what git ignores at a shared path', () => {
  const files = { 'index.html': 'one', '.gitignore': '/uploads/*\n!logo.png\n.env\nsettings.php\n/built\n' };
  const shared = (project, path) => existsSync(project.path(node, 'shared', path));

  test('is named and seeds nothing, unless a rule asks for it', async () => {
    const manifest = { shared: { dirs: ['uploads'], files: ['.env'] }, exclude: ['!/uploads/wanted'] };
    const local = {
      'uploads/logo.png': '',
      'uploads/me/passport.jpg': '',
      'uploads/wanted': '',
      '.env': 'A=dev',
      built: '',
    };
    const project = createProject({ nodes: [node], files: { ...files, ...local }, manifest, git: true });
    expect(await run(project, 'deploy')).toContain('their path is shared: .env, uploads/me/passport.jpg. ');
    expect(Object.keys(local).filter((path) => shared(project, path))).toEqual(['uploads/logo.png', 'uploads/wanted']);
    expect(project.served(node, 'built')).toBe('');
  });

  test("still seeds TYPO3's settings, and what a build made in a source that is ignored as a whole", async () => {
    const skip = ['dependencies', 'migrations', 'language-update', 'clear-cache', 'cache-warmup'];
    const settings = 'config/system/settings.php';
    const typo3 = createProject({
      nodes: [node],
      files: { ...files, [settings]: '' },
      manifest: { preset: 'typo3', skip },
      git: true,
    });
    const manifest = { source: 'built', shared: { dirs: ['data'] } };
    const built = createProject({ nodes: [node], files: { ...files, 'built/data/first': '' }, manifest, git: true });
    for (const project of [typo3, built]) await run(project, 'deploy');
    expect([shared(typo3, settings), shared(built, 'data/first')]).toEqual([true, true]);
  });
});

describe('a rollback', () => {
  test('says that it passes an earlier deploy of the same commit, and its command leads there', async () => {
    const hooks = { update: { upload: { text: '${{ env.DOTENV }}', to: '.env' } } };
    const project = createProject({ nodes: [node], manifest: { hooks }, git: true });
    await run(project, 'deploy', '--env', 'DOTENV=A=old');
    project.commit({ 'index.html': 'two' });
    for (const text of ['A=right', 'A=mistyped']) await run(project, 'deploy', '--env', `DOTENV=${text}`);
    const [, command] = /undo only the last deploy, run: slipway (.*)/.exec(await run(project, 'rollback'));
    await run(project, ...command.split(' '));
    expect([project.served(node), project.served(node, '.env')]).toEqual(['two', 'A=right']);
  });

  test('names the files that the site wrote into the release it leaves, and the paths that were not shared yet', async () => {
    const project = createProject({ nodes: [node] });
    await ship(project, 'one', ['--release', 'one']);
    project.configure({ shared: { dirs: ['media'] }, disposable: ['/cache'] });
    for (const id of ['two', 'three']) await ship(project, id, ['--release', id]);
    expect(await run(project, 'rollback')).not.toContain('Warning');
    node.write({ [project.path(node, 'current/uploads/a.jpg')]: 'a', [project.path(node, 'current/cache/b')]: 'b' });
    for (const flags of [['--dry-run'], []]) {
      const output = await run(project, 'rollback', ...flags);
      expect(output).toContain('one lacks what was written into two on the node (1 file): uploads/a.jpg.');
      expect(output).toContain('one was made before media became shared');
    }
    expect(readdirSync(project.path(node, 'releases/two/uploads'))).toEqual(['a.jpg']);
  });
});

test('--skip of a task whose output is read is refused before any change, or named if the reader has a fallback', async () => {
  const settings = (read) => ({
    tasks: { version: { run: 'echo 7', capture: true } },
    hooks: { update: ['version'], finalize: note(read) },
  });
  const project = createProject({ nodes: [node], manifest: settings('v${{ tasks.version }}') });
  const { code, stderr } = await runCli(project, ['deploy', '--skip', 'version']);
  expect([code, existsSync(project.path(node))]).toEqual([2, false]);
  expect(stderr).toContain('reads tasks.version, which the skipped task "version" would have captured.');

  project.configure(settings("v${{ tasks.version || '0' }}"));
  expect(await run(project, 'deploy', '--skip', 'version')).toContain('"version" is skipped, so it captures nothing');
  expect(notes(project, node)).toEqual(['v0']);
});

test('a fetched commit that holds the deploy key is refused, and its files do not stay in a release', async () => {
  const project = createProject({
    nodes: [node],
    files: { 'index.html': 'one', 'ops/my key': node.key.privateKey },
    git: true,
  });
  const url = join(node.home, 'site.bundle');
  project.git('bundle', 'create', '--quiet', url, 'main');
  project.configure({ transfer: 'git', repository: { url } });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect([code, project.live(node), project.releases(node)]).toEqual([1, undefined, []]);
  expect(stderr).toContain('logs in with is in the source, and would be published: ops/my key.');
  project.configure({ transfer: 'git', repository: { url }, exclude: ['/ops'] });
  expect(await run(project, 'deploy')).not.toContain('Warning');
});
