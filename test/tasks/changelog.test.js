import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changelog } from '../../src/git/changelog.js';
import { createProject, tempDir } from '../support/index.js';

function history(length) {
  const project = createProject({ git: true, manifest: false });
  const commits = Array.from({ length }, (_, index) => project.commit({}, `Change ${index}`));
  return { project, commits };
}

const subjects = (text) => text.replace(/ \(tester, \w+\)/g, '').split('\n');

test('lists the commits since the live one, newest first, and counts those past fifty', async () => {
  const { project, commits } = history(54);
  expect(subjects(await changelog(project.dir, commits[0], commits[2]))).toEqual(['- Change 2', '- Change 1']);
  expect(subjects(await changelog(project.dir, undefined, commits[2]))).toEqual(['- Change 2']);
  expect(subjects(await changelog(project.dir, commits[0], commits[53])).slice(49)).toEqual([
    '- Change 4',
    '… and 3 more',
  ]);
});

test('says so when a shallow checkout hides commits', async () => {
  const { project, commits } = history(3);
  const shallow = join(tempDir(), 'shallow');
  project.git('clone', '--depth=1', `file://${project.dir}`, shallow);
  expect(subjects(await changelog(shallow, commits[0], commits[2]))).toEqual([
    '- Change 2',
    `… and perhaps more: this checkout does not reach back to ${commits[0].slice(0, 7)}`,
  ]);
});

test('is empty where there is nothing to tell', async () => {
  const { project, commits } = history(1);
  expect(await changelog(project.dir, commits[0], commits[0])).toBe('');
  expect(await changelog(project.dir, commits[0], '--all')).toBe('');
  expect(await changelog(tempDir(), undefined, commits[0])).toBe('');
  expect(await changelog(join(tempDir(), 'absent'), undefined, commits[0])).toBe('');
});
