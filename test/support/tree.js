import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Writes `{ 'a/b.txt': 'text' }` under `dir`. A value may also be a Buffer, `{ content, mode }`, `{ link: target }`,
 * or null to remove the path. A name that ends in `/` is a folder. What is made gets `owner`'s uid and gid.
 */
export function writeTree(dir, files, owner) {
  const own = (path) => owner && fs.lchownSync(path, owner.uid, owner.gid);
  const makeDir = (path) => {
    if (fs.existsSync(path)) return;
    makeDir(dirname(path));
    fs.mkdirSync(path);
    own(path);
  };
  for (const [name, value] of Object.entries(files)) {
    const path = name.startsWith('/') ? name : join(dir, name);
    if (value === null) fs.rmSync(path, { recursive: true, force: true });
    else if (name.endsWith('/')) makeDir(path);
    else {
      const { content, mode, link } = typeof value === 'string' || Buffer.isBuffer(value) ? { content: value } : value;
      makeDir(dirname(path));
      if (link !== undefined || fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
        fs.rmSync(path, { force: true });
      }
      if (link === undefined) fs.writeFileSync(path, content);
      else fs.symlinkSync(link, path);
      if (mode !== undefined) fs.chmodSync(path, mode);
      own(path);
    }
  }
}

/**
 * What a deploy must carry, by path: `folder`, `link to TARGET`, `file HASH` or `executable HASH`.
 * `ignore` lists paths to leave out, with all they hold. `identify(path)` stands in for the hash.
 */
export function readTree(dir, { ignore = [], identify = hashFile } = {}) {
  const tree = Object.create(null);
  const visit = (prefix) => {
    for (const name of fs.readdirSync(join(dir, prefix)).sort()) {
      const relative = prefix + name;
      if (ignore.includes(relative)) continue;
      const path = join(dir, relative);
      const stat = fs.lstatSync(path);
      if (stat.isSymbolicLink()) tree[relative] = `link to ${fs.readlinkSync(path)}`;
      else if (stat.isFile()) tree[relative] = `${stat.mode & 0o100 ? 'executable' : 'file'} ${identify(path)}`;
      else tree[relative] = stat.isDirectory() ? 'folder' : 'special file';
      if (stat.isDirectory()) visit(`${relative}/`);
    }
  };
  visit('');
  return tree;
}

const chunk = Buffer.alloc(1 << 20);

function hashFile(path) {
  const hash = createHash('sha256');
  const file = fs.openSync(path, 'r');
  for (let size = fs.readSync(file, chunk); size > 0; size = fs.readSync(file, chunk)) {
    hash.update(chunk.subarray(0, size));
  }
  fs.closeSync(file);
  return hash.digest('hex').slice(0, 16);
}

/**
 * One line for each path at which two trees differ, so `[]` when they are equal.
 * Each is a folder or a result of `readTree`. `.git` and `REVISION` are left out of folders, besides `ignore`.
 */
export function diffTrees(expected, actual, { ignore = [] } = {}) {
  const options = { ignore: ['.git', 'REVISION', ...ignore] };
  const [want, have] = [expected, actual].map((tree) => (typeof tree === 'string' ? readTree(tree, options) : tree));
  return [...new Set([...Object.keys(want), ...Object.keys(have)])]
    .filter((path) => want[path] !== have[path])
    .map((path) => `${path}: expected ${want[path] ?? 'nothing'}, found ${have[path] ?? 'nothing'}`);
}
