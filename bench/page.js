import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../test/support/index.js';

export function machine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} cores (${cpus()[0].model}), ${memory} GiB, Node.js ${process.versions.node}`;
}

/** Replaces what stands between a section's two marks in a page of the manual. */
export function writeSection(path, name, text) {
  const page = join(ROOT, path);
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const before = readFileSync(page, 'utf8');
  if (!section.test(before)) throw new Error(`${path} has no marks for "${name}".`);
  writeFileSync(
    page,
    before.replace(section, (_, open, close) => `${open}\n${text}\n${close}`),
  );
  execFileSync(join(ROOT, 'node_modules/.bin/biome'), ['format', '--write', page], { cwd: ROOT, stdio: 'ignore' });
}
