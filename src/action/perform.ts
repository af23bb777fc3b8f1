import { warning } from '@actions/core';
import { freeze, unfreeze } from '../commands/freeze.js';
import { rollback } from '../commands/rollback.js';
import { runTask } from '../commands/run.js';
import { sweep } from '../commands/sweep.js';
import { unlock } from '../commands/unlock.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { samplePreview, stageFor, stagesNamed } from '../engine/stage.js';
import { asSlipwayError, InputError } from '../errors.js';
import { stageOrPreview } from '../github/preview-plan.js';
import { loadManifest } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import type { CommandName } from './choose.js';
import { examine } from './doctor.js';
import type { WorkflowLog } from './log.js';
import { answerRequest, mergingStage, noOccasion, otherOccasion, requestedStage } from './occasion.js';
import { isOrder, obey, takesComments } from './order.js';
import { followPull } from './preview.js';
import { optionsOf, release } from './release.js';
import type { Job, Session } from './session.js';
import { showStatus } from './status.js';
import { forkReason, noSecretsReason, withNamedPull } from './trust.js';

const RELEASING: readonly CommandName[] = ['deploy', 'prepare', 'activate', 'rollout'];

async function chooseStages(job: Job): Promise<[Stage, ...Stage[]]> {
  const { command, context, manifest, github } = job;
  const name = job.inputs.stage ?? requestedStage(job, manifest);
  if (command === 'deploy') return stagesNamed(context, manifest, [...new Set(name?.match(/[^\s,]+/g))]);
  if (command === 'rollout') return [stageFor(context, manifest, name ?? manifest.stageNames.at(-1))];
  if (['rollback', 'freeze', 'unfreeze', ...RELEASING].includes(command)) return [stageFor(context, manifest, name)];
  const sample = command === 'doctor' ? samplePreview(context, manifest, name) : undefined;
  return [sample ?? (await stageOrPreview(context, manifest, name, github))];
}

/** Runs the command that the inputs and the event ask for. */
export async function perform(session: Session, log: WorkflowLog): Promise<Outcome[]> {
  const failed = (error: unknown) => bareOutcome(session.inputs.stage ?? '', { error: asSlipwayError(error) });
  const outcomes = [await dispatch(session, log).catch(failed)].flat();
  if (RELEASING.includes(session.command)) for (const outcome of outcomes) await answerRequest(session, outcome);
  return outcomes;
}

/** Settles whether the run may go on, and what it is about. */
async function dispatch(given: Session, log: WorkflowLog): Promise<Outcome | Outcome[]> {
  const { inputs, context } = given;
  const mayBeOrder = given.event.unnamed === 'comment' && !inputs.command && !inputs.rollback && !inputs.pr;
  if (mayBeOrder && (await isOrder(given))) return obey(given);

  const session = await withNamedPull(given);
  const fork = session.command === 'validate' ? undefined : await forkReason(session);
  if (fork) return bareOutcome(inputs.stage ?? '', { reason: fork });
  const manifest = await loadManifest({ workspace: context.workspace, file: inputs.manifest });
  log.annotate(warning, manifest.warnings);
  if (mayBeOrder && takesComments(manifest, inputs.stage)) return obey(session);
  if (mayBeOrder && !inputs.stage) {
    context.reporter.warn('No stage has "comments: true". To deploy on comments that the workflow picks, set "stage".');
    return obey(session);
  }
  const stage = session.command === 'preview' ? mergingStage(session, manifest) : undefined;
  return runCommand(
    stage ? { ...session, manifest, command: 'deploy', inputs: { ...inputs, stage } } : { ...session, manifest },
  );
}

async function runCommand(job: Job): Promise<Outcome | Outcome[]> {
  const { inputs, event, command, context, github, manifest } = job;
  const options = optionsOf(job);
  const { nodes, skip, dryRun } = options;
  if (command === 'preview' || command === 'teardown') return followPull(job);
  if (command === 'sweep') return sweep(context, manifest, { github, dryRun });
  if (command === 'validate') {
    context.reporter.info(`${manifest.file} is valid.`);
    return [];
  }

  const releasing = RELEASING.includes(command);
  if (releasing && context.checkout.failure) throw context.checkout.failure;
  const none = releasing && noOccasion(job, manifest);
  if (none) return bareOutcome(inputs.stage ?? '', { reason: none });
  const stages = await chooseStages(job);
  const [stage] = stages;
  for (const one of stages) {
    const reason = (releasing && otherOccasion(job, manifest, one)) || noSecretsReason(one, inputs, context);
    if (reason) return bareOutcome(one.name, { reason });
  }
  if (releasing && event.pull?.state === 'open' && manifest.hasPreviews && stage.mergeLabel === undefined) {
    context.reporter.notice(
      `Pull request ${event.pull.number} goes to ${stage.name}. For a preview, leave "stage" out.`,
    );
  }
  switch (command) {
    case 'deploy':
    case 'prepare':
    case 'activate':
    case 'rollout':
      return release(job, stages);
    case 'rollback':
      return rollback(context, stage, { nodes, skip, dryRun, to: inputs.rollback?.to });
    case 'run':
      if (!inputs.task) throw new InputError('run needs the input "task".', '"slipway list" shows the tasks.');
      return runTask(context, stage, { nodes, skip, dryRun, task: inputs.task, args: inputs.args });
    case 'status':
      return showStatus(context, stage, options);
    case 'doctor':
      return examine(context, stage, options);
    case 'freeze':
    case 'unfreeze':
      await (command === 'freeze' ? freeze : unfreeze)(context, stage, { nodes, dryRun, reason: inputs.reason });
      return bareOutcome(stage.name);
    case 'unlock':
      await unlock(context, stage, options);
      return bareOutcome(stage.name);
  }
}
