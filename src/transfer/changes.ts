import type { Listing } from './listing.js';
import type { Entry } from './source.js';

/** What turns a clone into the source. */
export interface Changes {
  /** To delete first, as paths of the listing. None lies inside another. */
  readonly remove: readonly string[];
  /** Folders of the listing that have the wrong mode, by the right one. */
  readonly chmod: ReadonlyMap<number, readonly string[]>;
  /** To send whole, in the source's order. */
  readonly whole: readonly Entry[];
  /** To send as a difference from the older copy in the clone. */
  readonly delta: readonly Entry[];
}

export interface Rules {
  /** Whether the clone's copy must not be kept, even if it is the same. */
  mustBeFresh(entry: Entry): boolean;
  worthDelta(entry: Entry): boolean;
}

function inBytes(path: string): string {
  return Buffer.byteLength(path) === path.length ? path : Buffer.from(path).toString('latin1');
}

export function compare(
  entries: readonly Entry[],
  hashes: ReadonlyMap<string, string>,
  listing: Listing,
  rules: Rules,
): Changes {
  const unwanted = new Set(listing.keys());
  const chmod = new Map<number, string[]>();
  const whole: Entry[] = [];
  const delta: Entry[] = [];
  for (const entry of entries) {
    const key = inBytes(entry.path);
    const found = listing.get(key);
    if (found?.type !== entry.type) {
      whole.push(entry);
    } else if (entry.type === 'dir') {
      unwanted.delete(key);
      const wrong = chmod.get(entry.mode) ?? [];
      if (found.mode !== entry.mode) wrong.push(key);
      chmod.set(entry.mode, wrong);
    } else if (found.mode === entry.mode && found.hash === hashes.get(entry.path) && !rules.mustBeFresh(entry)) {
      unwanted.delete(key);
    } else if (rules.worthDelta(entry)) {
      unwanted.delete(key);
      delta.push(entry);
    } else {
      // Deleted first, so that it is never written in place: it may be a hard link into the live release.
      whole.push(entry);
    }
  }
  const remove = [...unwanted].filter((path) => !unwanted.has(path.slice(0, Math.max(path.lastIndexOf('/'), 0))));
  return { remove, chmod, whole, delta };
}
