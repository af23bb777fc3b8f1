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
import { InputError } from '../errors.js';
import { stageOrPreview } from '../github/preview-plan.js';
import { staleGate } from '../github/stale.js';
import { loadManifest, type Manifest } from '../manifest/load.js';
import type { CommandName } from './choose.js';
import { examine } from './doctor.js';
import type { WorkflowLog } from './log.js';
import { followPull } from './preview.js';
import type { Session } from './session.js';
import { showStatus } from './status.js';
import { forkReason, noSecretsReason } from './trust.js';

const RELEASING: readonly CommandName[] = ['deploy', 'prepare', 'activate', 'rollout'];

async function chooseStage({ inputs: { stage }, command, context, github }: Session, manifest: Manifest) {
  if (command === 'rollout') return stageFor(context, manifest, stage ?? manifest.stageNames.at(-1));
  if (command === 'rollback' || RELEASING.includes(command)) return stageFor(context, manifest, stage);
  const sample = command === 'doctor' ? samplePreview(context, manifest, stage) : undefined;
  return sample ?? stageOrPreview(context, manifest, stage, github);
}

/** Runs the command that the inputs and the event ask for. */
export async function perform(session: Session, log: WorkflowLog): Promise<Outcome | Outcome[]> {
  const { inputs, event, command, context, github } = session;
  const fork = command === 'validate' ? undefined : forkReason(event, context, command === 'preview');
  if (fork) return bareOutcome(inputs.stage ?? '', { reason: fork });

  const manifest = await loadManifest({ workspace: context.workspace, file: inputs.manifest });
  log.annotate(warning, manifest.warnings);
  const { release, nodes, shard, dryRun } = inputs;
  const options = { release, nodes, shard, dryRun, gate: inputs.force ? undefined : staleGate(context, github) };
  if (command === 'preview') return followPull(session, manifest, options);
  if (command === 'sweep') return sweep(context, manifest, { github, dryRun });
  if (command === 'validate') {
    context.reporter.info(`${manifest.file} is valid.`);
    return [];
  }

  const stage = await chooseStage(session, manifest);
  const pull = RELEASING.includes(command) ? event.pull_request : undefined;
  if (pull?.state === 'closed' && !pull.merged) {
    return bareOutcome(stage.name, { reason: `Pull request ${pull.number} was closed without being merged.` });
  }
  if (pull?.state === 'open' && manifest.hasPreviews) {
    context.reporter.notice(`Pull request ${pull.number} goes to ${stage.name}. For a preview, leave "stage" out.`);
  }
  const noSecrets = noSecretsReason(stage, inputs, context);
  if (noSecrets) return bareOutcome(stage.name, { reason: noSecrets });
  switch (command) {
    case 'deploy':
      return deploy(context, stage, options);
    case 'prepare':
      return prepare(context, stage, options);
    case 'activate':
      return activate(context, stage, options);
    case 'rollback':
      return rollback(context, stage, { nodes, dryRun, to: inputs.rollback?.to });
    case 'rollout':
      return rollout(context, stagesUpTo(context, manifest, stage.name), options);
    case 'run':
      if (!inputs.task) throw new InputError('run needs the input "task".', '"slipway list" shows the tasks.');
      return runTask(context, stage, { nodes, dryRun, task: inputs.task, args: inputs.args });
    case 'status':
      return showStatus(context, stage, options);
    case 'doctor':
      return examine(context, stage, options);
    case 'unlock':
      await unlock(context, stage, options);
      return bareOutcome(stage.name);
  }
}
