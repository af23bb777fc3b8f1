import type { Stage } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import { abandoned } from '../release/prune.js';
import type { ReleaseRecord } from '../release/record.js';
import { pointLink, releaseFolder, writeRecord } from '../release/snapshot.js';
import { lines } from '../shell/quote.js';
import { Shipment } from '../transfer/shipment.js';
import type { Context } from './context.js';
import { conduct } from './flow/conduct.js';
import { removeReleases } from './flow/finish.js';
import { furnish } from './flow/furnish.js';
import { initialize } from './flow/initialize.js';
import { Skipped } from './flow/open.js';
import { preflight } from './flow/preflight.js';
import type { Run } from './flow/run.js';
import { firstPhaseLeft, inShard, LATE_PHASES } from './flow/shards.js';
import { transfer } from './flow/transfer.js';
import type { DeployOptions } from './options.js';
import type { Outcome } from './outcome.js';

/** A deploy up to `test`. It leaves the release as `next`, for `activate`. */
export async function prepare(context: Context, stage: Stage, options: DeployOptions = {}): Promise<Outcome> {
  const targets = await preflight(context, stage, options, 'prepare');
  const shipment = new Shipment(targets, context.environment, context.signal);
  const resume = options.shard ? firstPhaseLeft(stage) : undefined;
  const early = options.shard ? { choose: inShard } : {};
  const stopsEarly = resume !== undefined && resume !== 'switch';
  const phases = stopsEarly ? LATE_PHASES.slice(0, LATE_PHASES.indexOf(resume)) : LATE_PHASES;

  return conduct(
    context,
    stage,
    { command: 'prepare', kind: 'deploy', targets, dryRun: options.dryRun },
    async (run) => {
      if (targets.length === 0) throw new Skipped(`Shard ${options.shard} has no nodes.`);
      await initialize(run, shipment, options, early);
      await run.phase('package', undefined, early);
      await run.phase('transfer', () => transfer(run, shipment), early);
      await furnish(run, phases);
      if (stopsEarly) context.reporter.info(`${resume} has a task that runs once, so activate goes on from there.`);
      await leaveAsNext(run, resume);
      return 'prepared';
    },
  ).finally(() => shipment.close());
}

async function leaveAsNext(run: Run, resume: ReleaseRecord['resume']): Promise<void> {
  if (run.dryRun) return;
  run.context.signal.throwIfAborted();
  await onAll(run.sites, (site) => {
    const { release } = run.progress.moveOf(site);
    const record = writeRecord({ ...release, state: 'prepared', resume }, site.lock.forward);
    return site.change(lines(record, pointLink('next', releaseFolder(release.id), site.lock.forward)));
  });
  for (const site of run.sites) run.progress.of(site).status = 'prepared';
  run.progress.state = 'over';
  run.saveJournal();
  await removeReleases(run, run.sites, (site) => abandoned(site, run.progress.moveOf(site).release.id));
}
