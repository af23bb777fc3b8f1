import { type Command, Option } from 'commander';
import { InputError } from '../errors.js';
import type { Strings } from '../manifest/model.js';

export const MANIFEST = ['-m, --manifest <file>', 'the manifest (default: slipway.yml, here or in .github/)'] as const;
export const DRY_RUN = ['--dry-run', 'read the nodes and say what would happen, changing nothing'] as const;
export const FORCE = ['--force', 'in a workflow: deploy even if a later run is live'] as const;
export const NO_RECORD = ['--no-record', 'do not record a GitHub deployment, even with GITHUB_TOKEN set'] as const;
export const STAGE_OR_PREVIEW = [
  '[stage]',
  'or a preview, such as pr-7; may be left out when there is only one stage',
] as const;
export const NODES = ['--nodes <names>', 'only these nodes or roles, separated by commas'] as const;

export interface CommonFlags {
  readonly manifest?: string;
  readonly env?: Strings;
  readonly secret?: Strings;
  readonly json?: boolean;
}

/** Collects `NAME=value`. A bare name takes its value from the environment, which keeps it out of process lists. */
function variable(text: string, earlier: Strings = {}): Strings {
  const [, name, value = process.env[name ?? '']] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(text) ?? [];
  // Not commander's own error, which would print the value.
  if (!name)
    throw new InputError(`"${text.split('=')[0]}" cannot name a variable.`, 'Use letters, digits and underscores.');
  if (value === undefined) throw new InputError(`${name} is not set here.`, `Set it, or write ${name}=value.`);
  return { ...earlier, [name]: value };
}

export function withVariableFlags(command: Command): Command {
  return command
    .option(...MANIFEST)
    .option('-e, --env <NAME[=value]>', 'a variable for tasks and expressions; repeatable', variable)
    .option('--secret <NAME[=value]>', 'like --env, and hidden in all output', variable);
}

/** The flags of every command that reads the manifest. */
export function withCommonFlags(command: Command): Command {
  return withVariableFlags(command)
    .option('--json', 'print the result as JSON, and progress on standard error')
    .option('--verbose', 'also show every command before it runs')
    .addOption(new Option('--quiet', 'show only problems and the result').conflicts('verbose'));
}

/** The flags of every command that changes a stage. */
export function withChangeFlags(command: Command): Command {
  return withCommonFlags(command)
    .option(...NODES)
    .option('--skip <task>', 'leave this task out of the run; repeatable', (name, earlier: string[] = []) => [
      ...earlier,
      name,
    ])
    .option(...DRY_RUN)
    .option('-y, --yes', 'do not ask, even if the stage wants confirmation');
}
