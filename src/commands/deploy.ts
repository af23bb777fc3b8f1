import type { Context } from '../engine/context.js';
import { execute } from '../engine/execute.js';
import { type DeployOptions, targetsFor } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { cleanup } from '../engine/phases/cleanup.js';
import { finalize } from '../engine/phases/finalize.js';
import { initialize } from '../engine/phases/initialize.js';
import { migrate } from '../engine/phases/migrate.js';
import { build } from '../engine/phases/package.js';
import { transfer } from '../engine/phases/transfer.js';
import { update } from '../engine/phases/update.js';
import { preflight } from '../engine/preflight.js';
import type { Command } from '../engine/run.js';
import { withoutTasks } from '../engine/skip.js';
import { switchAndVerify } from '../engine/switch/forth.js';
import type { Stage, TargetSettings } from '../manifest/model.js';
import { Transfers } from '../transfer/transfers.js';

/** Makes a new release live on every node, or on none. */
export async function deploy(context: Context, whole: Stage, options: DeployOptions = {}): Promise<Outcome> {
  const stage = withoutTasks(whole, options.skip);
  const targets = await checkDeploy(context, stage, options, { name: 'deploy' });
  const transfers = new Transfers(targets, context.environment, context.signal);
  return deployWith(context, stage, options, transfers).finally(() => transfers.close());
}

export function deployWith(
  context: Context,
  stage: Stage,
  options: DeployOptions,
  transfers: Transfers,
): Promise<Outcome> {
  const targets = targetsFor(stage, options);
  return execute(context, stage, { ...options, name: 'deploy', kind: 'deploy', targets, transfers }, async (run) => {
    await initialize(run, transfers, options);
    await build(run, transfers);
    await transfer(run, transfers);
    await update(run);
    await migrate(run);
    await finalize(run);
    await run.phase('test');
    await switchAndVerify(run);
    await cleanup(run);
    return 'deployed';
  });
}

/** The checks on a new release that need no connection. Resolves to the run's targets. */
export async function checkDeploy(
  context: Context,
  stage: Stage,
  options: DeployOptions,
  command: Pick<Command, 'name' | 'onlyPrepares'>,
): Promise<readonly TargetSettings[]> {
  const targets = await preflight(context, stage, options, command);
  if (stage.requireCleanCheckout) {
    const { requireCleanCheckout } = await import(/* webpackChunkName: "doctor" */ '../doctor/checkout.js');
    await requireCleanCheckout(context, stage);
  }
  return targets;
}
