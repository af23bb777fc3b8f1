import type { Entry } from './entry.js';
import { type Differences, isCloned, keyOf, type Listing } from './listing.js';

/** What turns a clone into the source. */
export interface Mending {
  /** To delete first, as `keyOf` gives them. None lies inside another. */
  readonly remove: readonly string[];
  /** What the clone has with the wrong mode. */
  readonly chmod: readonly Entry[];
  /** To send whole, in the source's order. */
  readonly whole: readonly Entry[];
  /** To send as a difference from the older copy in the clone. */
  readonly delta: readonly Entry[];
}

export interface Rules {
  /** Whether the clone's files are hard links, which must not be changed. */
  readonly linked: boolean;
  /** Whether the clone's copy must not be kept, even if it is the same. */
  mustBeFresh(entry: Entry): boolean;
  worthDelta(entry: Entry): boolean;
}

export function planMending(listing: Listing, differences: Differences, rules: Rules): Mending {
  const unwanted = new Set(differences.keys());
  const [chmod, whole, delta]: [Entry[], Entry[], Entry[]] = [[], [], []];
  for (const entry of listing.source.entries) {
    const key = keyOf(entry.path);
    const differing = differences.get(key);
    if (!differing && isCloned(entry) && !(entry.type === 'file' && rules.mustBeFresh(entry))) continue;
    const [theirs] = listing.theirs(entry, differences);
    const found = theirs && (theirs.startsWith('dir ') ? 'dir' : 'file');
    const sameContent = differing?.every((line) => line.startsWith(`${entry.type} `));
    unwanted.delete(key);
    if (found === entry.type && sameContent && (found === 'dir' || !rules.linked)) {
      chmod.push(entry);
    } else if (found === entry.type && rules.worthDelta(entry)) {
      delta.push(entry);
    } else {
      // Deleted first, so that it is never written in place: it may be a hard link into the live release.
      if (found) unwanted.add(key);
      whole.push(entry);
    }
  }
  const remove = [...unwanted].filter((path) => !unwanted.has(path.slice(0, Math.max(path.lastIndexOf('/'), 0))));
  return { remove, chmod, whole, delta };
}
