import { existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { hasApt, unpackDebs } from './apt.js';
import { cached } from './cache.js';
import { exec, quote } from './exec.js';
import { TOOLS } from './tool-list.js';

const asked = new Map();
const once = (key, get) => asked.get(key) ?? asked.set(key, get()).get(key);

/**
 * Finds or fetches an entry of tool-list.js. Resolves to:
 *
 * path        its first program, ready to run
 * bin         a folder with all its programs and nothing else, for a PATH
 * root        the folder its packages are unpacked in; `/` when they are installed
 * file(path)  where one of its packages' files is; a `*` matches within one name
 */
export function tool(name) {
  if (!TOOLS[name]) throw new Error(`There is no tool "${name}". Add it to test/support/tool-list.js.`);
  if (process.env.SLIPWAY_ONLY_TOOLS?.split(',').includes(name) === false) {
    throw new Error(`\`npm test\` does not fetch ${name}. Put this test in a file that test/core.js does not name.`);
  }
  return once(name, () => provide(name, TOOLS[name]));
}

async function provide(name, { packages, npm, programs = [], files = [], env = () => ({}) }) {
  const named = Array.isArray(programs) ? programs.map((path) => [basename(path), path]) : Object.entries(programs);
  const onMachine = ([program, path]) => locate('/', path) ?? (hasApt ? undefined : onPath(program));
  const installed = !npm && named.every(onMachine) && files.every((path) => locate('/', path));
  if (!installed && !npm && !hasApt) {
    throw new Error(`${name} is missing, and there is no apt to fetch it. Install what Debian calls ${packages}.`);
  }

  const wanted = (packages ?? Object.keys(npm)).join(', ');
  const root = installed
    ? '/'
    : await cached(name, npm ?? packages, (draft) => {
        console.error(`Fetching ${wanted}`);
        return npm ? installFromNpm(npm, draft) : unpackDebs(packages, draft);
      });
  const file = (path) => {
    const found = locate(root, path) ?? locate('/', path);
    if (!found) throw new Error(`${path} is not in ${wanted}.`);
    return found;
  };

  const folders = (...patterns) =>
    [root, '/'].flatMap((base) => patterns.flatMap((each) => expand(base, each))).join(':');
  const variables = installed ? {} : { ...libraryPath(root), ...env(root, folders) };
  const launchers = named.map((entry) => [entry[0], installed ? onMachine(entry) : file(entry[1])]);
  const bin = await cached(`${name}-bin`, [launchers, variables], (draft) => {
    for (const [program, target] of launchers) writeLauncher(join(draft, program), target, variables);
  });
  return { path: named[0] && join(bin, named[0][0]), bin, root, file };
}

function installFromNpm(dependencies, folder) {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  return exec('npm', ['install', '--silent', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder });
}

function writeLauncher(path, target, variables) {
  const exports = Object.entries(variables).map(([name, value]) => `export ${name}=${quote(value)}\n`);
  if (exports.length === 0) symlinkSync(target, path);
  else writeFileSync(path, `#!/bin/sh\n${exports.join('')}exec ${quote(target)} "$@"\n`, { mode: 0o755 });
}

/** The variables with which programs that are unpacked in `root` find their libraries. */
export function libraryPath(root) {
  const dirs = ['lib/*-linux-*', 'usr/lib/*-linux-*'].flatMap((pattern) => expand(root, pattern));
  return dirs.length > 0 ? { LD_LIBRARY_PATH: dirs.join(':') } : {};
}

/** Debian's releases differ in whether a file is listed under /usr. */
function locate(root, path) {
  const bare = path.replace(/^usr\//, '');
  return [...expand(root, `usr/${bare}`), ...expand(root, bare)][0];
}

function expand(root, pattern) {
  return pattern.split('/').reduce(
    (dirs, part) => {
      if (!part.includes('*')) return dirs.map((dir) => join(dir, part)).filter(existsSync);
      const wanted = new RegExp(`^${part.replace(/[.+]/g, '\\$&').replaceAll('*', '.*')}$`);
      return dirs
        .filter((dir) => statSync(dir, { throwIfNoEntry: false })?.isDirectory())
        .flatMap((dir) => readdirSync(dir).flatMap((name) => (wanted.test(name) ? [join(dir, name)] : [])));
    },
    [root],
  );
}

function onPath(program) {
  return process.env.PATH.split(delimiter)
    .map((dir) => join(dir, program))
    .find(existsSync);
}

/**
 * A Node.js of this major version, from the binaries behind the npm package `node`.
 * Not a dependency, because that would replace `node` in every npm script.
 */
export function nodeBinary(major) {
  if (Number.parseInt(process.versions.node, 10) === major) return Promise.resolve(process.execPath);
  const platform = `${process.platform}-${process.arch}`;
  const spec = `${platform === 'darwin-arm64' ? 'node-bin' : 'node'}-${platform}@${major}`;
  return once(spec, async () => {
    const dir = await cached(`node${major}`, spec, async (draft) => {
      console.error(`Fetching Node.js ${major}`);
      mkdirSync(join(draft, 'pack'));
      await exec('npm', ['pack', '--silent', spec], { cwd: join(draft, 'pack') });
      const [tarball] = expand(draft, 'pack/*.tgz');
      await exec('tar', ['-xzf', tarball, '--strip-components=1', 'package/bin/node'], { cwd: draft });
      rmSync(join(draft, 'pack'), { recursive: true });
    });
    return join(dir, 'bin/node');
  });
}
