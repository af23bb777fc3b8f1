import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { REPOSITORY } from '../../scripts/repository.js';
import { createProject, ROOT, tempDir } from '../support/index.js';

const read = (dir, path) => readFileSync(join(dir, path), 'utf8');
const { version } = JSON.parse(read(ROOT, 'package.json'));

/** This project, without its bundle and its tests, in a repository of its own. */
function copyOfProject() {
  const project = createProject({ files: {}, manifest: false, git: true });
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ':!dist', ':!test'];
  for (const file of execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).split('\0').filter(Boolean)) {
    cpSync(join(ROOT, file), join(project.dir, file));
  }
  project.commit();
  return project;
}

const name = ({ dir }, ...args) =>
  spawnSync(process.execPath, ['scripts/name.js', ...args], { cwd: dir, encoding: 'utf8' });

/** Runs a step of release.yml as the runner does. Gives its exit code and what it printed. */
function runStep({ dir }, title, variables) {
  const steps = Object.values(parse(read(ROOT, '.github/workflows/release.yml')).jobs).flatMap(
    (job) => job.steps ?? [],
  );
  const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, HOME: tempDir(), ...variables };
  const script = steps.find((step) => step.name === title).run;
  const { status, stdout } = spawnSync('bash', ['-e', '-c', script], { cwd: dir, env, encoding: 'utf8' });
  return `${status} ${stdout}`.trim();
}

test("one command writes the repository's name everywhere, and again when the repository moves", () => {
  const project = copyOfProject();
  const filesWith = (text) => project.git('grep', '-lF', text, '--', ':!scripts').split('\n');
  const files = filesWith(REPOSITORY);
  expect(files).toEqual(
    expect.arrayContaining(['README.md', 'SECURITY.md', 'examples/push/deploy.yml', 'package.json']),
  );
  expect(files.some((file) => file.startsWith('src/'))).toBe(true);

  expect(name(project, 'acme/ship.it').status).toBe(0);
  expect(filesWith('acme/ship.it')).toEqual(files);
  expect(files.filter((file) => /\bOWNER\b/.test(read(project.dir, file)))).toEqual([]);
  expect(name(project, 'other/ship').status).toBe(0);
  expect(filesWith('other/ship')).toEqual(files);
  expect(read(project.dir, 'examples/push/deploy.yml')).toContain('uses: other/ship@v1\n');
  expect(JSON.parse(read(project.dir, 'package.json')).repository.url).toBe('git+https://github.com/other/ship.git');
});

test('without an argument the name comes from package.json, and one that is no name changes nothing', () => {
  const project = copyOfProject();
  const naming = (repository) => JSON.stringify({ type: 'module', repository });
  project.commit({ 'package.json': naming('github:OWNER/slipway'), 'page.md': 'uses: OWNER/slipway@v1\n' });
  for (const args of [[], ['acme'], ['acme/$&'], ['https://github.com/acme/slipway']]) {
    expect(name(project, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining('account/name') });
  }
  expect(project.git('status', '--short')).toBe('');
  project.write({ 'package.json': naming('github:acme/slipway') });
  expect([name(project).status, read(project.dir, 'page.md')]).toEqual([0, 'uses: acme/slipway@v1\n']);
});

test('a release needs a tag on main that matches package.json, the changelog and the repository', () => {
  const project = copyOfProject();
  project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  const check = (variables) =>
    runStep(project, 'Check the tag', { GITHUB_REF_NAME: `v${version}`, GITHUB_REPOSITORY: REPOSITORY, ...variables });
  expect(check()).toBe('0');
  expect(check({ GITHUB_REF_NAME: 'v0.0.1' })).toMatch(/^1 .*but package.json says/);
  expect(check({ GITHUB_REPOSITORY: 'someone/copy' })).toMatch(/^1 .*npm run name -- someone\/copy/);
  project.commit({ more: '' });
  expect(check()).toMatch(/^1 .*not on main/);
  project.write({ 'CHANGELOG.md': '' });
  expect(check()).toMatch(/^1 .*has no section/);
});

test("the major version's tag follows the highest release, and never goes back", () => {
  const project = createProject({ manifest: false, git: true });
  const origin = tempDir();
  project.git('init', '--quiet', '--bare', origin);
  project.git('remote', 'add', 'origin', origin);
  const release = (tag) => {
    project.commit({}, tag);
    project.git('tag', tag);
    expect(runStep(project, "Move the major version's tag", { GITHUB_REF_NAME: tag })).toMatch(/^0/);
    return project.git('-C', origin, 'log', '-1', '--format=%s', 'v1');
  };
  project.git('tag', 'v1.11.0-rc.1');
  const tags = ['v1.9.0', 'v1.10.0', 'v1.9.1', 'v2.0.0'];
  expect(tags.map(release)).toEqual(['v1.9.0', 'v1.10.0', 'v1.10.0', 'v1.10.0']);
});
