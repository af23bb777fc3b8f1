import { warning } from '@actions/core';
import { activate } from '../commands/activate.js';
import { deploy } from '../commands/deploy.js';
import { prepare } from '../commands/prepare.js';
import { rollback } from '../commands/rollback.js';
import { rollout } from '../commands/rollout.js';
import { runTask } from '../commands/run.js';
import { sweep } from '../commands/sweep.js';
import { unlock } from '../commands/unlock.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { samplePreview, stageFor, stagesUpTo } from '../engine/stage.js';
import { asSlipwayError, InputError } from '../errors.js';
import { stageOrPreview } from '../github/preview-plan.js';
import { staleGate } from '../github/stale.js';
import { loadManifest, type Manifest } from '../manifest/load.js';
import type { CommandName } from './choose.js';
import { examine } from './doctor.js';
import type { WorkflowLog } from './log.js';
import { answerRequest, noOccasion, otherOccasion, requestedStage } from './occasion.js';
import { followPull } from './preview.js';
import type { Session } from './session.js';
import { showStatus } from './status.js';
import { forkReason, noSecretsReason } from './trust.js';

const RELEASING: readonly CommandName[] = ['deploy', 'prepare', 'activate', 'rollout'];

async function chooseStage(session: Session, manifest: Manifest) {
  const { command, context, github } = session;
  const name = session.inputs.stage ?? requestedStage(session, manifest);
  if (command === 'rollout') return stageFor(context, manifest, name ?? manifest.stageNames.at(-1));
  if (command === 'rollback' || RELEASING.includes(command)) return stageFor(context, manifest, name);
  const sample = command === 'doctor' ? samplePreview(context, manifest, name) : undefined;
  return sample ?? stageOrPreview(context, manifest, name, github);
}

/** Runs the command that the inputs and the event ask for. */
export async function perform(session: Session, log: WorkflowLog): Promise<Outcome[]> {
  const failed = (error: unknown) => bareOutcome(session.inputs.stage ?? '', { error: asSlipwayError(error) });
  const outcomes = [await dispatch(session, log).catch(failed)].flat();
  if (RELEASING.includes(session.command)) for (const outcome of outcomes) await answerRequest(session, outcome);
  return outcomes;
}

async function dispatch(session: Session, log: WorkflowLog): Promise<Outcome | Outcome[]> {
  const { inputs, event, command, context, github } = session;
  const skipped = (reason: string, stage = inputs.stage ?? '') => bareOutcome(stage, { reason });
  const fork = command === 'validate' ? undefined : await forkReason(session);
  if (fork) return skipped(fork);

  const manifest = await loadManifest({ workspace: context.workspace, file: inputs.manifest });
  log.annotate(warning, manifest.warnings);
  const { release, nodes, shard, skip, dryRun } = inputs;
  const gate = inputs.force ? undefined : staleGate(context, github, event.upstream !== undefined);
  const options = { release, nodes, shard, skip, dryRun, gate };
  if (command === 'preview') return followPull(session, manifest, options);
  if (command === 'sweep') return sweep(context, manifest, { github, dryRun });
  if (command === 'validate') {
    context.reporter.info(`${manifest.file} is valid.`);
    return [];
  }

  const releasing = RELEASING.includes(command);
  if (releasing && context.checkout.failure) throw context.checkout.failure;
  const none = releasing && noOccasion(session, manifest);
  if (none) return skipped(none);
  const stage = await chooseStage(session, manifest);
  const reason = (releasing && otherOccasion(session, manifest, stage)) || noSecretsReason(stage, inputs, context);
  if (reason) return skipped(reason, stage.name);
  if (releasing && event.pull?.state === 'open' && manifest.hasPreviews) {
    context.reporter.notice(
      `Pull request ${event.pull.number} goes to ${stage.name}. For a preview, leave "stage" out.`,
    );
  }
  switch (command) {
    case 'deploy':
      return deploy(context, stage, options);
    case 'prepare':
      return prepare(context, stage, options);
    case 'activate':
      return activate(context, stage, options);
    case 'rollback':
      return rollback(context, stage, { nodes, skip, dryRun, to: inputs.rollback?.to });
    case 'rollout':
      return rollout(context, stagesUpTo(context, manifest, stage.name), options);
    case 'run':
      if (!inputs.task) throw new InputError('run needs the input "task".', '"slipway list" shows the tasks.');
      return runTask(context, stage, { nodes, skip, dryRun, task: inputs.task, args: inputs.args });
    case 'status':
      return showStatus(context, stage, options);
    case 'doctor':
      return examine(context, stage, options);
    case 'unlock':
      await unlock(context, stage, options);
      return bareOutcome(stage.name);
  }
}
