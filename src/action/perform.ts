import { warning } from '@actions/core';
import type { StageKind, Stages } from '../commands/command.js';
import { stagesFor } from '../commands/stages.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { asSlipwayError } from '../errors.js';
import { loadManifest } from '../manifest/load.js';
import { commandNamed } from './choose.js';
import { invoke } from './invoke.js';
import type { WorkflowLog } from './log.js';
import { answerRequest, mergingStage, noOccasion, otherOccasion, requestedStage } from './occasion.js';
import { isOrder, obey, takesComments } from './order.js';
import { followPull } from './preview.js';
import { release } from './release.js';
import type { Job, Session } from './session.js';
import { forkReason, noSecretsReason, withNamedPull } from './trust.js';

function chooseStages(job: Job, kind: StageKind): Promise<Stages> {
  const name = job.inputs.stage ?? requestedStage(job, job.manifest);
  if (kind === 'several') return stagesFor(kind, job, name?.match(/[^\s,]+/g) ?? []);
  // The event is judged by the last stage of a rollout. `makeRelease` adds the stages before it.
  if (kind === 'last') return stagesFor('one', job, name ? [name] : job.manifest.stageNames.slice(-1));
  return stagesFor(kind, job, name ? [name] : []);
}

/** Runs the command that the inputs and the event ask for. */
export async function perform(session: Session, log: WorkflowLog): Promise<Outcome[]> {
  const failed = (error: unknown) => bareOutcome(session.inputs.stage ?? '', { error: asSlipwayError(error) });
  const outcomes = [await dispatch(session, log).catch(failed)].flat();
  if (session.command.inAction === 'release') for (const outcome of outcomes) await answerRequest(session, outcome);
  return outcomes;
}

/** Decides whether the run may go on, and what it is about. */
async function dispatch(given: Session, log: WorkflowLog): Promise<Outcome | Outcome[]> {
  const { inputs, context } = given;
  const mayBeOrder = given.event.unnamed === 'comment' && !inputs.command && !inputs.rollback && !inputs.pr;
  if (mayBeOrder && (await isOrder(given))) return obey(given);

  const session = await withNamedPull(given);
  const fork = session.command.name === 'validate' ? undefined : await forkReason(session);
  if (fork) return bareOutcome(inputs.stage ?? '', { reason: fork });
  const manifest = await loadManifest({ workspace: context.workspace, file: inputs.manifest });
  log.annotate(warning, manifest.warnings);
  if (mayBeOrder && takesComments(manifest, inputs.stage)) return obey(session);
  if (mayBeOrder && !inputs.stage) {
    context.reporter.warn('No stage has "comments: true". To deploy on comments that the workflow picks, set "stage".');
    return obey(session);
  }
  const stage = session.command.name === 'preview' ? mergingStage(session, manifest) : undefined;
  return runCommand(
    stage
      ? { ...session, manifest, command: commandNamed('deploy'), inputs: { ...inputs, stage } }
      : { ...session, manifest },
  );
}

async function runCommand(job: Job): Promise<Outcome | Outcome[]> {
  const { inputs, event, command, context, manifest } = job;
  if (command.inAction === 'pull') return followPull(job);
  if (!command.stage) return invoke(job);

  const releasing = command.inAction === 'release';
  if (releasing && context.checkout.failure) throw context.checkout.failure;
  const none = releasing && noOccasion(job, manifest);
  if (none) return bareOutcome(inputs.stage ?? '', { reason: none });
  const stages = await chooseStages(job, command.stage);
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
  return releasing ? release(job, stages) : invoke(job, { stages });
}
