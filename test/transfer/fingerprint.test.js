import { expect, test } from 'vitest';
import { Transfers } from '../../src/transfer/transfers.js';
import { tempDir, writeTree } from '../support/index.js';

const FILES = { 'a/page': 'one', run: { content: '', mode: 0o755 }, alias: { link: 'a' }, 'new\nline': 'x' };

function fingerprint(changes, exclude = []) {
  const source = tempDir('source');
  writeTree(source, { ...FILES, ...changes });
  const settings = { transfer: 'auto', app: { source, exclude } };
  return new Transfers([], {}, new AbortController().signal).fingerprint(settings);
}

test('a fingerprint follows names, contents, modes and links, and neither the place nor what is excluded', async () => {
  expect(await fingerprint({ log: 'noise' }, ['log'])).toBe(await fingerprint({}));
  const changes = [{}, { 'a/page': 'two' }, { run: '' }, { alias: { link: 'b' } }, { 'new\nline': 'y' }, { more: '' }];
  expect(new Set(await Promise.all(changes.map((each) => fingerprint(each)))).size).toBe(changes.length);
});
