import type { Context } from '../engine/context.js';
import { execute } from '../engine/execute.js';
import { abandoned } from '../engine/history/pruning.js';
import { Skipped } from '../engine/open.js';
import type { DeployOptions } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { removeReleases } from '../engine/phases/cleanup.js';
import { BY_NAME } from '../engine/phases/index.js';
import { initialize } from '../engine/phases/initialize.js';
import { build } from '../engine/phases/package.js';
import { transfer } from '../engine/phases/transfer.js';
import type { Run } from '../engine/run.js';
import { firstPhaseLeft, inShard, LATE_PHASES } from '../engine/shards.js';
import { withoutTasks } from '../engine/skip.js';
import { flush } from '../engine/switch/forth.js';
import type { Stage } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import { apply } from '../release/move.js';
import type { ReleaseRecord } from '../release/record.js';
import { releaseFolder } from '../release/snapshot.js';
import { Transfers } from '../transfer/transfers.js';
import { checkDeploy } from './deploy.js';

const PREPARE = { name: 'prepare', kind: 'deploy', onlyPrepares: true } as const;

/** A deploy up to `test`. It leaves the release as `next`, for `activate`. */
export async function prepare(context: Context, whole: Stage, options: DeployOptions = {}): Promise<Outcome> {
  const stage = withoutTasks(whole, options.skip);
  const targets = await checkDeploy(context, stage, options, PREPARE);
  const transfers = new Transfers(targets, context.environment, context.signal);
  const resume = options.shard ? firstPhaseLeft(stage) : undefined;
  const stopsEarly = resume !== undefined && resume !== 'switch';
  const phases = stopsEarly ? LATE_PHASES.slice(0, LATE_PHASES.indexOf(resume)) : LATE_PHASES;
  const command = { ...options, ...PREPARE, targets, transfers, choose: options.shard ? inShard : undefined };

  return execute(context, stage, command, async (run) => {
    if (targets.length === 0) throw new Skipped(`Shard ${options.shard} has no nodes.`);
    await initialize(run, transfers, options);
    await build(run, transfers);
    await transfer(run, transfers);
    for (const phase of phases) await BY_NAME[phase](run);
    if (stopsEarly) context.reporter.info(`${resume} has a task that runs once, so activate goes on from there.`);
    await leaveAsNext(run, resume);
    return 'prepared';
  }).finally(() => transfers.close());
}

async function leaveAsNext(run: Run, resume: ReleaseRecord['resume']): Promise<void> {
  if (run.dryRun) return;
  // `activate` could not tell what a power cut has left of the release.
  await flush(run, run.targets, true);
  run.context.signal.throwIfAborted();
  await onAll(run.targets, (target) => {
    const { release } = run.progress.moveOf(target);
    const records = [{ ...release, state: 'prepared' as const, resume }];
    return target.change(apply({ records, links: { next: releaseFolder(release.id) } }, target.lock.forward));
  });
  for (const target of run.targets) run.progress.of(target).status = 'prepared';
  run.enter('over');
  await removeReleases(run, run.targets, (target) => abandoned(target, run.progress.moveOf(target).release.id));
}
