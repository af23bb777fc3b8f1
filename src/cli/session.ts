import type { Command } from 'commander';
import { type Context, createContext } from '../commands/context.js';
import { pullNamed, stageFor, stageOrPreview } from '../commands/stage.js';
import { InputError, SlipwayError } from '../errors.js';
import { connectGitHub } from '../github/connect.js';
import { loadManifest, type Manifest } from '../manifest/load.js';
import type { Stage, Strings } from '../manifest/model.js';
import { formatProblem } from '../manifest/problems.js';
import { ask, choose } from './prompt.js';
import type { Terminal } from './terminal.js';

export interface CommonFlags {
  readonly manifest?: string;
  readonly env?: Strings;
  readonly secret?: Strings;
  readonly json?: boolean;
}

export interface Session {
  readonly context: Context;
  readonly manifest: Manifest;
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

/** The flags of every command that reads the manifest. */
export function withCommonFlags(command: Command): Command {
  return command
    .option('-m, --manifest <file>', 'the manifest (default: slipway.yml, here or in .github/)')
    .option('-e, --env <NAME[=value]>', 'a variable for tasks and expressions; repeatable', variable)
    .option('--secret <NAME[=value]>', 'like --env, and hidden in all output', variable)
    .option('--json', 'print the result as JSON, and progress on standard error');
}

export const NODES = ['--nodes <names>', 'only these nodes or roles, separated by commas'] as const;

/** The flags of every command that changes a stage. */
export function withChangeFlags(command: Command): Command {
  return withCommonFlags(command)
    .option(...NODES)
    .option('--dry-run', 'read the nodes and say what would happen, changing nothing')
    .option('-y, --yes', 'do not ask, even if the stage wants confirmation');
}

export async function openSession(terminal: Terminal, flags: CommonFlags): Promise<Session> {
  const env = { ...process.env };
  // So that no process started from here inherits them, not even one that a user's module starts.
  for (const name of ['KEY', 'PASSPHRASE', 'PASSWORD']) delete process.env[`SLIPWAY_SSH_${name}`];
  const reporter = terminal.reporter(flags.json);
  for (const secret of Object.values(flags.secret ?? {})) reporter.redactor.add(secret);
  const workspace = process.cwd();
  const [context, manifest] = await Promise.all([
    createContext({
      workspace,
      environment: env,
      taskEnv: { ...flags.env, ...flags.secret },
      credentials: {
        key: env.SLIPWAY_SSH_KEY || undefined,
        passphrase: env.SLIPWAY_SSH_PASSPHRASE || undefined,
        password: env.SLIPWAY_SSH_PASSWORD || undefined,
        knownHosts: env.SLIPWAY_KNOWN_HOSTS || undefined,
      },
      reporter,
      signal: terminal.signal,
    }),
    loadManifest({ workspace, file: flags.manifest }),
  ]);
  for (const warning of manifest.warnings) reporter.warn(formatProblem(warning));
  return { context, manifest };
}

/** In a terminal, a stage that is left out is asked for. */
export async function pickStage(
  terminal: Terminal,
  { context, manifest }: Session,
  name: string | undefined,
): Promise<Stage> {
  const mustAsk = !name && manifest.stageNames.length > 1 && terminal.interactive;
  return stageFor(context, manifest, mustAsk ? await choose('Stage', manifest.stageNames) : name);
}

/** Like `pickStage`, and also takes the name of a preview. */
export function pickStageOrPreview(terminal: Terminal, session: Session, name: string | undefined): Promise<Stage> {
  const { context, manifest } = session;
  if (pullNamed(manifest, name) === undefined) return pickStage(terminal, session, name);
  return stageOrPreview(context, manifest, name, connectGitHub(context));
}

/** A stage with `confirm` wants its name typed. Where nobody could answer, as in CI, nothing is asked. */
export async function confirm(
  terminal: Terminal,
  stage: Stage,
  action: string,
  flags: { yes?: boolean; dryRun?: boolean },
): Promise<void> {
  if (!stage.confirm || flags.yes || flags.dryRun || !terminal.interactive) return;
  if ((await ask(`Type "${stage.name}" to ${action}: `)) === stage.name) return;
  throw new SlipwayError('Not confirmed, so nothing was changed.');
}
