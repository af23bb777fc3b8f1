import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Contents, Entry } from './entry.js';

/*
 * The source and a clone are each described by such lines, and the node answers with those that only one of them has:
 *
 *   dir 755 ./a folder
 *   <hash> ./a file
 *   file 755 ./a file       only where the mode is not the source's usual one
 *
 * Paths are in bytes, one to a character, since a name on the node need not be valid UTF-8.
 */

/** For `find -name`: what a line cannot hold, or a hash program would escape. Such names are always sent anew. */
export const ODD_NAME = '*[\n\r\\\\]*';

/** Ends the source's lines, and sorts after all others. So it ends the answer too, unless a step on the way failed. */
const END = '~';

const LINE = /^(?:[0-9a-f]{64}|(?:file|dir) -?\d+) \.(?:\/(.+))?$/s;

/** The lines that only one side has, by their path. */
export type Differences = ReadonlyMap<string, readonly string[]>;

export function inBytes(path: string): string {
  return Buffer.byteLength(path) === path.length ? path : Buffer.from(path).toString('latin1');
}

/** Whether a clone can hold it. Links and odd names are deleted from one. */
export function isListed({ type, path }: Entry): boolean {
  return type !== 'link' && !/[\n\r\\]/.test(path);
}

/** The lines of a source. It is made once, for all nodes. */
export class Inventory {
  #text: Buffer | undefined;
  #identity: Buffer | undefined;
  #zipped: Promise<Buffer> | undefined;

  constructor(
    private readonly source: Contents,
    private readonly hashes: ReadonlyMap<string, string>,
  ) {}

  linesOf(entry: Entry): string[] {
    if (!isListed(entry)) return [];
    const { type, mode, path } = entry;
    const name = `./${inBytes(path)}`;
    const usual = type === 'file' && mode === this.source.modes.file[0];
    const lines = usual ? [] : [`${type} ${mode.toString(8)} ${name}`];
    if (type === 'file') lines.push(`${this.hashes.get(path)} ${name}`);
    return lines;
  }

  text(): Buffer {
    const lines = () => [...this.source.entries.flatMap((entry) => this.linesOf(entry)), END];
    this.#text ??= Buffer.from(`${lines().join('\n')}\n`, 'latin1');
    return this.#text;
  }

  /** Every path with its type, mode and content, in an order that no file system has a say in. */
  identity(): Buffer {
    const line = ({ path, type, mode, link }: Entry) => `${path}\0${type} ${mode} ${link ?? this.hashes.get(path)}\0`;
    this.#identity ??= Buffer.from(this.source.entries.map(line).sort().join(''));
    return this.#identity;
  }

  zipped(): Promise<Buffer> {
    this.#zipped ??= promisify(gzip)(this.text(), { level: 1 });
    return this.#zipped;
  }
}

/** Nothing, unless the answer is whole and every line of it is understood. */
export function parseDifferences(output: string): Differences | undefined {
  const differences = new Map<string, string[]>();
  for (const line of output.split('\n')) {
    if (line === END) return differences;
    const [understood, path] = LINE.exec(line) ?? [];
    if (!understood || path?.split('/').includes('..')) return undefined;
    if (path) differences.set(path, [...(differences.get(path) ?? []), line]);
  }
  return undefined;
}
