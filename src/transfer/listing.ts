import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { escapePath, ODD_NAME } from '../release/listing.js';
import type { Target } from '../release/target.js';
import { sh } from '../shell/quote.js';
import type { Contents, Entry } from './entry.js';

/*
 * A source and a clone are each described by such lines, and the node answers with those that only one of them has:
 *
 *   dir 755 ./a folder
 *   <hash> ./a file
 *   file 755 ./a file       only where the mode is not the source's usual one
 *   other <hash> ./a link   also a file with an odd name. A clone has none of these, so they are always sent anew
 *
 * Paths are in bytes, one to a character, since a name on the node need not be valid UTF-8.
 */

/** Ends the source's lines, and sorts after all others. So it ends the answer too, unless a step on the way failed. */
export const END = '~';

const LINE = /^(?:[0-9a-f]{64}|(?:file|dir) -?\d+|other [0-9a-f]+) \.(?:\/(.+))?$/s;

/** The lines that only one side has, by their path. */
export type Differences = ReadonlyMap<string, readonly string[]>;

/** A path as a line holds it. */
export function keyOf(path: string): string {
  return /[^ -[\]-~]/.test(path) ? escapePath(Buffer.from(path).toString('latin1')) : path;
}

/** Whether a clone can hold it. Links and odd names are deleted from one. */
export function isCloned({ type, path }: Entry): boolean {
  return type !== 'link' && !ODD_NAME.test(path);
}

/** The lines of a source. They are made once, for all nodes. */
export class Listing {
  #text: Buffer | undefined;
  #identity: Buffer | undefined;
  #zipped: Promise<Buffer> | undefined;

  constructor(
    readonly source: Contents,
    private readonly hashes: ReadonlyMap<string, string>,
  ) {}

  linesOf(entry: Entry): string[] {
    const { type, mode, path } = entry;
    const name = `./${keyOf(path)}`;
    if (!isCloned(entry)) {
      const hash = createHash('sha256').update(this.#describe(entry)).digest('hex').slice(0, 16);
      return type === 'dir' ? [] : [`other ${hash} ${name}`];
    }
    const usual = type === 'file' && mode === this.source.modes.file[0];
    const lines = usual ? [] : [`${type} ${mode.toString(8)} ${name}`];
    if (type === 'file') lines.push(`${this.hashes.get(path)} ${name}`);
    return lines;
  }

  /** The other side's lines for an entry. */
  theirs(entry: Entry, differences: Differences): string[] {
    const [ours, differing] = [this.linesOf(entry), differences.get(keyOf(entry.path)) ?? []];
    return [...ours, ...differing].filter((line) => ours.includes(line) !== differing.includes(line));
  }

  text(): Buffer {
    const lines = () => [...this.source.entries.flatMap((entry) => this.linesOf(entry)), END];
    this.#text ??= Buffer.from(`${lines().join('\n')}\n`, 'latin1');
    return this.#text;
  }

  zipped(): Promise<Buffer> {
    this.#zipped ??= promisify(gzip)(this.text(), { level: 1 });
    return this.#zipped;
  }

  /** Every path with its type, mode and content, in an order that no file system has a say in. */
  identity(): Buffer {
    const lines = () => this.source.entries.map((entry) => this.#describe(entry));
    this.#identity ??= Buffer.from(lines().sort().join(''));
    return this.#identity;
  }

  #describe({ path, type, mode, link }: Entry): string {
    return `${path}\0${type} ${mode} ${link ?? this.hashes.get(path)}\0`;
  }
}

export function isUnderstood(line: string): boolean {
  return LINE.test(line) && !/\/\.\.(\/|$)/.test(line);
}

export function byPath(lines: readonly string[]): Differences {
  const differences = new Map<string, string[]>();
  for (const line of lines) {
    const path = LINE.exec(line)?.[1];
    if (path) differences.set(path, [...(differences.get(path) ?? []), line]);
  }
  return differences;
}

/** How a source's listing travels to a node: the input, and the command that unpacks it. */
export function sendListing({ found }: Target, listing: Promise<Listing>) {
  const zipped = found.facts.all('tool').includes('gzip');
  async function* input() {
    yield zipped ? (await listing).zipped() : (await listing).text();
  }
  return { input: input(), receive: zipped ? sh`gzip -d` : sh`cat` };
}
