import type { Stage } from '../manifest/model.js';
import { planRollback } from '../release/move.js';
import type { ReleaseRecord } from '../release/record.js';
import { liveId } from '../release/survey.js';
import type { Context } from './context.js';
import { announce } from './flow/announce.js';
import { conduct } from './flow/conduct.js';
import { keep } from './flow/finish.js';
import { open, Skipped } from './flow/open.js';
import type { Run } from './flow/run.js';
import { switchAndVerify } from './flow/switch.js';
import { type Options, targetsFor } from './options.js';
import type { Outcome } from './outcome.js';

export interface RollbackOptions extends Options {
  /** A release id or a commit. Without it, the newest earlier good release that all nodes have. */
  readonly to?: string | undefined;
}

export async function rollback(context: Context, stage: Stage, options: RollbackOptions = {}): Promise<Outcome> {
  const targets = targetsFor(stage, options);

  return conduct(
    context,
    stage,
    { command: 'rollback', kind: 'rollback', targets, dryRun: options.dryRun },
    async (run) => {
      await run.section('initialize', async () => {
        await open(run, false);
        await announce(run, plan(run, options.to));
        await run.fire('rollback.before');
      });
      await switchAndVerify(run);
      await keep(run);
      await run.fire('rollback.after');
      return 'rolled-back';
    },
  );
}

function plan(run: Run, to: string | undefined): ReleaseRecord {
  const { history, sites, progress } = run;
  const id = to ? history.named(to) : history.earlier();
  if (sites.every((site) => liveId(site.state) === history.recordOn(site, id)?.id))
    throw new Skipped(`Release ${id} is live already.`);
  const records = sites.map((site) => {
    const record = history.recordOn(site, id);
    if (!record) throw new Error(`${site.label} has no record of ${id}.`);
    Object.assign(progress.of(site), { move: planRollback(site, history, record), reached: 'filled' });
    return record;
  });
  run.context.reporter.info(`Rolling back to ${id}.`);
  return records.reduce((first) => first);
}
