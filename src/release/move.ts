import { lines, type Script, sh } from '../shell/quote.js';
import { noteGoingLive } from './inventory.js';
import type { ReleaseRecord } from './record.js';
import { pointLinks, releaseFolder, type Snapshot, writeRecords } from './snapshot.js';
import { Facts } from './survey.js';
import type { Target } from './target.js';
import { guardUnshared, refuseUnshared } from './unshared.js';

/** How one deploy path gets to a release, and back. All of it is worked out before anything is changed. */
export interface Move {
  readonly release: ReleaseRecord;
  readonly forth: Snapshot;
  /** Applied once every target has passed `verify`. */
  readonly verified: Snapshot;
  /** Undoes `forth`, whether it was applied wholly, partly or not at all. */
  readonly back: Snapshot;
  /** The release that is live after `back`. */
  readonly backTo: string | undefined;
}

/** Records go first: if the run dies in between, they claim less than is true. `ask` is a question that rides along. */
export async function moveForth(target: Target, { release, forth }: Move, ask?: Script): Promise<Facts> {
  const folder = releaseFolder(release.id);
  const { forward } = target.lock;
  const exists = sh`[ -d ${folder} ] || { echo ${`${folder} is gone.`} >&2; exit 1; }`;
  // The site has gone on writing since the release was linked.
  const guard = ['preparing', 'prepared'].includes(release.state) && guardUnshared(target);
  const facts = await target.change(
    lines(exists, guard, noteGoingLive(release), writeRecords(forth, forward), pointLinks(forth, forward), ask),
  );
  refuseUnshared(target, facts);
  return facts;
}

/** Even with nothing to set, this shows that the lock is still held. */
export async function markVerified(target: Target, { verified }: Move, ask?: Script): Promise<Facts> {
  const { forward } = target.lock;
  if (ask || Object.keys(verified.links).length + verified.records.length > 0) {
    return target.insist(lines(writeRecords(verified, forward), pointLinks(verified, forward), ask));
  }
  await target.checkLock();
  return new Facts('');
}

/** Links go first, and records may fail: a full disk must not keep a node on the wrong release. */
export async function moveBack(target: Target, { back }: Move): Promise<void> {
  const scratch = target.lock.back;
  await target.insist(
    lines(pointLinks(back, scratch), sh`set +e; ( set -e`, writeRecords(back, scratch), sh`); exit 0`),
  );
}
