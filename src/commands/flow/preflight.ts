import type { Stage, Target } from '../../manifest/model.js';
import { requireVariables } from '../../manifest/require-variables.js';
import type { Context } from '../context.js';
import { checkBranch, checkRelease, type DeployOptions, targetsFor } from '../options.js';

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
  const last = command === 'prepare' ? 'test' : 'verify';
  if (!options.shard) requireVariables(stage, targets, last, { ...context.environment, ...context.taskEnv });
  if (stage.requireCleanCheckout) {
    const { requireCleanCheckout } = await import(/* webpackChunkName: "doctor" */ '../../doctor/checkout.js');
    await requireCleanCheckout(context, stage);
  }
  return targets;
}
