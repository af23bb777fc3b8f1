import { explain, type SlipwayError } from '../../errors.js';
import { tryOnAll } from '../../release/all.js';
import { prune } from '../../release/prune.js';
import { liveId } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import { askOthers } from '../connect.js';
import { History, type Surveyed } from '../history/index.js';
import { stateAfter } from '../history/moves.js';
import { surplus } from '../history/pruning.js';
import type { Run } from '../run.js';
import { lendAssets } from '../switch/assets.js';

/** The last phase of a deploy, once its release is live and verified. */
export async function cleanup(run: Run): Promise<void> {
  const { progress, stage, targets } = run;
  const after = new Map(
    targets.map((target) => {
      const { forth, verified } = progress.moveOf(target);
      const { label, settings, found } = target;
      return [target, { label, settings, found: stateAfter(found, forth, verified) }];
    }),
  );
  const pickWith = (others: readonly Surveyed[] | undefined) => {
    const history = new History([...after.values(), ...(others ?? [])]);
    // The release that was just replaced stays, whatever the history says of it.
    const isFree = (target: Target, id: string) => id !== progress.moveOf(target).backTo;
    return (target: Target) =>
      surplus(history, after.get(target) ?? target, others && stage.name).filter((id) => isFree(target, id));
  };
  const work = async () => {
    // What the whole stage could go back to is never pruned, so a run on some of its nodes has a look at the rest.
    const alone = pickWith([]);
    const mustAsk = run.isPartial && targets.some((target) => alone(target).length > 0);
    const pick = mustAsk ? pickWith(await askOthers(run.context, stage, run.command.targets)) : alone;
    // Assets go first, so that no link leads into a release that is gone.
    await lendAssets(run, pick);
    await removeReleases(run, targets, pick);
  };
  await run.phase('cleanup', work, { targets });
  await run.fire('deploy.after');
}

export function removeReleases(
  run: Run,
  targets: readonly Target[],
  pick: (target: Target) => string[],
): Promise<void> {
  const { reporter, signal } = run.context;
  const describe = (target: Target) => (pick(target).length > 0 ? `remove ${pick(target).join(', ')}` : undefined);
  const remove = async (target: Target) => {
    const verified = run.progress.state === 'verified';
    const switched = verified ? { from: liveId(target.found), to: run.progress.moveOf(target).release.id } : undefined;
    const { removed, warnings, drift } = await prune(target, pick(target), { signal, wait: !verified, switched });
    run.changes.addDrift(target, drift);
    if (removed.length > 0) reporter.info(`Removed ${removed.join(', ')}.`, target.label);
    for (const text of warnings) reporter.warn(text, target.label);
  };
  const warn = ({ label }: Target, error: SlipwayError) =>
    reporter.warn(`Could not remove old releases. ${explain(error)}`, label);
  return run.act(targets, describe, () => tryOnAll(targets, remove, warn));
}
