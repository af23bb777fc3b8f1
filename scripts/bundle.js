// Builds dist/. With --check it changes nothing, and fails when dist/ is not what it would build.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from './bundle/build.js';

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const files = await build(root);
const isProgram = (text) => text.startsWith('#!');

function staleness(name) {
  const path = join(dist, name);
  if (!files.has(name)) return 'is left over';
  if (!existsSync(path)) return 'is missing';
  if (readFileSync(path, 'utf8') !== files.get(name)) return 'differs';
  if (isProgram(files.get(name)) && process.platform !== 'win32' && !(statSync(path).mode & 0o100)) {
    return 'is not executable';
  }
}

if (values.check) {
  const names = new Set([...files.keys(), ...(existsSync(dist) ? readdirSync(dist) : [])]);
  const stale = [...names].filter(staleness);
  for (const name of stale) console.error(`dist/${name} ${staleness(name)}`);
  if (stale.length > 0) console.error('Run `npm run bundle` and commit dist/.');
  else console.log('dist/ is up to date.');
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [name, text] of files) writeFileSync(join(dist, name), text, { mode: isProgram(text) ? 0o755 : 0o644 });
  const size = [...files.values()].reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  console.log(`Wrote ${files.size} files, ${Math.round(size / 1000)} kB, to dist/.`);
}
