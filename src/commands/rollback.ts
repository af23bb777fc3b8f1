import { announce } from '../engine/announce.js';
import { conduct } from '../engine/conduct.js';
import type { Context } from '../engine/context.js';
import { keep } from '../engine/finish.js';
import { open } from '../engine/open.js';
import { type Options, targetsFor } from '../engine/options.js';
import type { Outcome, ReleaseRef } from '../engine/outcome.js';
import { checkHookNeeds, eventsOfRun } from '../engine/preflight.js';
import type { Run } from '../engine/run.js';
import { switchAndVerify } from '../engine/switch.js';
import type { Stage } from '../manifest/model.js';
import { planRollback } from '../release/move.js';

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
function plan({ history, targets, progress, context }: Run, to: string | undefined): ReleaseRef {
  const id = to ? history.named(to) : history.earlier();
  let commit: string | undefined;
  for (const target of targets) {
    const record = history.recordOn(target, id);
    if (!record) throw new Error(`${target.label} has no record of ${id}.`);
    Object.assign(progress.of(target), { move: planRollback(target, history, record), reached: 'filled' });
    commit ??= record.commit;
  }
  context.reporter.info(`Rolling back to ${id}.`);
  return { id, commit };
}
