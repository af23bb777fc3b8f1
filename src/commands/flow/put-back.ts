import { AttentionError, explain, type SlipwayError } from '../../errors.js';
import { onAll } from '../../release/all.js';
import { labels } from '../../release/history.js';
import { applyBack } from '../../release/move.js';
import { LockLost, type Site } from '../../release/site.js';
import { liveId } from '../../release/survey.js';
import { reload } from './reload.js';
import type { Run } from './run.js';

/** Undoes a run on every target that it changed, and reloads the services of those that it began to switch. */
export async function putBack(run: Run): Promise<void> {
  const { progress } = run;
  const planned = run.sites.filter((site) => site.locked && progress.of(site).move);
  const needsReload = (site: Site) => progress.has(site, 'switching') || isStranded(run, site);
  const changed = planned.filter((site) => needsReload(site) || progress.has(site, 'opened'));
  const work = async () => {
    const undone = await onAll(changed, (site) => undo(run, site));
    await reload(
      run,
      changed.filter((site, index) => undone[index] && needsReload(site)),
    );
  };
  await (changed.some(needsReload) ? run.context.reporter.phase('put back', work) : work());
}

/** An earlier run left it on a release that was never verified, so its way back is not where this run found it. */
function isStranded({ progress }: Run, site: Site): boolean {
  return progress.moveOf(site).backTo !== liveId(site.state);
}

/** Sets the target's status. Resolves to whether it was undone. */
async function undo(run: Run, site: Site): Promise<boolean> {
  const { progress, context } = run;
  const { back, backTo } = progress.moveOf(site);
  const switched = progress.has(site, 'switched');
  try {
    // Putting back twice does no harm, and a second try gets a new connection.
    await applyBack(site, back).catch(() => applyBack(site, back));
  } catch (error) {
    const stuck = switched && !(error instanceof LockLost && (await isReplaced(run, site)));
    progress.of(site).status = stuck ? 'attention' : 'unchanged';
    if (stuck) context.reporter.warn(`Could not be put back. ${explain(error)}`, site.label);
    return false;
  }
  if (switched || isStranded(run, site)) {
    progress.of(site).status = 'put-back';
    context.reporter.info(backTo ? `current -> ${backTo}` : 'current is as it was, with no release.', site.label);
  }
  return true;
}

/** For a target whose lock was lost: whether it is known to be on another release than this run's. */
export function isReplaced({ progress }: Run, site: Site): Promise<boolean> {
  return site.survey().then(
    () => liveId(site.state) !== progress.moveOf(site).release.id,
    () => false,
  );
}

/** The run's error, made graver if a target was left in an unknown state. */
export function withAttention({ sites, progress, stage }: Run, error: SlipwayError): SlipwayError {
  const stuck = sites.filter((site) => progress.of(site).status === 'attention');
  if (stuck.length === 0) return error;
  const backTo = stuck.map((site) => progress.moveOf(site).backTo).find(Boolean);
  const mend = backTo ? `, or run: slipway rollback ${stage.name} --to ${backTo}` : '.';
  return new AttentionError(
    `${error.message}\n${labels(stuck)} could not be put back, and may be serving ${progress.release?.id}.`,
    `The warnings above say why. When that is mended, deploy again${mend}`,
    { cause: error },
  );
}
