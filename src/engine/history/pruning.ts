import { type History, type Surveyed, type Version, wasVerified } from './index.js';
import { isRepeat } from './version.js';

/**
 * What can go from a target once a deploy is live and good there. Folders without a record are not ours, and stay.
 * `wholeStage` names the stage if the history holds all its targets.
 */
export function surplus(history: History, target: Surveyed, wholeStage: string | undefined): string[] {
  const { keep } = target.settings;
  const good = history.good(target);
  const [live, ...older] = history.common();
  const isOther = (version: Version) => [...version].some(([on, release]) => !isRepeat(release, live?.get(on)));
  const previous = older.find(isOther) ?? older[0];
  // What all targets of a stage have cannot be seen if one is silent, or the stage is another that shares this path.
  const unseen = good.filter(({ partial, stage = wholeStage }) => !partial && (!wholeStage || stage !== wholeStage));
  const kept = [
    ...good.slice(0, Math.max(keep, 2)),
    ...[live?.get(target), previous?.get(target)],
    ...[...new Set(unseen.map(({ stage }) => stage))].flatMap((name) =>
      unseen.filter(({ stage }) => stage === name).slice(0, 2),
    ),
    // One that was rolled back from takes no good one's place, but may have been left by mistake.
    ...history
      .kept(target)
      .filter(wasVerified)
      .slice(0, keep - 1),
  ];
  return history
    .records(target)
    .flatMap((record) => (kept.includes(record) ? [] : record.id))
    .reverse();
}

/** Releases of earlier runs that never went live, and now never will. */
export function abandoned({ found }: Surveyed, release: string): string[] {
  const unused = found.records.filter((record) => ['preparing', 'prepared', 'failed'].includes(record.state));
  return unused.map(({ id }) => id).filter((id) => id !== release);
}
