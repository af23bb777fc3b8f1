import { InputError } from '../errors.js';
import type { Strings } from '../manifest/model.js';

export type Flag = readonly [usage: string, help: string, details?: FlagDetails];

interface FlagDetails {
  /** The Action's input that feeds the flag. */
  readonly input?: string;
  /** The value when the flag is not given. */
  readonly otherwise?: string;
  /** The flags that it cannot be used with. */
  readonly conflicts?: string[];
  /** For a flag that can be repeated: adds a value to the earlier ones. */
  collect?(text: string, earlier: unknown): unknown;
}

/** The flags that the fronts read. */
export interface CommonFlags {
  readonly manifest?: string;
  readonly env?: Strings;
  readonly secret?: Strings;
  readonly json?: boolean;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly force?: boolean;
  readonly record?: boolean;
  readonly help?: boolean;
}

/** Collects `NAME=value`. A bare name takes its value from the environment, which keeps it out of process lists. */
function variable(text: string, earlier: Strings = {}): Strings {
  const [, name, value = process.env[name ?? '']] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(text) ?? [];
  // Commander's own kind of error would print the value.
  if (!name)
    throw new InputError(`"${text.split('=')[0]}" cannot name a variable.`, 'Use letters, digits and underscores.');
  if (value === undefined) throw new InputError(`${name} is not set here.`, `Set it, or write ${name}=value.`);
  return { ...earlier, [name]: value };
}

export const MANIFEST: Flag = [
  '-m, --manifest <file>',
  'the manifest (default: slipway.yml, here or in .github/)',
  { input: 'manifest' },
];
export const NODES: Flag = ['--nodes <names>', 'only these nodes or roles, separated by commas', { input: 'nodes' }];
export const DRY_RUN: Flag = [
  '--dry-run',
  'read the nodes and say what would happen, changing nothing',
  { input: 'dry-run' },
];
export const FORCE: Flag = ['--force', 'in a workflow: deploy even if a later run is live', { input: 'force' }];
export const NO_RECORD: Flag = [
  '--no-record',
  'do not record a GitHub deployment, even with GITHUB_TOKEN set',
  { input: 'record' },
];
export const YES: Flag = ['-y, --yes', 'do not ask, even if the stage wants confirmation'];

export const VARIABLE_FLAGS: readonly Flag[] = [
  MANIFEST,
  ['-e, --env <NAME[=value]>', 'a variable for tasks and expressions; repeatable', { input: 'env', collect: variable }],
  ['--secret <NAME[=value]>', 'like --env, and hidden in all output', { input: 'secrets', collect: variable }],
];

/** The flags of every command that reads the manifest. */
export const COMMON_FLAGS: readonly Flag[] = [
  ...VARIABLE_FLAGS,
  ['--json', 'print the result as JSON, and progress on standard error'],
  ['--verbose', 'also show every command before it runs', { input: 'verbose' }],
  ['--quiet', 'show only problems and the result', { conflicts: ['verbose'] }],
];

const append = (name: string, earlier: string[] = []) => [...earlier, name];

/** The flags of every command that changes a stage. */
export const CHANGE_FLAGS: readonly Flag[] = [
  ...COMMON_FLAGS,
  NODES,
  ['--skip <task>', 'leave this task out of the run; repeatable', { input: 'skip', collect: append }],
  DRY_RUN,
  YES,
];
