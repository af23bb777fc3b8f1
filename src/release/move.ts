import { lines, type Script, sh } from '../shell/quote.js';
import { NAME_OLD_PROCESSES } from './in-use.js';
import { noteGoingLive } from './inventory.js';
import type { ReleaseRecord } from './record.js';
import type { Facts } from './reply.js';
import { dropPending, keepPending } from './secrets.js';
import { pointLinks, releaseFolder, type Snapshot, writeRecords } from './snapshot.js';
import type { Target } from './target.js';
import { guardUnshared } from './unshared.js';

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

/** Forces a release to disk, with its shared files. `whole: false` takes only what this run has written there since. */
export async function flushRelease(target: Target, id: string, whole: boolean, signal: AbortSignal): Promise<void> {
  const folder = releaseFolder(id);
  const sharedFiles = target.settings.shared.flatMap(({ kind, path }) => (kind === 'file' ? `${folder}/${path}` : []));
  await target.job(sh`flush_release ${folder} ${target.lock.forward} ${whole ? 'whole' : 'since'} ${sharedFiles}`, {
    signal,
  });
}

/** Sets records and links, each on disk before the next step. */
export function apply(snapshot: Snapshot, scratch: string): Script {
  return lines(
    writeRecords(snapshot, scratch),
    snapshot.records.length > 0 && sh`flush .slipway/records .slipway`,
    pointLinks(snapshot, scratch),
    Object.keys(snapshot.links).length > 0 && sh`flush .`,
  );
}

/** Records go first: if the run dies in between, they claim less than is true. */
export async function moveForth(target: Target, { release, forth }: Move): Promise<void> {
  const folder = releaseFolder(release.id);
  const { forward } = target.lock;
  const exists = sh`[ -d ${folder} ] || { echo ${`${folder} is gone.`} >&2; exit 1; }`;
  // The site has gone on writing since the release was linked.
  const guard = ['preparing', 'prepared'].includes(release.state) && guardUnshared(target);
  await target.change(lines(exists, guard, noteGoingLive(release), apply(forth, forward)));
}

/** Marks the release as good, which also shows that the lock is still held, and names the processes that run old code. */
export function markVerified(target: Target, { release, verified }: Move): Promise<Facts<'old-process'>> {
  const script = lines(apply(verified, target.lock.forward), keepPending(release.id), NAME_OLD_PROCESSES);
  return target.change(script, 'repeatable');
}

/** Links go first, and records may fail: a full disk must not keep a node on the wrong release. */
export async function moveBack(target: Target, { release, back }: Move): Promise<void> {
  const scratch = target.lock.back;
  const records = lines(sh`set +e; ( set -e`, apply({ ...back, links: {} }, scratch), sh`); exit 0`);
  await target.change(lines(pointLinks(back, scratch), sh`flush .`, dropPending(release.id), records), 'repeatable');
}
