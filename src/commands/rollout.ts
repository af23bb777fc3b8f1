import type { Stage } from '../manifest/model.js';
import { Shipment } from '../transfer/shipment.js';
import type { Context } from './context.js';
import { deployShipment } from './deploy.js';
import { preflight } from './flow/preflight.js';
import type { DeployOptions } from './options.js';
import type { Outcome } from './outcome.js';

/** Builds once, then deploys the same files stage by stage. It stops at the first stage that fails or is skipped. */
export async function rollout(
  context: Context,
  stages: readonly Stage[],
  options: DeployOptions = {},
): Promise<Outcome[]> {
  // A stage that would refuse this checkout says so before the first one is touched.
  for (const stage of stages) await preflight(context, stage, options, 'rollout');
  const shipment = new Shipment(
    stages.flatMap(({ targets }) => targets),
    context.environment,
    context.signal,
  );
  const outcomes: Outcome[] = [];
  try {
    for (const [index, stage] of stages.entries()) {
      context.reporter.info(`Stage ${index + 1} of ${stages.length}: ${stage.name}`);
      const outcome = await deployShipment(context, stage, options, shipment);
      outcomes.push(outcome);
      if (outcome.result === 'failed' || (outcome.result === 'skipped' && !options.dryRun)) break;
    }
  } finally {
    shipment.close();
  }
  return outcomes;
}
