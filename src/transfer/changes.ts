import type { TargetSettings } from '../manifest/model.js';
import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import { hasherOn } from '../release/hashers.js';
import { LISTING, unescapePath } from '../release/listing.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { lines, sh, shellFile } from '../shell/quote.js';
import changesText from './changes.sh';
import { type Entry, isFile, sizeOf } from './entry.js';
import { byPath, END, isCloned, keyOf, type Listing, sendListing } from './listing.js';
import type { FileChanges } from './method.js';
import type { Source } from './source.js';

/** Defines `changes_since ID`. It follows `LISTING` and `use_hasher`. */
export const CHANGES_SINCE = shellFile(changesText);

function described(added: readonly Entry[], changed: readonly Entry[], removed: readonly string[]): FileChanges {
  const paths = (entries: readonly Entry[]) => entries.map(({ path }) => path);
  return { added: paths(added), changed: paths(changed), removed, bytes: sizeOf([...added, ...changed]) };
}

export function allAdded({ entries }: Source): FileChanges {
  return described(entries.filter(isFile), [], []);
}

/** Reads what `changes_since` printed. Nothing if it failed. */
export function parseChanges(
  output: readonly string[],
  listing: Listing,
  { shared }: TargetSettings,
): FileChanges | undefined {
  const byFiles = output.includes(`${END} files`);
  if (!byFiles && !output.includes(`${END} source`)) return undefined;
  // A release's files tell neither modes nor links, and hold what Slipway put there.
  const differences = byPath(output.filter((line) => !(byFiles ? /^(dir|file|other) / : /^dir /).test(line)));
  const isOurs = (path: string) => path === 'REVISION' || shared.some((each) => isAtOrInside(path, each.path));
  const gone = new Set(differences.keys());
  const [added, changed]: [Entry[], Entry[]] = [[], []];
  for (const entry of listing.source.entries) {
    if (!isFile(entry) || !gone.delete(keyOf(entry.path))) continue;
    if (byFiles && (!isCloned(entry) || isOurs(entry.path))) continue;
    const existed = listing.theirs(entry, differences).some((line) => !line.startsWith('file '));
    (existed ? changed : added).push(entry);
  }
  const removed = [...gone].map((key) => Buffer.from(unescapePath(key), 'latin1').toString());
  return described(added, changed, byFiles ? removed.filter((path) => !isOurs(path)) : removed);
}

/** The same comparison as a deploy's, with no clone. */
export async function previewChanges(
  target: Target,
  source: Source,
  signal: AbortSignal,
): Promise<FileChanges | undefined> {
  const [live, hasher] = [liveId(target.found), hasherOn(target.found)];
  if (!live || !hasher) return live ? undefined : allAdded(source);
  const listing = source.hashes.get(hasher.algorithm);
  const { input, receive } = sendListing(target, listing);
  const script = lines(LISTING, CHANGES_SINCE, sh`use_hasher ${hasher.program}; ${receive} | changes_since ${live}`);
  const output = await target.stream(script, { signal, input: [input], lock: 'none' }, target.outputOf);
  return parseChanges(output.toString('latin1').split('\n'), await listing, target.settings);
}
