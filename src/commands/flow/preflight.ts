import { PHASES, type Phase, type Stage, type Target } from '../../manifest/model.js';
import { requireVariables } from '../../manifest/require-variables.js';
import type { Context } from '../context.js';
import { checkBranch, checkRelease, type DeployOptions, targetsFor } from '../options.js';
import { eventsOf } from './run.js';

/** `command` names the `.before` event that the run starts with, if it has one. */
export function checkVariables(
  { environment, taskEnv }: Context,
  stage: Stage,
  targets: readonly Target[],
  command: 'deploy' | 'rollback' | undefined,
  phases: readonly Phase[],
): void {
  const events = [...(command ? [`${command}.before`] : []), ...phases.flatMap(eventsOf)];
  requireVariables(stage, targets, events, { ...environment, ...taskEnv });
}

/** The checks on a new release that need no connection. Resolves to the run's targets. */
export async function preflight(
  context: Context,
  stage: Stage,
  options: DeployOptions,
  command: string,
): Promise<readonly Target[]> {
  checkRelease(options, command);
  const targets = targetsFor(stage, options);
  if (targets.some(({ transfer }) => transfer !== 'git' && transfer !== 'svn'))
    checkBranch(stage, context.checkout.branch);
  // Better now than after the migration. A shard leaves some tasks to `activate`, which may be given more.
  const phases = PHASES.slice(0, PHASES.indexOf(command === 'prepare' ? 'switch' : 'cleanup'));
  if (!options.shard) checkVariables(context, stage, targets, 'deploy', phases);
  if (stage.requireCleanCheckout) {
    const { requireCleanCheckout } = await import(/* webpackChunkName: "doctor" */ '../../doctor/checkout.js');
    await requireCleanCheckout(context, stage);
  }
  return targets;
}
