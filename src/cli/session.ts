import { type Context, createContext } from '../engine/context.js';
import type { Ask } from '../engine/migrations.js';
import { pullNamed, stageFor } from '../engine/stage.js';
import { SlipwayError } from '../errors.js';
import { connectGitHub, onGitHub } from '../github/connect.js';
import { stageOrPreview } from '../github/preview-plan.js';
import { staleGate } from '../github/stale.js';
import { loadManifest, type Manifest } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import { formatProblem } from '../manifest/problems.js';
import type { CommonFlags } from './flags.js';
import { ask, choose } from './prompt.js';
import type { Terminal } from './terminal.js';

export interface Session {
  readonly context: Context;
  readonly manifest: Manifest;
}

export async function openSession(terminal: Terminal, flags: CommonFlags): Promise<Session> {
  const env = { ...process.env };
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

/** With a token and a repository, a run is recorded on GitHub. In a workflow, it does not go over a later one. */
export function withGitHub({ context, manifest }: Session, flags: { record?: boolean; force?: boolean }) {
  const github = connectGitHub(context);
  return {
    github,
    manifest,
    context: onGitHub(context, github, flags.record !== false),
    gateFor: (at: Context) => (flags.force ? undefined : staleGate(at, github)),
  };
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

/** For a question in the middle of a run, where someone is there to answer it. */
export function asker(terminal: Terminal, flags: { yes?: boolean }): Ask | undefined {
  if (flags.yes || !terminal.interactive) return undefined;
  return async (question) => {
    terminal.flush();
    return /^y(es)?$/i.test(await ask(`${question} [y/N] `));
  };
}
