import type { Scope } from '../tasks/scope.js';
import type { Transfers } from '../transfer/transfers.js';
import { announce } from './announce.js';
import { open } from './open.js';
import type { DeployOptions } from './options.js';
import { planRelease } from './plan.js';
import { eventsOf, type Run } from './run.js';
import { mayBuild } from './shards.js';

/** The first phase of a new release: connects, locks, and names it. */
export async function initialize(
  run: Run,
  transfers: Transfers,
  options: DeployOptions,
  changes: Partial<Scope> = {},
): Promise<void> {
  // With no hook that could still write files, they can be listed and hashed while the nodes answer.
  if (!run.dryRun && !mayBuild(run.stage)) transfers.readAhead(run.brief.targets).catch(() => {});
  await run.section('initialize', async () => {
    await open(run, true, options);
    const release = await planRelease(run, transfers, options.release);
    const { previous } = run.progress;
    run.context.reporter.info(`Release ${release.id}${previous ? `, to follow ${previous.id}` : ''}.`);
    await announce(run, release);
    await run.fire(['deploy.before', ...eventsOf('initialize')], changes);
  });
}
