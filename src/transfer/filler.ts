import { createHash } from 'node:crypto';
import type { Strings } from '../manifest/model.js';
import { hasherOn } from '../release/hashers.js';
import type { Target } from '../release/target.js';
import { lines, type Script, sh } from '../shell/quote.js';
import { findZstd, GZIP } from './compressor.js';
import { type Entry, isFile, sizeOf } from './entry.js';
import { FILL, tidy } from './fill.js';
import { folderMode } from './folder-mode.js';
import { type Listing, sendListing } from './listing.js';
import type { Mending } from './mending.js';
import type { Transfer } from './method.js';
import type { Source } from './source.js';
import { Archive, LISTING_NAME } from './tar.js';

/** Less than this is not worth a second process on the node. */
const ZSTD_SIZE = 128 * 1024;

/** One script's part in completing a release. */
export interface Filling extends Pick<Mending, 'remove' | 'chmod'> {
  /** What has to run before anything is written. */
  readonly start?: Script | undefined;
  /** The source's listing, if the node has yet to get it. */
  readonly listing?: Promise<Listing> | undefined;
}

/** Completes releases by tar. */
export class Filler {
  readonly #archives = new Map<string, Archive>();

  constructor(
    private readonly environment: Strings,
    private readonly signal: AbortSignal,
  ) {}

  /** Tidies the clone and sends it these entries, in one round trip. */
  async fill(
    { target, id, folder, signal }: Transfer,
    source: Source,
    { start, listing, ...mending }: Filling,
    entries: readonly Entry[],
    onSent: (length: number, expected: number) => void,
  ): Promise<void> {
    const { found } = target;
    // tar would give a folder the source's mode, which drops an inherited setgid bit.
    const withFolders = entries.some(isFile) && source.modes.dir.every((mode) => folderMode(mode, found) === mode);
    const packed = withFolders ? entries : entries.filter(isFile);
    const tidying = tidy(mending, withFolders ? [] : entries.filter((entry) => !isFile(entry)), found);
    const archive = packed.length > 0 ? this.#archive(target, source, packed, listing) : undefined;
    if (!start && !archive && tidying.input.length === 0) return;
    async function* pieces({ spool }: Archive) {
      for await (const piece of spool.read()) {
        onSent(piece.length, archive?.expectedSize ?? 0);
        yield piece;
      }
    }
    const bare = listing && !archive ? sendListing(target, listing) : undefined;
    const script = lines(
      start,
      FILL,
      sh`root=$PWD; cd ${folder}`,
      tidying.script,
      archive && sh`unpack ${archive.compressor.name} ${archive.last}`,
      bare && sh`(umask o=; ${bare.receive} > ${LISTING_NAME})`,
      listing && sh`cd "$root"; keep_listing ${`${folder}/${LISTING_NAME}`} ${id}`,
    );
    await target.job(script, {
      signal,
      input: [tidying.input, archive ? pieces(archive) : (bare?.input ?? '')],
    });
  }

  close(): void {
    for (const archive of this.#archives.values()) archive.spool.close();
    this.#archives.clear();
  }

  /** Nodes that lack the same files share one archive, so those files are read and compressed once. */
  #archive({ found }: Target, source: Source, entries: readonly Entry[], listing: Filling['listing']): Archive {
    const wantsZstd = found.facts.all('tool').includes('zstd') && sizeOf(entries) >= ZSTD_SIZE;
    const compressor = (wantsZstd && findZstd(this.environment)) || GZIP;
    const listed = listing ? `${hasherOn(found)?.algorithm} ${source.entries.length}` : '';
    const parts = [source.root, compressor.name, listed, ...entries.map(({ path }) => path)];
    const key = createHash('sha256').update(parts.join('\0')).digest('hex');
    const archive = this.#archives.get(key) ?? new Archive(source, entries, listing, compressor, this.signal);
    this.#archives.set(key, archive);
    return archive;
  }
}
