import { entries, items, type Located } from '../read/located.js';

/** Values of one shape from each level that says something about them, weakest first. */
export class Cascade<T> {
  constructor(
    /** Their lists can be added to, but are never replaced. */
    readonly presets: readonly Located<T>[],
    readonly own: readonly Located<T>[],
  ) {}

  get layers(): Located<T>[] {
    return [...this.presets, ...this.own];
  }

  with(layer: Located<T>): Cascade<T> {
    return new Cascade(this.presets, [...this.own, layer]);
  }

  /** The same, one key further in. */
  in<Key extends keyof T>(key: Key): Cascade<NonNullable<T[Key]>> {
    const narrow = (layers: readonly Located<T>[]) => layers.flatMap((layer) => layer.get(key) ?? []);
    return new Cascade(narrow(this.presets), narrow(this.own));
  }

  /** The strongest value. */
  get<Key extends keyof T>(key: Key): Located<NonNullable<T[Key]>> | undefined {
    return this.layers.findLast((layer) => layer.value[key] !== undefined)?.get(key);
  }

  /** For a key that the defaults give. */
  need<Key extends keyof T>(key: Key): Located<NonNullable<T[Key]>> {
    const found = this.get(key);
    if (!found) throw new Error(`${String(key)} has no default.`);
    return found;
  }
}

/** Maps merge by key. */
export function merged<Value>(maps: Cascade<Readonly<Record<string, Value>>>): Map<string, Located<Value>> {
  return new Map(maps.layers.flatMap(entries));
}

/** What the presets list, then the strongest of the user's lists. */
export function added<Item>(lists: Cascade<readonly Item[]>): Located<Item>[] {
  return [...lists.presets, ...lists.own.slice(-1)].flatMap(items);
}
