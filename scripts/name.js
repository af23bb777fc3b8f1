// Writes the repository's name from package.json into the source, the manual and the examples.
// Given a name, it puts that in place of the one in package.json, there and everywhere else.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { REPOSITORY } from './repository.js';

const PLACEHOLDER = 'OWNER/slipway';
const PLACEHOLDER_COMMENT = / +# OWNER is .*/g;
// dist/ is rebuilt afterwards. This script and the tests must go on knowing the placeholder.
const LEFT_ALONE = [':!dist', ':!scripts', ':!test'];

function fail(message) {
  console.error(message);
  process.exit(1);
}

const root = fileURLToPath(new URL('..', import.meta.url));
const [name = REPOSITORY, ...more] = process.argv.slice(2);
if (more.length > 0 || name.startsWith('OWNER/') || !/^\w[\w-]*\/[\w.-]+$/.test(name) || name.endsWith('.git')) {
  fail(
    'Give the repository as account/name, in "repository" in package.json or like this: npm run name -- acme/slipway',
  );
}

const listing = spawnSync('git', ['grep', '-lzI', '-F', '-e', PLACEHOLDER, '-e', REPOSITORY, '--', ...LEFT_ALONE], {
  cwd: root,
  encoding: 'utf8',
});
if (listing.status !== 0) fail(`Run this in a git checkout. ${listing.error?.message ?? listing.stderr}`);

const former = new RegExp(`(?<![\\w.-])(${PLACEHOLDER}|${REPOSITORY.replaceAll('.', '\\.')})(?![\\w-])`, 'g');
for (const file of listing.stdout.split('\0').filter(Boolean)) {
  const before = readFileSync(join(root, file), 'utf8');
  const after = before.replace(former, name).replace(PLACEHOLDER_COMMENT, '');
  if (after === before) continue;
  writeFileSync(join(root, file), after);
  console.log(`Wrote ${name} into ${file}`);
}
