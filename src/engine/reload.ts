import { explain, type SlipwayError } from '../errors.js';
import { recordOf } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { TaskFailed } from '../tasks/hooks.js';
import type { Subject } from '../tasks/scope.js';
import { grace } from './grace.js';
import type { Run } from './run.js';

/** After a cancellation. A hook that hangs may well be why the run was cancelled. */
const RELOAD_TIME = 30_000;

/** Putting back is a switch too, so `switch.after` runs. A hook that fails does not stop the next. */
export async function reload(run: Run, targets: readonly Target[]): Promise<void> {
  const { progress, context, failure, brief } = run;
  if (targets.length === 0) return;
  const subject = (target: Target): Subject => {
    const { release, backTo } = progress.moveOf(target);
    // After a first deploy, the failed release's folder is the only one that a hook can run in.
    const record = backTo === undefined ? release : recordOf(target.state, backTo);
    return { ...record, id: backTo ?? release.id, exists: true, previous: release.id };
  };
  const mayRunNewRelease = (target: Target) => {
    if (progress.has(target, 'switched') && progress.moveOf(target).backTo) progress.of(target).status = 'attention';
  };
  const onFailure = (error: SlipwayError) => {
    context.reporter.warn(explain(error));
    if (!(error instanceof TaskFailed)) return;
    // A hook that failed on the way there too has not loaded the new release.
    const first = failure?.phase === 'switch' && failure.error instanceof TaskFailed ? failure.error : undefined;
    const excused = first?.task === error.task ? first.labels : [];
    targets.filter(({ label }) => error.labels.includes(label) && !excused.includes(label)).forEach(mayRunNewRelease);
  };
  const facts = { ...run.scope().facts, state: 'failed' as const };
  // A run that is taken up after its death counts as cancelled from the start.
  const signal = grace(brief.token ? AbortSignal.abort() : context.signal, RELOAD_TIME);
  await run.fire('switch.after', { targets, subject, facts, onFailure, signal }).catch((error) => {
    context.reporter.warn(explain(error));
    targets.forEach(mayRunNewRelease);
  });
}
