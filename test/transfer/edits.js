import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { readTree } from '../support/index.js';

// Few names, so that changes meet: a file becomes a folder, a folder a link, and so on.
export const NAMES = ['a', 'b', '-r', '#é "x"', 'new\nline', 'back\\slash', '.hidden', 'l'.repeat(120)];

const ACTIONS = ['remove', 'swap', 'edit', 'edit', 0o755, 0o700, 0o775];

/** Five deploys, each with changes to the source before it and to the node after it. */
export function rounds(names) {
  const path = fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
  const change = fc.oneof(
    { weight: 3, arbitrary: fc.record({ path, text: fc.constantFrom('', 'one', 'two'), large: fc.boolean() }) },
    fc.record({ path, link: fc.constantFrom('a', '..', '/nowhere', 'OUTSIDE') }),
    fc.record({ path, folder: fc.constant(true) }),
    {
      weight: 4,
      arbitrary: fc.record({ pick: fc.nat(), action: fc.constantFrom(...ACTIONS) }),
    },
  );
  const changes = fc.array(change, { minLength: 2, maxLength: 8 });
  return fc.array(fc.record({ source: changes, node: changes }), { minLength: 5, maxLength: 5 });
}

/** With a neighbour. What lies in a folder keeps all its times under the other's name. */
function swap(file) {
  const neighbours = fs
    .readdirSync(dirname(file))
    .sort()
    .map((name) => join(dirname(file), name));
  const other = neighbours.find((path) => path !== file && !/\/(index\.html|REVISION)$/.test(path));
  if (!other) return;
  fs.renameSync(file, `${file}.aside`);
  fs.renameSync(other, file);
  fs.renameSync(`${file}.aside`, other);
}

function alter(root, { pick, action }) {
  const hasBytes = (key, kind) => kind !== 'folder' && fs.statSync(join(root, key)).size > 0;
  const paths = Object.entries(readTree(root)).filter(
    ([key, kind]) => key !== 'index.html' && !kind.startsWith('link') && (action !== 'edit' || hasBytes(key, kind)),
  );
  if (paths.length === 0) return;
  const file = join(root, paths[pick % paths.length][0]);
  const stat = fs.statSync(file);
  if (action === 'remove') fs.rmSync(file, { recursive: true });
  else if (action === 'swap') swap(file);
  else if (action !== 'edit') fs.chmodSync(file, action);
  else {
    // In place, and with the same size and time, so that only the content gives it away.
    fs.writeFileSync(file, String(pick % 10), { flag: 'r+' });
    fs.utimesSync(file, stat.atime, stat.mtime);
  }
}

export function apply(root, edit, { owner, outside }) {
  if (edit.action) return alter(root, edit);
  const file = join(root, edit.path);
  const make = (folder) => {
    if (folder === root) return;
    make(dirname(folder));
    if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    fs.rmSync(folder, { force: true });
    fs.mkdirSync(folder);
    if (owner) fs.chownSync(folder, owner.uid, owner.gid);
  };
  if (edit.folder) return make(file);
  make(dirname(file));
  fs.rmSync(file, { recursive: true, force: true });
  if (edit.link) fs.symlinkSync(edit.link.replace('OUTSIDE', outside), file);
  else fs.writeFileSync(file, edit.text.repeat(edit.large ? 100_000 : 1));
  if (owner) fs.lchownSync(file, owner.uid, owner.gid);
}
