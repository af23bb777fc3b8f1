import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isMap, parseDocument, stringify } from 'yaml';
import { tempDir } from './clean-up.js';
import { SSH_CLIENT } from './keys.js';
import { writeTree } from './tree.js';

let count = 0;

/**
 * A folder to deploy from. Each project has its own path on the nodes, so the tests of a file can share servers.
 *
 * nodes     from `startNode`; the CLI and the Action get their key and host keys
 * files     as for `writeTree`; one index.html by default
 * manifest  top-level settings; or the whole text; or a function from the project to either; false for none
 * stage     settings of `production`, a stage of all the nodes (web1, web2…) that is added unless there are `stages`
 * git       makes it a repository on `main`, with everything committed
 */
export function createProject({ nodes = [], files = { 'index.html': 'one\n' }, manifest = {}, stage, git } = {}) {
  const base = tempDir('project');
  const [dir, home] = [join(base, 'work'), join(base, 'home')];
  const site = `site${++count}`;
  writeTree(base, { 'work/': '', 'home/': '', 'tmp/': '' });
  const on = (node, ...path) => node.file(site, ...path);

  const project = {
    dir,
    /** HOME and TMPDIR of the CLI and the Action. */
    home,
    tmp: join(base, 'tmp'),
    nodes,
    /** The deploy path on a node, or something under it. */
    path: (node, ...path) => join(node.home, site, ...path),
    /** A node as an item of a manifest's `nodes`. */
    entry(node, settings) {
      const { host, port, user } = node;
      return { name: `web${nodes.indexOf(node) + 1}`, host, port, user, path: project.path(node), ...settings };
    },
    write: (more) => writeTree(dir, more),
    /** Replaces the manifest. Takes the `manifest` and `stage` options. */
    configure(settings = {}, production = {}) {
      const given = typeof settings === 'function' ? settings(project) : settings;
      const stages = { production: { nodes: nodes.map((node) => project.entry(node)), ...production } };
      const text = typeof given === 'string' ? given : stringify({ ...given, stages: given.stages ?? stages });
      project.write({ 'slipway.yml': SSH_CLIENT === 'builtin' ? text : withClient(text) });
    },
    git: (...args) => runGit(dir, home, args),
    /** Writes files, commits everything, and returns the commit's SHA. */
    commit(more = {}, message = 'Change the site') {
      project.write(more);
      project.git('add', '--all');
      project.git('commit', '--quiet', '--allow-empty', '--message', message);
      return project.git('rev-parse', 'HEAD');
    },
    /** The release id that a link on the node names, or undefined. */
    live(node, link = 'current') {
      return existsSync(on(node, link)) ? basename(readlinkSync(on(node, link))) : undefined;
    },
    releases: (node) => (existsSync(on(node, 'releases')) ? readdirSync(on(node, 'releases')).sort() : []),
    /** The text of a file under `current`. */
    served: (node, path = 'index.html') => readFileSync(on(node, 'current', path), 'utf8'),
  };

  project.write(files);
  if (manifest !== false) project.configure(manifest, stage);
  if (git) {
    project.git('init', '--quiet', '--initial-branch=main');
    project.commit({}, 'Start the site');
  }
  return project;
}

function withClient(text) {
  const document = parseDocument(text);
  if (document.errors.length > 0 || !isMap(document.contents)) return text;
  if (!document.hasIn(['ssh', 'client'])) document.setIn(['ssh', 'client'], SSH_CLIENT);
  return String(document);
}

function runGit(cwd, home, args) {
  const identity = ['-c', 'user.name=tester', '-c', 'user.email=tester@example.com'];
  const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...identity, ...args], { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}
