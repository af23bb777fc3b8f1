import { posix } from 'node:path';
import type { Target } from '../release/target.js';
import { bytes } from '../report/plain.js';
import type { Reporter } from '../report/reporter.js';
import { maskStoredSecrets } from '../secrets/mask.js';
import { Decoder, type TimedLine } from './decoder.js';
import { type LogFile, listFiles, type Part, readParts } from './files.js';

export interface Entry extends TimedLine {
  readonly node: string;
  readonly name: string;
  readonly release: string | undefined;
  /** Whether it comes from a release that is not live. */
  readonly isOther: boolean;
}

export interface Selection {
  /** None means all. */
  readonly names: readonly string[];
  readonly release: string | undefined;
  readonly lines: number;
}

/** How far a file has been read. */
interface Place {
  readonly file: LogFile;
  readonly decoder?: Decoder;
  offset: number;
}

/** The most bytes that are read of one file at a time: for each line that is asked for, at least, and in all. */
const WINDOW = { line: 2000, least: 200_000, most: 16_000_000 };

/** What picks a file: its own name, its process or `cron`, or an application's file without its folder. */
function namesOf({ kind, name }: Pick<LogFile, 'kind' | 'name'>): string[] {
  return [name, kind === 'application' ? posix.basename(name) : name.replace(/\..*/, '')];
}

/** A file keeps its key when it is rotated, and when a deploy changes the path that leads to it. */
const keyOf = ({ kind, inode, name, release }: LogFile) =>
  kind === 'application' ? inode : `${inode} ${name} ${release}`;

/** Reads one node's logs: first their ends, and at each further call what has been added. It keeps nothing there. */
export class LogReader {
  /** The names that the node has files for. */
  readonly names = new Set<string>();
  #places: Map<string, Place> | undefined;
  #live: string | undefined;
  readonly #warned = new Set<string>();

  constructor(
    readonly target: Target,
    private readonly selection: Selection,
    private readonly reporter: Reporter,
  ) {}

  get label(): string {
    return this.target.label;
  }

  /** `tries` is for the first call, which begins again if a file is rotated meanwhile. */
  async read(signal: AbortSignal, tries = 5): Promise<Entry[]> {
    const { target, reporter, selection } = this;
    const files = await this.#list();
    const isFirst = !this.#places;
    const places = new Map<string, Place>();
    const parts: Part[] = [];
    for (const file of files) {
      const known = this.#places?.get(keyOf(file));
      // A file that has shrunk was emptied, or is another one.
      const place = known && known.offset <= file.size ? { ...known, file } : { offset: 0, file };
      places.set(keyOf(file), place);
      const from = Math.max(place.offset, file.size - (isFirst ? this.#window(file, files) : WINDOW.most));
      if (from < file.size) parts.push({ file, from });
      else if (isFirst) place.offset = file.size;
    }
    const read = parts.length > 0 ? await readParts(target, parts, signal) : [];
    if (isFirst && read.length < parts.length && tries > 1) return this.read(signal, tries - 1);
    // After the reading, so that a secret is known even if it was set a moment ago.
    if (isFirst || read.length > 0) await target.survey();
    maskStoredSecrets(target, reporter.redactor);

    // A line without an end is shown once its file has stopped growing.
    const growing = new Set(read.map(({ file }) => keyOf(file)));
    const batches = [...(this.#places ?? [])].map(([key, { file, decoder }]) =>
      this.#entries(file, growing.has(key) ? [] : (decoder?.flush() ?? [])),
    );
    for (const { file, from, data, changed } of read) {
      const place = places.get(keyOf(file));
      const skipped = from - (place?.offset ?? 0);
      if (skipped > 0 && !isFirst) reporter.warn(`Left out ${bytes(skipped)} of ${file.name}, to keep up.`, this.label);
      const decoder =
        (skipped === 0 && place?.decoder) || new Decoder(file.kind === 'stamped', reporter.redactor, skipped > 0);
      const lines = decoder.push(data, changed);
      batches.push(this.#entries(file, isFirst ? lines.slice(Math.max(0, lines.length - selection.lines)) : lines));
      places.set(keyOf(file), { file, decoder, offset: from + data.length });
    }
    this.#places = places;
    return batches.flat();
  }

  /** The lines that have no end yet. */
  rest(): Entry[] {
    return [...(this.#places?.values() ?? [])].flatMap(({ file, decoder }) =>
      this.#entries(file, decoder?.flush() ?? []),
    );
  }

  async #list(): Promise<LogFile[]> {
    const { files, unreadable, live } = await listFiles(this.target);
    const { names, release } = this.selection;
    const isWanted = (file: Pick<LogFile, 'kind' | 'name' | 'release'>) =>
      (names.length === 0 || namesOf(file).some((name) => names.includes(name))) &&
      (release === undefined || file.release === release);
    this.#live = live;
    for (const name of [...files, ...unreadable].flatMap(namesOf)) this.names.add(name);
    for (const { path } of unreadable.filter((file) => isWanted(file) && !this.#warned.has(file.path))) {
      this.reporter.warn(`${path} is left out, as the deploy user may not read it.`, this.label);
      this.#warned.add(path);
    }
    return files.filter(isWanted);
  }

  /** How much of a file's end is read at first. A rotated file gets what its successor leaves. */
  #window({ path }: LogFile, all: readonly LogFile[]): number {
    const whole = Math.min(Math.max(this.selection.lines * WINDOW.line, WINDOW.least), WINDOW.most);
    return Math.max(0, whole - (all.find((other) => `${other.path}.old` === path)?.size ?? 0));
  }

  #entries({ name, release }: LogFile, lines: readonly TimedLine[]): Entry[] {
    const isOther = release !== undefined && release !== this.#live;
    return lines.map((line) => ({ ...line, node: this.label, name, release, isOther }));
  }
}
