import type { Stage } from '../manifest/model.js';
import { planRollback } from '../release/move.js';
import type { Context } from './context.js';
import { announce } from './flow/announce.js';
import { conduct } from './flow/conduct.js';
import { keep } from './flow/finish.js';
import { open } from './flow/open.js';
import { checkHookNeeds, eventsOfRun } from './flow/preflight.js';
import type { Run } from './flow/run.js';
import { switchAndVerify } from './flow/switch.js';
import { type Options, targetsFor } from './options.js';
import type { Outcome, ReleaseRef } from './outcome.js';

export interface RollbackOptions extends Options {
  /** A release id or a commit. Without it, the newest earlier good release that all nodes have. */
  readonly to?: string | undefined;
}

export async function rollback(context: Context, stage: Stage, options: RollbackOptions = {}): Promise<Outcome> {
  const targets = targetsFor(stage, options);
  await checkHookNeeds(context, stage, targets, eventsOfRun('rollback', ['switch', 'verify']));
  const brief = { command: 'rollback', kind: 'rollback', targets, dryRun: options.dryRun } as const;

  return conduct(context, stage, brief, async (run) => {
    await run.section('initialize', async () => {
      await open(run, false);
      await announce(run, plan(run, options.to));
      await run.fire('rollback.before');
    });
    await switchAndVerify(run);
    await keep(run);
    await run.fire('rollback.after');
    return 'rolled-back';
  });
}

/** Naming the live release is no mistake: it is reloaded and verified, which mends a service that was left behind. */
function plan({ history, sites, progress, context }: Run, to: string | undefined): ReleaseRef {
  const id = to ? history.named(to) : history.earlier();
  let commit: string | undefined;
  for (const site of sites) {
    const record = history.recordOn(site, id);
    if (!record) throw new Error(`${site.label} has no record of ${id}.`);
    Object.assign(progress.of(site), { move: planRollback(site, history, record), reached: 'filled' });
    commit ??= record.commit;
  }
  context.reporter.info(`Rolling back to ${id}.`);
  return { id, commit };
}
