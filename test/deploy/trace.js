import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mustRunCli, startCli } from '../support/index.js';

/** A task that appends a line to a file in the node's deploy path. The text may use the script's variables. */
export function note(text, options = {}) {
  return { run: `echo "${text}" >> \${{ paths.root }}/trace`, ...options };
}

/** The lines that `note` tasks have written on a node. */
export function notes(project, node) {
  const file = project.path(node, 'trace');
  return existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split('\n') : [];
}

/** A task that says `waiting`, and ends once `release` is called for its node. */
export function hold(options = {}) {
  return { run: 'echo waiting on $SLIPWAY_NODE; until [ -e ${{ paths.root }}/go ]; do sleep 0.05; done', ...options };
}

export function release(project, nodes = project.nodes) {
  for (const node of nodes) node.write({ [project.path(node, 'go')]: '' });
}

/** Starts a deploy of `text`, and resolves when it waits in a hook. Runs started later have no hooks. */
export async function holding(project, text, { event = 'migrate', task = hold(), lock = {}, env, hooks } = {}) {
  project.write({ 'index.html': text });
  project.configure({ lock, hooks: { ...hooks, [event]: task } });
  const run = await startCli(project, ['deploy'], { env });
  for (const name of task.local ? ['local'] : ['web1', 'web2']) await run.waitForOutput(`[${name}] waiting`);
  project.configure({ lock });
  return run;
}

/** The `sleep 777` commands that still run on the project's nodes. */
export function sleepers(project) {
  return project.nodes.flatMap((node) => node.processes()).filter(({ command }) => command.includes('sleep 777'));
}

/** Deploys a page with this text, and resolves to the release's id. */
export async function ship(project, text, args = []) {
  project.write({ 'index.html': text });
  return JSON.parse((await mustRunCli(project, ['deploy', '--json', ...args])).stdout).release;
}

export function served(project) {
  return project.nodes.map((node) => (project.live(node) ? project.served(node) : undefined));
}

export function locks(project) {
  const folders = project.nodes.map((node) => project.path(node, '.slipway/lock'));
  return folders.flatMap((folder) => (existsSync(folder) ? readdirSync(folder) : []));
}

export function stateOf(project, node, id) {
  return JSON.parse(readFileSync(project.path(node, `.slipway/records/${id}.json`), 'utf8')).state;
}

/** A `verify` hook that fails for a page that says `bad`, or `bad on NODE`. */
export const healthy = { run: '! grep -qxE "bad( on $SLIPWAY_NODE)?" index.html' };
