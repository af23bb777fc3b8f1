import { buildOnce } from '../engine/build.js';
import { conduct } from '../engine/conduct.js';
import type { Context } from '../engine/context.js';
import { goLive } from '../engine/finish.js';
import { furnish } from '../engine/furnish.js';
import { initialize } from '../engine/initialize.js';
import { type DeployOptions, targetsFor } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { preflight } from '../engine/preflight.js';
import { transfer } from '../engine/transfer.js';
import type { Stage } from '../manifest/model.js';
import { Transfers } from '../transfer/transfers.js';

/** Makes a new release live on every node, or on none. */
export async function deploy(context: Context, stage: Stage, options: DeployOptions = {}): Promise<Outcome> {
  const targets = await preflight(context, stage, options, 'deploy');
  const transfers = new Transfers(targets, context.environment, context.signal);
  return deployWith(context, stage, options, transfers).finally(() => transfers.close());
}

export function deployWith(
  context: Context,
  stage: Stage,
  options: DeployOptions,
  transfers: Transfers,
): Promise<Outcome> {
  const brief = {
    command: 'deploy',
    kind: 'deploy',
    targets: targetsFor(stage, options),
    dryRun: options.dryRun,
  } as const;
  return conduct(context, stage, brief, async (run) => {
    await initialize(run, transfers, options);
    await buildOnce(run, transfers);
    await run.phase('transfer', () => transfer(run, transfers));
    await furnish(run, ['update', 'migrate', 'finalize', 'test']);
    return goLive(run);
  });
}
