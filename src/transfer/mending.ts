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

/** `worthDelta` says which changed files are sent as a difference. */
export function planMending(
  listing: Listing,
  differences: Differences,
  worthDelta: (entry: Entry) => boolean,
): Mending {
  const unwanted = new Set(differences.keys());
  const [chmod, whole, delta]: [Entry[], Entry[], Entry[]] = [[], [], []];
  for (const entry of listing.source.entries) {
    const key = keyOf(entry.path);
    const differing = differences.get(key);
    if (!differing && isCloned(entry)) continue;
    const [theirs] = listing.theirs(entry, differences);
    const found = theirs && (theirs.startsWith('dir ') ? 'dir' : 'file');
    const sameContent = differing?.every((line) => line.startsWith(`${entry.type} `));
    unwanted.delete(key);
    if (found === entry.type && sameContent) {
      chmod.push(entry);
    } else if (found === entry.type && worthDelta(entry)) {
      delta.push(entry);
    } else {
      // The clone's entry is deleted first, as it may be of another type, or read-only.
      if (found) unwanted.add(key);
      whole.push(entry);
    }
  }
  const remove = [...unwanted].filter((path) => !unwanted.has(path.slice(0, Math.max(path.lastIndexOf('/'), 0))));
  return { remove, chmod, whole, delta };
}
