import type { Move } from '../../release/move.js';
import type { ReleaseRecord } from '../../release/record.js';
import { releaseFolder, type Snapshot } from '../../release/snapshot.js';
import { LINKS, liveId, type NodeState, recordOf } from '../../release/survey.js';
import { before, type History, type Surveyed, wasVerified } from './index.js';

const linkTo = (record: ReleaseRecord | undefined) => (record ? releaseFolder(record.id) : null);

/**
 * One target's way to a release and back, be it new, prepared or kept. Every good release after it counts as rolled
 * back from, so that no later rollback lands on one. With `mend`, see `wayBack`.
 */
export function planMove(history: History, target: Surveyed, release: ReleaseRecord, mend: boolean): Move {
  const { found } = target;
  const isNew = !wasVerified(release);
  const left = history.good(target).filter(({ sequence }) => sequence > release.sequence);
  const corrected = history.records(target).filter((record) => !found.records.includes(record));
  const next = recordOf(found, found.links.next?.release);
  const isNext = next?.id === release.id;
  // A release that waits for `activate` stays next: it may be the fix for the one that is being left.
  const undo = next?.state === 'prepared' ? undefined : left.find(({ id }) => id === liveId(found));
  const good: ReleaseRecord = { ...release, state: 'good' };
  const isMarked = history.good(target).includes(release);
  const { backTo, links } = wayBack(history, target, mend);
  return {
    release,
    forth: {
      links: { ...liveLinks(history, target, release), ...(undo ? { next: linkTo(undo) } : {}) },
      records: [
        ...corrected,
        ...left.map((record) => ({ ...record, state: 'rolled-back' as const })),
        ...(isNew ? [{ ...release, state: 'switching' as const }] : []),
      ],
    },
    verified: { links: isNew || (isNext && !undo) ? { next: null } : {}, records: isMarked ? [] : [good] },
    back: {
      links: isNew && isNext ? { ...links, next: null } : links,
      records: isNew ? [{ ...release, state: 'failed' }] : left,
    },
    backTo,
  };
}

function liveLinks(history: History, target: Surveyed, release: ReleaseRecord): Snapshot['links'] {
  return { current: linkTo(release), previous: linkTo(before(release, history.good(target))[0]) };
}

/** Where a failed run leaves a target: as it found it. With `mend`, one that was stranded unverified joins the others. */
function wayBack(history: History, target: Surveyed, mend: boolean): Pick<Move, 'backTo'> & Pick<Snapshot, 'links'> {
  const links = Object.fromEntries(LINKS.map((name) => [name, target.found.links[name]?.text ?? null]));
  const isLiveElsewhere = (release: ReleaseRecord) =>
    history.targets.some((other) => history.like(target, release, other, [history.liveOn(other) ?? []].flat()));
  const stranded = mend && history.liveOn(target)?.state === 'switching' && !history.agrees;
  const joined = stranded ? history.good(target).find(isLiveElsewhere) : undefined;
  if (!joined) return { backTo: liveId(target.found), links };
  return { backTo: joined.id, links: { ...links, ...liveLinks(history, target, joined) } };
}

/** A target's state once these are set. */
export function stateAfter(state: NodeState, ...snapshots: Snapshot[]): NodeState {
  const links = { ...state.links };
  const records = new Map(state.records.map((record) => [record.id, record]));
  for (const snapshot of snapshots) {
    for (const record of snapshot.records) records.set(record.id, record);
    for (const name of LINKS) {
      const text = snapshot.links[name];
      if (text === null) delete links[name];
      else if (text !== undefined) links[name] = { text, release: /^releases\/([^/]+)$/.exec(text)?.[1] };
    }
  }
  const folders = [...new Set([...state.folders, links.current?.release ?? []].flat())];
  return { ...state, links, folders, records: [...records.values()].sort((a, b) => a.sequence - b.sequence) };
}
