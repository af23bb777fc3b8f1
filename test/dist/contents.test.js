import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/index.js';

const files = readdirSync(join(ROOT, 'dist')).map((name) => [name, readFileSync(join(ROOT, 'dist', name), 'utf8')]);
const { 'licenses.txt': licences } = Object.fromEntries(files);

test('dist/ holds no binary', () => {
  expect(
    files.filter(([name, text]) => /\.(node|exe|wasm)$/.test(name) || text.includes('\0')).map(([name]) => name),
  ).toEqual([]);
});

test('every package that shows in dist/ has its licence there', () => {
  const marks = files.flatMap(([, text]) => [...text.matchAll(/MODULE: \S*node_modules\/((?:@[\w.-]+\/)?[\w.-]+)/g)]);
  const packages = new Set(['ssh2', ...marks.map((match) => match[1])]);
  // Part of the bundler, which adds no code from it.
  packages.delete('@vercel/ncc');
  expect(packages).toContain('@actions/core');
  expect([...packages].filter((name) => !new RegExp(`^${name} \\d`, 'm').test(licences))).toEqual([]);
});

test('no file in dist/ is named by a number, and the scripts for nodes can be read there', () => {
  expect(files.map(([name]) => name).filter((name) => /(^|[-.])\d+\./.test(name))).toEqual([]);
  expect(files.map(([name]) => name)).toContain('lib-ssh2.js');
  expect(files.some(([, text]) => text.includes('\n# Receives an upload in a private folder'))).toBe(true);
});
