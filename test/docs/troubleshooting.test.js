import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/index.js';

const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => readFileSync(join(ROOT, 'src', name), 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, ''));

/** The code spans in the first column of every table of errors. */
function quotedErrors(page) {
  const tables = page.match(/^\| Error .*\n(\|.*\n)+/gm);
  const cells = tables.flatMap((table) => table.match(/^\|[^|]*/gm));
  return cells.flatMap((cell) => cell.match(/`[^`]+`/g) ?? []).map((span) => span.slice(1, -1));
}

test('every error that the troubleshooting page quotes is in the source', () => {
  const errors = quotedErrors(readFileSync(join(ROOT, 'docs/troubleshooting.md'), 'utf8'));
  const exists = (error) => sources.some((source) => error.split('…').every((part) => source.includes(part)));
  expect(errors.length).toBeGreaterThan(30);
  expect(errors.filter((error) => !exists(error))).toEqual([]);
});
