import type { Place, Position } from '../problems.js';
import type { Document, KeyPath } from './document.js';

/** A checked value that remembers where it was written. */
export class Located<out T> implements Place {
  constructor(
    readonly value: T,
    readonly document: Document,
    readonly path: KeyPath = [],
  ) {}

  get<Key extends keyof T>(key: Key): Located<NonNullable<T[Key]>> | undefined {
    const value = this.value[key];
    return value === undefined || value === null ? undefined : this.at(value, key);
  }

  /** A value that stands at, or came from, a key path below this one. */
  at<Value>(value: Value, ...path: PropertyKey[]): Located<Value> {
    return new Located(value, this.document, [...this.path, ...path]);
  }

  position(): Position {
    return this.document.position(this.path);
  }

  get key(): Place {
    return { position: () => this.document.position(this.path, 'key') };
  }
}

export function items<Item>(list: Located<readonly Item[]> | undefined): Located<Item>[] {
  return list?.value.map((item, index) => list.at(item, index)) ?? [];
}

export function entries<Value>(map: Located<Readonly<Record<string, Value>>> | undefined): [string, Located<Value>][] {
  return map ? Object.entries(map.value).map(([key, value]) => [key, map.at(value, key)]) : [];
}
