import type { Context } from '../engine/context.js';
import type { DeployOptions } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { withoutTasks } from '../engine/skip.js';
import type { Stage } from '../manifest/model.js';
import { Transfers } from '../transfer/transfers.js';
import { checkDeploy, deployWith } from './deploy.js';

/** Deploys stage by stage, from one build where that fits. It stops at the first stage that fails or is skipped. */
export async function rollout(
  context: Context,
  wholes: readonly Stage[],
  options: DeployOptions = {},
): Promise<Outcome[]> {
  const stages = wholes.map((stage) => withoutTasks(stage, options.skip, wholes));
  // A stage that would refuse this checkout says so before the first one is touched.
  for (const stage of stages) await checkDeploy(context, stage, options, { name: 'rollout' });
  const transfers = new Transfers(
    stages.flatMap(({ targets }) => targets),
    context.environment,
    context.signal,
  );
  const outcomes: Outcome[] = [];
  try {
    for (const [index, stage] of stages.entries()) {
      context.reporter.info(`Stage ${index + 1} of ${stages.length}: ${stage.name}`);
      const outcome = await deployWith(context, stage, { ...options, inRollout: true }, transfers);
      outcomes.push(outcome);
      if (outcome.result === 'failed' || (outcome.result === 'skipped' && !options.dryRun)) break;
    }
  } finally {
    transfers.close();
  }
  return outcomes;
}
