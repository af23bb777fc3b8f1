import { simplify } from '../suggest.js';

// What people bring from other tools. Case, - and _ make no difference. Read only once there is a mistake.

/** Our keys, values and events, and their names elsewhere. */
const NAMES: Readonly<Record<string, string>> = {
  app: 'name application',
  stages: 'environments',
  nodes: 'hosts servers host server',
  host: 'hostname address',
  user: 'username',
  path: 'deploy-to deploy-path target destination',
  keep: 'keep-releases',
  exclude: 'ignore ignores',
  dirs: 'folders directories',
  'shared.dirs': 'shared-dirs linked-dirs shared-paths',
  'shared.files': 'shared-files linked-files',
  writable: 'writable-dirs',
  key: 'private-key',
  'key-file': 'identity-file',
  jump: 'proxy-jump bastion',
  'forward-agent': 'agent-forwarding',
  'connect-timeout': 'timeout',
  run: 'script command cmd',
  description: 'name',
  help: 'description',
  cwd: 'working-directory chdir',
  timeout: 'timeout-minutes',
  retries: 'retry attempts',
  verb: 'action state',
  neos: 'flow',
  package: 'build',
  'deploy.after': 'deploy.success success',
  'deploy.failed': 'deploy.failure failure',
};

/** Keys of ours that are expected in another place. */
const PLACES: Readonly<Record<string, string>> = {
  'under "ssh"': 'jump key key-file password known-hosts user port',
  'on a stage': 'environment production merge comments',
  'on a node, an app or a task': 'roles',
  'at the top level, on a stage or on a node': 'shell path-prefix',
};

/** Keys whose value has another form elsewhere. */
export const FORMS: ReadonlyMap<string, string> = new Map([
  ['shared', 'Write { dirs: [storage], files: [.env] }.'],
  ['run', 'For several commands, write "run: |" with one to a line, or use "steps".'],
  ['local', 'For several commands, write "local: |" with one to a line, or use "steps".'],
  ['service', 'Write { service: nginx, verb: reload }.'],
  ['nodes', 'Nodes are a list: [{ name: web1, host: example.com }].'],
]);

function rowsWith(table: Readonly<Record<string, string>>, word: string): string[] {
  return Object.keys(table).filter((row) => table[row]?.split(' ').map(simplify).includes(simplify(word)));
}

/** Our name for a word, if it is among those known here, or lies under one of them. */
export function ourName(word: string, known: readonly string[]): string | undefined {
  return rowsWith(NAMES, word).find((ours) => known.includes(ours) || known.includes(ours.replace(/\..*/, '')));
}

/** Where a key belongs that is not known here. */
export function placeFor(key: string, known: readonly string[]): string | undefined {
  return rowsWith(PLACES, key).find((place) => !place.includes('ssh') || known.includes('ssh'));
}
