import type { Entry } from './entry.js';
import { type Differences, type Inventory, inBytes, isListed } from './inventory.js';

/** What turns a clone into the source. */
export interface Changes {
  /** To delete first, as paths in bytes. None lies inside another. */
  readonly remove: readonly string[];
  /** Folders of the clone that have the wrong mode, by the right one. */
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

/** What the clone has under an entry's name, given the source's lines and those that only one side has. */
function typeInClone(ours: readonly string[], differing: readonly string[]): 'file' | 'dir' | undefined {
  const theirs = differing.find((line) => !ours.includes(line)) ?? ours.find((line) => !differing.includes(line));
  if (theirs === undefined) return undefined;
  return theirs.startsWith('dir ') ? 'dir' : 'file';
}

export function compare(
  entries: readonly Entry[],
  inventory: Inventory,
  differences: Differences,
  rules: Rules,
): Changes {
  const unwanted = new Set(differences.keys());
  const chmod = new Map<number, string[]>();
  const whole: Entry[] = [];
  const delta: Entry[] = [];
  for (const entry of entries) {
    const key = inBytes(entry.path);
    const differing = differences.get(key);
    if (!differing && isListed(entry) && !(entry.type === 'file' && rules.mustBeFresh(entry))) continue;
    const found = typeInClone(inventory.linesOf(entry), differing ?? []);
    unwanted.delete(key);
    if (found === 'dir' && entry.type === 'dir') {
      const wrong = chmod.get(entry.mode) ?? [];
      wrong.push(key);
      chmod.set(entry.mode, wrong);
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
