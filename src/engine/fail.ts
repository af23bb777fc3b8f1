import type { SlipwayError } from '../errors.js';
import type { Target } from '../release/target.js';
import { fireFailed } from '../tasks/hooks.js';
import { removeReleases } from './finish.js';
import { grace } from './grace.js';
import { abandoned } from './history.js';
import { putBack, withAttention } from './put-back.js';
import type { Run } from './run.js';

/** A runner kills a cancelled step after ten seconds. By then its hooks must be stopped and its locks freed. */
const HOOKS_AFTER_CANCEL = 5000;

/** What follows a failure: first the nodes go back, then the `.failed` hooks run. Resolves to the error to report. */
export async function fail(run: Run, cause: SlipwayError): Promise<SlipwayError> {
  const { progress, failure, brief, context } = run;
  if (run.dryRun) return cause;
  const signal = grace(context.signal, HOOKS_AFTER_CANCEL);
  // A run that is taken up after it failed has fired its hooks already.
  const again = progress.state === 'over';
  await putBack(run);
  progress.state = 'over';
  run.saveJournal();
  const error = withAttention(run, cause);
  if (again) return error;

  // A phase's remedy, such as restoring a database, must not be cut short, nor follow a backup that failed.
  if (failure?.began && !context.signal.aborted) {
    await fireFailed(run.scope({ targets: failure.targets }), failure.phase, error);
  }
  if (brief.kind !== 'run') await fireFailed(run.scope({ signal }), brief.kind, error);
  if (!context.signal.aborted) await tidy(run);
  return error;
}

/** The newest failed release stays, to be looked into. One that did not arrive whole may be what filled the disk. */
function tidy(run: Run): Promise<void> {
  const { progress } = run;
  const made = (target: Target) =>
    progress.has(target, 'opened') && progress.moveOf(target).release.state === 'preparing';
  const pick = (target: Target) => {
    const { id } = progress.moveOf(target).release;
    return [...abandoned(target, id), ...(progress.has(target, 'filled') ? [] : [id])];
  };
  return removeReleases(
    run,
    run.targets.filter((target) => target.locked && made(target)),
    pick,
  );
}
