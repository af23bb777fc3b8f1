import {
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  type Stats,
  statSync,
} from 'node:fs';
import { messageOf, SlipwayError } from '../errors.js';
import type { App } from '../manifest/model.js';
import { type CopyQueue, copyQueues } from './copy-queues.js';
import type { Contents, Entry } from './entry.js';
import { excludeRules } from './excludes.js';
import { Hashes } from './hashing.js';
import { pacer } from './pace.js';
import { isSuspect } from './suspects.js';

/** Files that keep an empty build folder in git, or that a desktop leaves in it. */
const PLACEHOLDER = /(^|\/)(\.gitkeep|\.keep|\.gitignore|\.DS_Store)$/;

const BUILD_REMEDY = 'Check that the build ran and wrote to this folder, and the source and exclude settings.';

/** The files of one app, listed once and hashed once for all nodes and stages. */
export class Source implements Contents {
  readonly hashes: Hashes;
  /** Once it is hashed: by path, the text that may be a private key or an LFS pointer. */
  readonly suspects = new Map<string, string>();
  /** The modes in use, the most common first. */
  readonly modes: Readonly<Record<'file' | 'dir', readonly number[]>>;
  readonly copyQueues: readonly CopyQueue[];

  private constructor(
    readonly root: string,
    /** A folder comes before what is in it. */
    readonly entries: readonly Entry[],
    /** Sockets, pipes and devices. */
    readonly leftOut: readonly string[],
    signal: AbortSignal,
  ) {
    this.hashes = new Hashes(this, signal);
    this.modes = { file: modesOf(entries, 'file'), dir: modesOf(entries, 'dir') };
    this.copyQueues = copyQueues(entries);
  }

  /** `skip` names paths to leave out besides the app's excludes: the deploy paths of local nodes, and local data. */
  static async list(app: App, skip: readonly string[], signal: AbortSignal): Promise<Source> {
    const { source: root, exclude } = app;
    if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new SlipwayError(`The source folder ${root} does not exist.`, BUILD_REMEDY);
    }
    const rules = excludeRules(app);
    const skipped = new Set(skip);
    const pace = pacer(signal);
    const entries: Entry[] = [];
    const leftOut: string[] = [];
    const folders = [''];
    for (const folder of folders) {
      for (const item of reading(root, folder, () => readdirSync(`${root}/${folder}`, { withFileTypes: true }))) {
        const path = folder + item.name;
        if (item.name === '.git' || skipped.has(`${root}/${path}`)) continue;
        if (exclude.length > 0 && rules.ignores(item.isDirectory() ? `${path}/` : path)) continue;
        const entry = reading(root, path, () => entryFor(root, path, lstatSync(`${root}/${path}`)));
        if (entry) entries.push(entry);
        else leftOut.push(path);
        if (entry?.type === 'dir') folders.push(`${path}/`);
        await pace();
      }
    }
    if (entries.every(({ type, path }) => type === 'dir' || PLACEHOLDER.test(path))) {
      throw new SlipwayError(`The source folder ${root} has no files to deploy.`, BUILD_REMEDY);
    }
    return new Source(root, entries, leftOut, signal);
  }

  inspect({ path }: Entry, data: Buffer): Buffer {
    if (isSuspect(data)) this.suspects.set(path, (this.suspects.get(path) ?? '') + data.toString('latin1'));
    return data;
  }

  /** Yields a file's bytes, in pieces of `buffer`: use each before asking for the next. */
  *read(entry: Entry, buffer: Buffer): Generator<Buffer> {
    const file = this.#open(entry);
    try {
      for (let left = entry.size; left > 0; ) {
        const length = readSync(file, buffer, 0, Math.min(left, buffer.length), null);
        if (length === 0) break;
        left -= length;
        yield buffer.subarray(0, length);
      }
      this.assertUnchanged(entry, fstatSync(file));
    } finally {
      closeSync(file);
    }
  }

  /** Nodes and stages must all get the same bytes. */
  assertUnchanged(entry: Entry, stats = lstatSync(`${this.root}/${entry.path}`, { throwIfNoEntry: false })): void {
    if (entry.type !== 'file' || (stats?.size === entry.size && stats.mtimeMs === entry.modified)) return;
    throw new SlipwayError(
      `${this.root}/${entry.path} changed while it was being deployed.`,
      'Finish writing files in the package phase, or exclude this one.',
    );
  }

  #open({ path }: Entry): number {
    return reading(this.root, path, () => openSync(`${this.root}/${path}`, 'r'));
  }
}

function modesOf(entries: readonly Entry[], wanted: Entry['type']): number[] {
  const counts = new Map<number, number>();
  for (const { type, mode } of entries) if (type === wanted) counts.set(mode, (counts.get(mode) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([mode]) => mode);
}

// Windows calls every file writable by everyone. The owner must be able to fill a folder, and to prune it later.
const [MODE_BITS, FOLDER_BITS] = process.platform === 'win32' ? [0o755, 0o755] : [0o777, 0o700];

function entryFor(root: string, path: string, stats: Stats): Entry | undefined {
  const [mode, modified] = [stats.mode & MODE_BITS, stats.mtimeMs];
  if (stats.isFile()) return { path, type: 'file', mode, size: stats.size, modified };
  if (stats.isDirectory()) return { path, type: 'dir', mode: mode | FOLDER_BITS, size: 0, modified };
  if (!stats.isSymbolicLink()) return undefined;
  return { path, type: 'link', mode: 0o777, size: 0, modified, link: readlinkSync(`${root}/${path}`) };
}

function reading<T>(root: string, path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const problem = path.includes('\uFFFD') ? 'its name is not valid UTF-8' : messageOf(error);
    throw new SlipwayError(`Cannot read ${root}/${path}: ${problem}.`, 'Fix that, or exclude it.');
  }
}
