import { SlipwayError } from '../errors.js';
import type { SharedPath } from '../manifest/model.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import adoptText from './adopt.sh';
import { RELEASE_ID } from './record.js';
import type { Facts } from './reply.js';
import { pointLink, releaseFolder, writeRecord } from './snapshot.js';
import { liveId, type NodeState, recordOf } from './survey.js';

export interface Adoption {
  /** The state as it is once the script has run. */
  readonly state: NodeState;
  readonly script: Script;
  readonly release: string;
}

export function refuseOtherLocks({ root, facts }: NodeState): void {
  const lock = facts.get('other-lock');
  if (!lock) return;
  throw new SlipwayError(
    `${lock.startsWith('.dep/') ? 'Deployer' : 'Surf'} holds its lock, ${root}/${lock}.`,
    'Wait for it to finish. If it is not running, delete that file.',
  );
}

/** Rocketeer's set-up leaves `current` as an empty folder. `rmdir` fails on one that has gained a file since. */
export const REMOVE_EMPTY_CURRENT = sh`rmdir current`;

/**
 * A live release without a record was made by another tool. It gets one, so that a rollback can reach it. Its
 * older releases stay unknown, as nothing says which of them were good, and are never touched.
 */
export function planAdoption(state: NodeState, scratch: string): Adoption | undefined {
  const surf = state.facts.get('surf-release');
  const release = surf ?? liveId(state);
  if (!release || !RELEASE_ID.test(release) || (!surf && recordOf(state, release))) return undefined;
  const record = recordOf(state, release) ?? {
    id: release,
    sequence: (state.records.at(-1)?.sequence ?? 0) + 1,
    state: 'good' as const,
    // REVISION may also hold a release's name, a branch or a Subversion revision.
    commit: state.facts.get('revision')?.match(/^([0-9a-f]{40}|[0-9a-f]{64})\b/)?.[0],
    created: new Date().toISOString(),
    adopted: true,
  };
  const records = recordOf(state, release) ? state.records : [...state.records, record];
  const current = { text: releaseFolder(release), release };
  return {
    release,
    state: { ...state, records, links: surf ? { ...state.links, current } : state.links },
    script: lines(
      writeRecord(record, scratch),
      // Surf's web server points at releases/current. From now on that follows ours.
      surf !== undefined && pointLink('current', current.text, scratch),
      surf !== undefined && pointLink('current', '../current', scratch, 'releases'),
    ),
  };
}

/** Names a release's links into `shared/`, and where each leads. Changes nothing. */
export function findSharedLinks(release: string) {
  return lines(shellFile<'link' | 'place'>(adoptText), sh`find_shared_links ${releaseFolder(release)}`);
}

/** What the other tool shared and the manifest does not, each as the entry that the manifest lacks. */
export function unlistedShared(links: Facts<'link' | 'place'>, shared: readonly SharedPath[]): string[] {
  const places = links.all('place');
  return links.all('link').flatMap((link, index) => {
    if (shared.some(({ path }) => `${link}/`.startsWith(`${path}/`))) return [];
    return places[index] === link ? link : `{ path: ${link}, at: ${places[index]} }`;
  });
}
