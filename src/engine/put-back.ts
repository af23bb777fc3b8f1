import { AttentionError, explain, type SlipwayError } from '../errors.js';
import { onAll } from '../release/all.js';
import { applyBack } from '../release/move.js';
import { liveId } from '../release/survey.js';
import { LockLost, type Target } from '../release/target.js';
import { labels } from './history.js';
import { reload } from './reload.js';
import type { Run } from './run.js';

/** Undoes a run on every target that it changed, and reloads the services of those that it began to switch. */
export async function putBack(run: Run): Promise<void> {
  const { progress } = run;
  const planned = run.targets.filter((target) => target.locked && progress.of(target).move);
  const needsReload = (target: Target) => progress.has(target, 'switching') || isStranded(run, target);
  const changed = planned.filter((target) => needsReload(target) || progress.has(target, 'opened'));
  const work = async () => {
    const undone = await onAll(changed, (target) => undo(run, target));
    await reload(
      run,
      changed.filter((target, index) => undone[index] && needsReload(target)),
    );
  };
  await (changed.some(needsReload) ? run.context.reporter.phase('put back', work) : work());
}

/** An earlier run left it on a release that was never verified, so its way back is not where this run found it. */
function isStranded({ progress }: Run, target: Target): boolean {
  return progress.moveOf(target).backTo !== liveId(target.state);
}

/** Sets the target's status. Resolves to whether it was undone. */
async function undo(run: Run, target: Target): Promise<boolean> {
  const { progress, context } = run;
  const { back, backTo } = progress.moveOf(target);
  const switched = progress.has(target, 'switched');
  try {
    // Putting back twice does no harm, and a second try gets a new connection.
    await applyBack(target, back).catch(() => applyBack(target, back));
  } catch (error) {
    const stuck = switched && !(error instanceof LockLost && (await isReplaced(run, target)));
    progress.of(target).status = stuck ? 'attention' : 'unchanged';
    if (stuck) context.reporter.warn(`Could not be put back. ${explain(error)}`, target.label);
    return false;
  }
  if (switched || isStranded(run, target)) {
    progress.of(target).status = 'put-back';
    context.reporter.info(backTo ? `current -> ${backTo}` : 'current is as it was, with no release.', target.label);
  }
  return true;
}

/** For a target whose lock was lost: whether it is known to be on another release than this run's. */
export function isReplaced({ progress }: Run, target: Target): Promise<boolean> {
  return target.survey().then(
    () => liveId(target.state) !== progress.moveOf(target).release.id,
    () => false,
  );
}

/** The run's error, made graver if a target was left in an unknown state. */
export function withAttention({ targets, progress, stage }: Run, error: SlipwayError): SlipwayError {
  const stuck = targets.filter((target) => progress.of(target).status === 'attention');
  if (stuck.length === 0) return error;
  const backTo = stuck.map((target) => progress.moveOf(target).backTo).find(Boolean);
  const mend = backTo ? `, or run: slipway rollback ${stage.name} --to ${backTo}` : '.';
  return new AttentionError(
    `${error.message}\n${labels(stuck)} could not be put back, and may be serving ${progress.release?.id}.`,
    `The warnings above say why. When that is mended, deploy again${mend}`,
    { cause: error },
  );
}
