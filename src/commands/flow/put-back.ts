import { AttentionError, explain, type SlipwayError } from '../../errors.js';
import { tryOnAll } from '../../release/all.js';
import { labels } from '../../release/history.js';
import { applyBack } from '../../release/move.js';
import { LockLost, type Site } from '../../release/site.js';
import { liveId, recordOf } from '../../release/survey.js';
import { TaskFailed } from '../../tasks/hooks.js';
import type { Subject } from '../../tasks/scope.js';
import type { Run } from './run.js';

/** Undoes a run on every target that it changed, and reloads the services of those that it began to switch. */
export async function putBack(run: Run): Promise<void> {
  const { progress } = run;
  const planned = run.sites.filter((site) => site.locked && progress.of(site).move);
  const moved = planned.filter((site) => progress.has(site, 'switching') || isStranded(run, site));
  const changed = planned.filter((site) => moved.includes(site) || progress.has(site, 'opened'));
  const noteFailure = (site: Site, error: SlipwayError) => {
    if (!progress.has(site, 'switched')) return;
    progress.of(site).status = 'attention';
    run.context.reporter.warn(`Could not be put back. ${explain(error)}`, site.label);
  };
  const work = async () => {
    const failed = await tryOnAll(changed, (site) => undo(run, site), noteFailure);
    await reload(
      run,
      moved.filter((site) => !failed.includes(site)),
    );
  };
  await (moved.length > 0 ? run.context.reporter.phase('put back', work) : work());
}

/** An earlier run left it on a release that was never verified. */
function isStranded({ progress }: Run, site: Site): boolean {
  return progress.moveOf(site).backTo !== liveId(site.state);
}

async function undo(run: Run, site: Site): Promise<void> {
  const course = run.progress.of(site);
  const { back, backTo, release } = run.progress.moveOf(site);
  try {
    // Putting back twice does no harm, and a second try gets a new connection.
    await applyBack(site, back).catch(() => applyBack(site, back));
  } catch (error) {
    if (!(error instanceof LockLost)) throw error;
    // The path is someone else's now. All is well unless it was left on this run's release.
    await site.survey();
    if (liveId(site.state) !== release.id || backTo === release.id) {
      course.reached = 'locked';
      course.status = 'unchanged';
    }
    throw error;
  }
  if (!run.progress.has(site, 'switched') && !isStranded(run, site)) return;
  course.status = 'put-back';
  run.context.reporter.info(backTo ? `current -> ${backTo}` : 'current is as it was, with no release.', site.label);
}

/** Putting back is a switch too. A cancellation does not cut it short, and a failing hook does not stop the next. */
async function reload(run: Run, sites: readonly Site[]): Promise<void> {
  const { progress, context, failure } = run;
  if (sites.length === 0) return;
  const subject = (site: Site): Subject => {
    const { release, backTo } = progress.moveOf(site);
    // After a first deploy, the failed release's folder is the only one that a hook can run in.
    const record = backTo === undefined ? release : recordOf(site.state, backTo);
    return { ...record, id: backTo ?? release.id, exists: true, previous: release.id };
  };
  const neverLoaded = failure?.phase === 'switch' && failure.error instanceof TaskFailed ? failure.error.labels : [];
  const onFailure = (error: SlipwayError) => {
    context.reporter.warn(explain(error));
    const where = error instanceof TaskFailed ? error.labels : [];
    for (const site of sites.filter(({ label }) => where.includes(label) && !neverLoaded.includes(label))) {
      // Its services took the new release, and may still be running it.
      if (progress.has(site, 'switched') && progress.moveOf(site).backTo) progress.of(site).status = 'attention';
    }
  };
  const facts = { ...run.scope().facts, state: 'failed' as const, puttingBack: true };
  await run.fire('switch.after', { sites, subject, facts, onFailure, signal: new AbortController().signal });
}

/** The run's error, made graver if a target was left in an unknown state. */
export function withAttention(run: Run, error: SlipwayError): SlipwayError {
  const stuck = run.sites.filter((site) => run.progress.of(site).status === 'attention');
  if (stuck.length === 0) return error;
  return new AttentionError(
    `${error.message}\n${labels(stuck)} could not be put back, and may be serving ${run.progress.release?.id}.`,
    'See "slipway status". When the cause is gone, the next deploy or rollback brings every node in line.',
    { cause: error },
  );
}
