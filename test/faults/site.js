import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, diffTrees, readTree, writeTree } from '../support/index.js';

const VERSIONS = [1, 2, 3, 4];
const LARGE = createHash('shake256', { outputLength: 300_000 }).update('large').digest();

const filesOf = (version, large) => ({
  'index.html': `${version}\n`,
  'lib/same.txt': 'the same in every version\n',
  [`lib/only-in-${version}.txt`]: 'gone in the next version\n',
  // Version 4 only repairs, and is not struck.
  ...(large && version < 4 && { 'large.bin': Buffer.concat([LARGE, Buffer.from(`${version}`)]) }),
  latest: { link: `lib/only-in-${version}.txt` },
  'uploads/seed.txt': 'seed\n',
  'cache/': '',
});

const CONTENTS = VERSIONS.flatMap((version) => Object.values(filesOf(version, true)))
  .filter((value) => !value.link)
  .map((value) => Buffer.from(value));

/** Trees are read very often, and comparing bytes is much quicker than hashing them. */
function treeOf(folder) {
  const identify = (path) => {
    const content = readFileSync(path);
    return `with content ${CONTENTS.findIndex((known) => known.equals(content))}`;
  };
  return readTree(folder, { ignore: ['uploads', 'REVISION', '.run'], identify });
}

/** A checkout with each version of a scenario's site in a folder of its own. */
export function createSite({ large }) {
  const project = createProject({ files: { '.gitignore': '*.yml\n' }, manifest: false });
  const trees = new Map();
  for (const version of VERSIONS) {
    writeTree(join(project.dir, `v${version}`), filesOf(version, large));
    trees.set(version, treeOf(join(project.dir, `v${version}`)));
  }
  project.git('init', '--quiet', '--initial-branch=main');
  project.commit();

  /** The version that a folder holds whole, or else what is wrong with it. */
  function versionIn(folder) {
    try {
      const version = Number(readFileSync(join(folder, 'index.html'), 'utf8'));
      const [difference] = diffTrees(trees.get(version), treeOf(folder));
      return difference ?? (existsSync(join(folder, 'uploads/seed.txt')) ? version : 'no shared folder');
    } catch (error) {
      return error.message;
    }
  }
  return { project, versionIn };
}

/** The site's pretended service is the file `service`: the version that it loaded, and a line for each check passed. */
export function manifestOf(project, nodes, version, { stage, drain, unhealthy, target, secret }) {
  const hook = (name, script) => [{ run: `hook ${name} sh -c '${script}' "$SLIPWAY_SHARED_PATH"/..` }];
  const sick = unhealthy && version === target ? target : 'none';
  return {
    source: `v${version}`,
    keep: 2,
    shared: { dirs: ['uploads'] },
    writable: ['cache'],
    ...(secret && { secrets: ['KEY'] }),
    ssh: { retries: 0, 'connect-timeout': '2m' },
    // Too long to be renewed during a trial, which ends it by hand afterwards.
    lock: { lease: '1h', wait: '5s' },
    hooks: {
      migrate: [{ run: 'hook migrate true' }],
      test: [{ run: 'hook smoke true' }],
      ...(drain && { 'switch.before': hook('drain', 'echo stopped > "$0"/service') }),
      'switch.after': hook('reload', 'read v < "$0"/current/index.html && echo $v > "$0"/service'),
      verify: hook('health', `read v < "$0"/service && [ $v != ${sick} ] && echo checked >> "$0"/service`),
    },
    stages: {
      production: { nodes: nodes.map((node, index) => project.entry(node, { name: `web${index + 1}` })), ...stage },
    },
  };
}
