import { conduct } from '../engine/conduct.js';
import type { Context } from '../engine/context.js';
import { removeReleases } from '../engine/finish.js';
import { furnish } from '../engine/furnish.js';
import { abandoned } from '../engine/history.js';
import { initialize } from '../engine/initialize.js';
import { Skipped } from '../engine/open.js';
import type { DeployOptions } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { preflight } from '../engine/preflight.js';
import type { Run } from '../engine/run.js';
import { firstPhaseLeft, inShard, LATE_PHASES } from '../engine/shards.js';
import { transfer } from '../engine/transfer.js';
import type { Stage } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import type { ReleaseRecord } from '../release/record.js';
import { pointLink, releaseFolder, writeRecord } from '../release/snapshot.js';
import { lines } from '../shell/quote.js';
import { Transfers } from '../transfer/transfers.js';

/** A deploy up to `test`. It leaves the release as `next`, for `activate`. */
export async function prepare(context: Context, stage: Stage, options: DeployOptions = {}): Promise<Outcome> {
  const targets = await preflight(context, stage, options, 'prepare');
  const transfers = new Transfers(targets, context.environment, context.signal);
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
      await initialize(run, transfers, options, early);
      await run.phase('package', undefined, early);
      await run.phase('transfer', () => transfer(run, transfers), early);
      await furnish(run, phases);
      if (stopsEarly) context.reporter.info(`${resume} has a task that runs once, so activate goes on from there.`);
      await leaveAsNext(run, resume);
      return 'prepared';
    },
  ).finally(() => transfers.close());
}

async function leaveAsNext(run: Run, resume: ReleaseRecord['resume']): Promise<void> {
  if (run.dryRun) return;
  run.context.signal.throwIfAborted();
  await onAll(run.targets, (target) => {
    const { release } = run.progress.moveOf(target);
    const record = writeRecord({ ...release, state: 'prepared', resume }, target.lock.forward);
    return target.change(lines(record, pointLink('next', releaseFolder(release.id), target.lock.forward)));
  });
  for (const target of run.targets) run.progress.of(target).status = 'prepared';
  run.progress.state = 'over';
  run.saveJournal();
  await removeReleases(run, run.targets, (target) => abandoned(target, run.progress.moveOf(target).release.id));
}
