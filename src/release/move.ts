import type { History, Surveyed } from '../engine/history.js';
import { lines, sh } from '../shell/quote.js';
import type { ReleaseRecord } from './record.js';
import { pointLinks, releaseFolder, type Snapshot, writeRecords } from './snapshot.js';
import { LINKS, liveId, recordOf } from './survey.js';
import type { Target } from './target.js';

/** How one deploy path gets to a release, and back. All of it is worked out before anything is changed. */
export interface Move {
  readonly release: ReleaseRecord;
  readonly switched: Snapshot;
  /** Applied once every node has passed `verify`. */
  readonly verified: Snapshot;
  /** Undoes `switched`, whether it was applied wholly, partly or not at all. */
  readonly back: Snapshot;
  /** The release that is live after `back`. */
  readonly backTo: string | undefined;
}

function linkTo(record: ReleaseRecord | undefined): string | null {
  return record ? releaseFolder(record.id) : null;
}

function linksNow({ state }: Surveyed): Snapshot['links'] {
  return Object.fromEntries(LINKS.map((name) => [name, state.links[name]?.text ?? null]));
}

function goodBefore(target: Surveyed, history: History, release: ReleaseRecord): ReleaseRecord | undefined {
  return history.goodOn(target).find(({ id, sequence }) => id !== release.id && sequence < release.sequence);
}

/** Where a failed run leaves a node: as it found it, unless an earlier run had stranded it on an unverified release. */
function wayBack(target: Surveyed, history: History, mend: boolean): Pick<Move, 'backTo'> & Pick<Snapshot, 'links'> {
  const live = liveId(target.state);
  const settled = history.goodOn(target).find(({ id }) => id === history.settled?.id);
  const verified = live === undefined || history.wasVerified(live);
  if (!mend || verified || !settled || history.agrees) return { backTo: live, links: linksNow(target) };
  const previous = linkTo(goodBefore(target, history, settled));
  return { backTo: settled.id, links: { ...linksNow(target), current: linkTo(settled), previous } };
}

export interface Advance {
  readonly release: ReleaseRecord;
  /** Its record after a failure. */
  readonly ifFailed: ReleaseRecord;
  /** Whether a failure may move a stranded node. A run that would not have switched anything must not. */
  readonly mend: boolean;
}

/** To a new or prepared release, or to the one that was rolled back from. */
export function planAdvance(target: Surveyed, history: History, { release, ifFailed, mend }: Advance): Move {
  const { backTo, links } = wayBack(target, history, mend);
  const dropNext = ifFailed.state === 'failed' && target.state.links.next?.release === release.id;
  return {
    release,
    switched: {
      links: { current: linkTo(release), previous: linkTo(goodBefore(target, history, release)) },
      records: [{ ...release, state: 'switching' }],
    },
    verified: { links: { next: null }, records: [{ ...release, state: 'good' }] },
    back: { links: dropNext ? { ...links, next: null } : links, records: [ifFailed] },
    backTo,
  };
}

/** To a kept release. Every good release after it counts as rolled back from, so no later rollback lands on one. */
export function planRollback(target: Surveyed, history: History, release: ReleaseRecord): Move {
  const left = target.state.records.filter(({ id, sequence }) => sequence > release.sequence && history.isGood(id));
  const live = recordOf(target.state, liveId(target.state));
  const next = recordOf(target.state, target.state.links.next?.release);
  // A release that waits for `activate` stays next: it may be the fix for the one that is being left.
  const undo = next?.state === 'prepared' ? undefined : left.find((record) => record === live);
  const stale = next?.id === release.id;
  return {
    release,
    switched: {
      links: {
        current: linkTo(release),
        previous: linkTo(goodBefore(target, history, release)),
        ...(undo || stale ? { next: linkTo(undo) } : {}),
      },
      records: left.map((record) => ({ ...record, state: 'rolled-back' })),
    },
    verified: { links: {}, records: release.state === 'good' ? [] : [{ ...release, state: 'good' }] },
    back: { links: linksNow(target), records: left },
    backTo: liveId(target.state),
  };
}

/** Records go first: if the run dies in between, they claim less than is true. */
export async function applySwitch(target: Target, { release, switched }: Move): Promise<void> {
  const folder = releaseFolder(release.id);
  await target.change(
    lines(
      sh`[ -d ${folder} ] || { echo ${`${folder} is gone.`} >&2; exit 1; }`,
      writeRecords(switched, target.lock.forward),
      pointLinks(switched, target.lock.forward),
    ),
  );
}

export async function applyVerified(target: Target, verified: Snapshot): Promise<void> {
  await target.change(lines(writeRecords(verified, target.lock.forward), pointLinks(verified, target.lock.forward)));
}

/** Links go first, and records may fail: a full disk must not keep a node on the wrong release. */
export async function applyBack(target: Target, back: Snapshot): Promise<void> {
  await target.change(lines(target.lock.turnRound(), pointLinks(back, target.lock.back)));
  await target.change(writeRecords(back, target.lock.back)).catch(() => {});
}
