import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkCheckout } from '../../src/doctor/checkout.js';
import { createProject, exec, readTree, tempDir, tool } from '../support/index.js';

/** The findings that are not fine, as `check: message`. */
async function faults(project, more = {}, stage = {}) {
  const environment = { PATH: process.env.PATH, HOME: project.home, ...more };
  const findings = await checkCheckout(
    { workspace: project.dir, environment, signal: new AbortController().signal },
    { apps: [], targets: [], ...stage },
  );
  const bad = findings.filter(({ status }) => status !== 'ok');
  for (const { remedy } of bad) expect(remedy).toBeTruthy();
  return bad.map(({ check, message }) => `${check}: ${message}`);
}

function pushedProject() {
  const project = createProject({ git: true, manifest: false });
  const origin = `file://${tempDir('origin')}`;
  project.git('init', '--quiet', '--bare', '--initial-branch=main', origin.slice('file://'.length));
  project.git('remote', 'add', 'origin', origin);
  project.git('push', '--quiet', '--set-upstream', 'origin', 'main');
  const clone = (...options) => {
    const other = createProject({ files: {}, manifest: false });
    other.git('clone', '--quiet', ...options, origin, '.');
    return other;
  };
  return { project, origin, clone };
}

describe('the repository', () => {
  test('uncommitted, unpushed and unpulled work are each found, and nothing is written', async () => {
    const { project, clone } = pushedProject();
    expect(await faults(project)).toEqual([]);

    const colleague = clone();
    colleague.commit({ 'theirs.txt': '' });
    colleague.git('push', '--quiet');
    project.commit({ 'mine.txt': '', '.gitignore': 'build' });
    project.write({ 'index.html': 'edited', 'new file.txt': '', 'build/out': '', 'mine.txt': '' });
    const before = readTree(project.dir);
    expect(await faults(project)).toEqual([
      'uncommitted: Not committed: index.html, new file.txt.',
      'unpushed: Not pushed to origin/main: 1 commit.',
      'unpulled: origin/main has commits that this checkout lacks.',
    ]);
    expect(readTree(project.dir)).toEqual(before);

    project.git('fetch', '--quiet');
    expect((await faults(project)).at(-1)).toContain('has commits that this checkout lacks');
  });

  test('the new files of init are no fault, unless the stage asks for a clean checkout', async () => {
    const { project } = pushedProject();
    project.write({ 'slipway.yml': '', '.github/workflows/deploy.yml': '' });
    const fault = ['uncommitted: Not committed: .github/, slipway.yml.'];
    expect(await faults(project)).toEqual([]);
    expect(await faults(project, {}, { requireCleanCheckout: true })).toEqual(fault);
    project.write({ '.github/other.yml': '' });
    expect(await faults(project)).toEqual(fault);
  });

  test('nor is having no remote yet', async () => {
    const project = createProject({ git: true, manifest: false });
    expect(await faults(project)).toEqual([]);
    expect(await faults(project, {}, { requireCleanCheckout: true })).toEqual([expect.stringContaining('any remote')]);
  });

  test('a branch that follows none is fine as long as its commit is on a remote', async () => {
    const { project } = pushedProject();
    project.git('switch', '--quiet', '--create', 'idea');
    expect(await faults(project)).toEqual([]);
    project.commit();
    expect(await faults(project)).toEqual([expect.stringContaining('was not found on any remote')]);
  });

  test("a workflow's shallow checkout passes when the branch has moved on, but a commit made in it does not", async () => {
    const { project, origin, clone } = pushedProject();
    const sha = project.commit({ 'a.txt': '' });
    project.git('push', '--quiet');
    const onBranch = clone('--depth=1');
    const detached = createProject({ files: {}, manifest: false });
    detached.git('init', '--quiet');
    detached.git('fetch', '--quiet', '--depth=1', origin, sha);
    detached.git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
    project.commit({ 'b.txt': '' });
    project.git('push', '--quiet');

    expect(await faults(onBranch, { GITHUB_ACTIONS: 'true', GITHUB_SHA: sha })).toEqual([]);
    // On a pull request, GITHUB_SHA is the merge commit and the head is checked out.
    const pullRequest = { GITHUB_ACTIONS: 'true', GITHUB_SHA: 'f'.repeat(40) };
    expect(await faults(detached, pullRequest)).toEqual([]);
    detached.commit({ 'c.txt': '' });
    expect(await faults(detached, pullRequest)).toEqual([expect.stringContaining('was not found on any remote')]);
  });

  test('a remote that does not answer, and no repository at all', async () => {
    const { project } = pushedProject();
    project.git('remote', 'set-url', 'origin', join(project.tmp, 'gone'));
    expect(await faults(project)).toEqual([expect.stringContaining('The remote origin did not answer')]);
    expect(await faults(createProject())).toEqual([expect.stringContaining('git finds no commit here')]);
  });
});

const packageFaults = async (project) => (await faults(project)).filter((fault) => /^(lock-file|composer)/.test(fault));
const withFiles = (files) => packageFaults(createProject({ files, manifest: false }));

describe('Composer', () => {
  async function composer(project, ...args) {
    const php = await tool('php');
    const modules = ['mbstring', 'ctype', 'iconv', 'phar', 'intl'].flatMap((name) => [
      '-d',
      `extension=${php.file(`usr/lib/php/*/${name}.so`)}`,
    ]);
    const options = ['-n', ...modules, '-d', `include_path=${php.root}/usr/share/php:/usr/share/php`];
    const env = {
      PATH: process.env.PATH,
      HOME: project.home,

      COMPOSER_ALLOW_SUPERUSER: '1',
    };
    await exec(php.path, [...options, php.file('usr/bin/composer'), '--no-interaction', ...args], {
      cwd: project.dir,
      env,
    });
  }

  test('its own lock file and vendor folder pass, until either is changed', async () => {
    const library = createProject({
      git: true,
      manifest: false,
      files: { 'composer.json': '{"name":"acme/library"}', 'a.php': '' },
    });
    library.commit({ 'b.php': '' });
    const source = { type: 'git', url: library.dir, reference: library.git('rev-parse', 'HEAD') };
    const repositories = [
      { type: 'package', package: { name: 'acme/library', version: '1.0.0', source } },
      { 'packagist.org': false },
    ];
    // Each of these is encoded differently by PHP and JavaScript.
    const extra = '{"path":"a/é😀\\": ","empty":{},"list":[],"numbers":{"2":"b","1":"a"},"listlike":{"0":"a"}}';
    const manifest = (more) =>
      `{"require":{"acme/library":"^1"},"repositories":${JSON.stringify(repositories)},"extra":${extra},${more}}`;
    const project = createProject({
      manifest: false,
      files: { 'composer.json': manifest('"config":{"platform":{"php":"8.1.0"}}') },
    });
    await composer(project, 'install');
    expect(await packageFaults(project)).toEqual([]);

    project.write({
      'composer.json': manifest(
        '"description":"Not hashed","config":{"sort-packages":true,"platform":{"php":"8.1.0"}}',
      ),
    });
    expect(await packageFaults(project)).toEqual([]);
    project.write({ 'vendor/acme/library/a.php': 'a quick fix' });
    expect(await packageFaults(project)).toEqual([expect.stringContaining('acme/library (edited)')]);
    project.git('-C', 'vendor/acme/library', 'checkout', '--quiet', '--force', 'HEAD~');
    expect(await packageFaults(project)).toEqual([
      expect.stringContaining('acme/library (checked out at another commit)'),
    ]);

    const lock = readFileSync(join(project.dir, 'composer.lock'), 'utf8');
    project.write({
      'composer.lock': lock.replace('"1.0.0"', '"1.1.0"'),
      'composer.json': manifest('"name":"acme/site"'),
    });
    expect(await packageFaults(project)).toEqual([
      expect.stringContaining('composer.lock is out of date'),
      expect.stringContaining('acme/library (1.0.0, locked at 1.1.0)'),
    ]);
  });
});

describe('other lock files', () => {
  const wanted = (range) => JSON.stringify({ dependencies: { '@acme/ui': range }, devDependencies: { left: '1.x' } });

  test.each([
    ['package-lock.json', JSON.stringify({ packages: { '': JSON.parse(wanted('^2.0.0')) } })],
    [
      'pnpm-lock.yaml',
      "lockfileVersion: '9.0'\nimporters:\n  .:\n    dependencies:\n      '@acme/ui': {specifier: ^2.0.0, version: 2.1.0}\n    devDependencies:\n      left: {specifier: 1.x, version: 1.0.0}\n",
    ],
    [
      'yarn.lock',
      '# yarn lockfile v1\n\n"@acme/ui@^2.0.0", "@acme/ui@^2.1.0":\n  version "2.1.0"\n\nleft@1.x:\n  version "1.0.0"\n',
    ],
    [
      'yarn.lock',
      '__metadata:\n  version: 8\n\n"@acme/ui@npm:^2.0.0, @acme/ui@npm:^2.1.0":\n  version: 2.1.0\n\n"left@npm:1.x":\n  version: 1.0.0\n',
    ],
  ])('%s', async (name, lock) => {
    expect(await withFiles({ 'package.json': wanted('^2.0.0'), [name]: lock })).toEqual([]);
    expect(await withFiles({ 'package.json': wanted('^3.0.0'), [name]: lock })).toEqual([
      `lock-file: ${name} is out of date: it disagrees about @acme/ui.`,
    ]);
  });

  test('Gemfile.lock', async () => {
    const lock = 'GEM\n  specs:\n    puma (6.4.0)\n    rails (7.1.0)\n\nDEPENDENCIES\n  rails (~> 7.1)\n';
    expect(
      await withFiles({ Gemfile: 'gem "rails", "~> 7.1"\ngem "pg" if ENV["PG"]\n', 'Gemfile.lock': lock }),
    ).toEqual([]);
    expect(await withFiles({ Gemfile: "gem 'rails'\ngem 'puma'\n", 'Gemfile.lock': lock })).toEqual([
      expect.stringContaining('about puma.'),
    ]);
  });

  test('a file with a merge conflict is named once', async () => {
    expect(await withFiles({ 'composer.json': '<<<<<<< HEAD\n{}', 'composer.lock': '{}' })).toEqual([
      'lock-file: composer.json cannot be understood.',
    ]);
  });
});
