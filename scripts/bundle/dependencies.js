import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// ssh2 asks for its addons inside try/catch and does without. Whether they were built must not show in dist/.
const NATIVE = /\.(node|exe)$|[\\/]crypto[\\/]build$/;

export const readPackage = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

/** Copies the packages that `stage`/src imports, and those they need, without binaries. Returns their folders. */
export function copyDependencies(root, stage) {
  const found = new Set(imported(root, join(stage, 'src')).map((name) => locate(root, '.', name)));
  for (const path of found) {
    for (const name of Object.keys(readPackage(join(root, path)).dependencies ?? {}))
      found.add(locate(root, path, name));
    cpSync(join(root, path), join(stage, path), { recursive: true, filter: (source) => !NATIVE.test(source) });
  }
  return [...found].map((path) => join(stage, path));
}

function imported(root, src) {
  const code = readdirSync(src, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(src, name), 'utf8'))
    .join('\n');
  const specifiers = [...code.matchAll(/(?:from |import |import\((?:\/\*.*?\*\/ ?)*)'([^']+)'/g)].map(
    (match) => match[1],
  );
  return Object.keys(readPackage(root).devDependencies).filter((name) =>
    specifiers.some((specifier) => `${specifier}/`.startsWith(`${name}/`)),
  );
}

/** Where Node would find package `name` from the folder `from`. Both paths are relative to `root`. */
function locate(root, from, name) {
  const path = join(from, 'node_modules', name);
  if (existsSync(join(root, path))) return path;
  if (from === '.') throw new Error(`${name} is not installed. Run \`npm ci\`.`);
  return locate(root, dirname(from), name);
}
