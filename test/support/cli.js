import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SYSTEM_PATH, searchPath } from './account.js';
import { start } from './exec.js';
import { nodeBinary, tool } from './tools.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The key and host keys for some nodes. */
export function credentials(nodes) {
  return { key: nodes[0]?.key.privateKey, knownHosts: nodes.map((node) => node.knownHosts).join('') || undefined };
}

/** All that a run inherits: nothing of the environment that the tests were started in. */
export async function cleanEnvironment(project, { tools = [], without = [] }) {
  const path = [(await tool('rsync')).bin, ...SYSTEM_PATH, dirname(process.execPath)];
  const PATH = await searchPath({ tools, without, path });
  return { PATH, HOME: project.home, TMPDIR: project.tmp, USER: 'tester', LANG: 'C.UTF-8' };
}

/**
 * Starts dist/slipway.js in the project, and resolves to the running process (see `start`).
 *
 * env             more variables; undefined takes one away
 * tools, without  what to add to its PATH and take off it, as for `startNode`
 * nodeVersion     20 or 24; by default the Node.js that runs the tests
 * cwd, input      its folder and its standard input
 * root            the folder that holds dist/
 */
export async function startCli(project, args, options = {}) {
  const { nodeVersion, cwd = project.dir, input, root = ROOT } = options;
  const { key, knownHosts } = credentials(project.nodes);
  const env = {
    ...(await cleanEnvironment(project, options)),
    SLIPWAY_SSH_KEY: key,
    SLIPWAY_KNOWN_HOSTS: knownHosts,
    ...options.env,
  };
  const node = nodeVersion ? await nodeBinary(nodeVersion) : process.execPath;
  return start(node, [join(root, 'dist/slipway.js'), ...args], { cwd, env, input });
}

/** Resolves to `{ code, stdout, stderr, output }`, whatever the code. */
export async function runCli(project, args, options) {
  return (await startCli(project, args, options)).done;
}

/** For the steps that must work: rejects, with the output, unless the CLI exits with 0. */
export async function mustRunCli(project, args, options) {
  const result = await runCli(project, args, options);
  if (result.code !== 0) throw new Error(`slipway ${args.join(' ')} exited with ${result.code}:\n${result.output}`);
  return result;
}
