import type { Position } from '../problems.js';
import { isMap } from '../schema/fields.js';

export type KeyPath = readonly PropertyKey[];

/** Where a value was written, and the same for what it holds. */
export interface Spot {
  /** Its key or index as written. */
  readonly key: string | number;
  readonly keyOffset: number;
  readonly offset: number;
  readonly children?: Map<string, Spot> | Spot[] | undefined;
}

function child(spot: Spot | undefined, key: PropertyKey): Spot | undefined {
  return Array.isArray(spot?.children) ? spot.children[Number(key)] : spot?.children?.get(String(key));
}

/** The plain data of one file, and the way back from a key path to its line and column. */
export class Document {
  constructor(
    readonly file: string,
    readonly data: unknown,
    private readonly root?: Spot,
    private readonly lineAt: (offset: number) => { line: number; col: number } = () => ({ line: 1, col: 1 }),
  ) {}

  /**
   * Steps that the file does not have are passed over: the schema adds some, as when it makes a list of one item.
   * A map or a list is shown at its key, since its value starts on a later line.
   */
  position(path: KeyPath, part: 'key' | 'value' = 'value'): Position {
    let spot = this.root;
    let written = '';
    for (const key of path) {
      const next = child(spot, key);
      if (!next) continue;
      spot = next;
      written += typeof next.key === 'number' ? `[${next.key}]` : `${written && '.'}${next.key}`;
    }
    const { line, col } = this.lineAt((part === 'key' || spot?.children ? spot?.keyOffset : spot?.offset) ?? 0);
    return { file: this.file, line, column: col, path: written };
  }

  valueAt(path: KeyPath): unknown {
    return path.reduce<unknown>(
      (value, key) => (typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined),
      this.data,
    );
  }

  /** Takes values out. What is left keeps its position, and its index as written. */
  remove(paths: readonly KeyPath[]): void {
    const gone = Symbol();
    const lists = new Map<unknown[], Spot[]>();
    for (const path of paths) {
      const [parentPath, key] = [path.slice(0, -1), path.at(-1) ?? ''];
      const parent = this.valueAt(parentPath);
      if (isMap(parent)) Reflect.deleteProperty(parent, key);
      if (!Array.isArray(parent)) continue;
      parent[Number(key)] = gone;
      const spots = parentPath.reduce(child, this.root)?.children;
      lists.set(parent, Array.isArray(spots) ? spots : []);
    }
    for (const [items, spots] of lists) {
      for (let index = items.length - 1; index >= 0; index--) {
        if (items[index] === gone) for (const list of [items, spots]) list.splice(index, 1);
      }
    }
  }
}
