import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageList } from '../../scripts/bundle/packages.js';
import { ROOT, tempDir, writeTree } from '../support/index.js';

const files = readdirSync(join(ROOT, 'dist')).map((name) => [name, readFileSync(join(ROOT, 'dist', name), 'utf8')]);
const { 'licenses.txt': licences, 'packages.txt': list } = Object.fromEntries(files);

test('dist/ holds no binary', () => {
  expect(
    files.filter(([name, text]) => /\.(node|exe|wasm)$/.test(name) || text.includes('\0')).map(([name]) => name),
  ).toEqual([]);
});

test('every package that shows in dist/ is in its list of packages, and has its licence there', () => {
  const marks = files.flatMap(([, text]) => [...text.matchAll(/MODULE: \S*node_modules\/((?:@[\w.-]+\/)?[\w.-]+)/g)]);
  const packages = new Set(['ssh2', ...marks.map((match) => match[1])]);
  // Part of the bundler, which adds no code from it.
  packages.delete('@vercel/ncc');
  expect(packages).toContain('@actions/core');
  for (const text of [list, licences]) {
    expect([...packages].filter((name) => !new RegExp(`^${name} \\d`, 'm').test(text))).toEqual([]);
  }
});

test('a package that does not support the oldest Node.js of package.json fails the build', () => {
  const listWith = (engines) => {
    const dir = tempDir();
    writeTree(dir, { 'package.json': JSON.stringify({ name: 'some', version: '3.1.0', engines }) });
    return packageList(ROOT, [dir]);
  };
  expect([listWith({ node: '>= 18' }), listWith(undefined)]).toEqual(['some 3.1.0\n', 'some 3.1.0\n']);
  expect(() => listWith({ node: '>=22' })).toThrow(/Node.js 20.0.0.*some 3.1.0 needs >=22/s);
  expect(() => listWith({ node: '^20.19.0 || >=22' })).toThrow(/some 3.1.0/);
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});

test('no file in dist/ is named by a number, and the scripts for nodes can be read there', () => {
  expect(files.map(([name]) => name).filter((name) => /(^|[-.])\d+\./.test(name))).toEqual([]);
  expect(files.map(([name]) => name)).toContain('lib-ssh2.js');
  expect(files.some(([, text]) => text.includes('\n# Receives an upload in a private folder'))).toBe(true);
});
