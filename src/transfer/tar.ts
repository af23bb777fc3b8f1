import type { Compressor } from './compressor.js';
import type { Entry } from './entry.js';
import type { Listing } from './listing.js';
import { pacer } from './pace.js';
import type { Source } from './source.js';
import { Spool } from './spool.js';
import { BLOCK, END_OF_ARCHIVE, padding, tarHeader } from './tar-header.js';

const BATCH = 512 * 1024;

/** The name under which a source's listing travels in an archive. */
export const LISTING_NAME = '.slipway-source-listing';

function* blocks(source: Source, entries: readonly Entry[]): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(BATCH);
  for (const entry of entries) {
    yield* tarHeader(entry);
    if (entry.type === 'file') yield* source.read(entry, buffer);
    yield padding(entry.size);
  }
}

/** A compressed tar of some entries. It is packed once, and can be sent to any number of nodes meanwhile. */
export class Archive {
  readonly spool = new Spool();
  /** The path that it holds last. */
  readonly last: string;
  readonly #total: number;
  #read = 0;

  /** With a `listing`, that comes along. */
  constructor(
    private readonly source: Source,
    private readonly entries: readonly Entry[],
    private readonly listing: Promise<Listing> | undefined,
    readonly compressor: Compressor,
    signal: AbortSignal,
  ) {
    this.last = `./${listing ? LISTING_NAME : entries.at(-1)?.path}`;
    this.#total = entries.reduce((sum, { size }) => sum + size + BLOCK, 0);
    const pack = async () => {
      for await (const piece of compressor.compress(this.#batches(signal), this.#total)) this.spool.write(piece);
    };
    pack().then(
      () => this.spool.end(),
      (error) => this.spool.end(error),
    );
  }

  /** Its final size, as far as can be told yet. */
  get expectedSize(): number {
    return this.spool.size === 0 ? this.#total : Math.round(this.spool.size * Math.max(1, this.#total / this.#read));
  }

  async *#batches(signal: AbortSignal): AsyncGenerator<Buffer> {
    const pace = pacer(signal);
    let batch = Buffer.allocUnsafe(2 * BATCH);
    let filled = 0;
    for (const block of blocks(this.source, this.entries)) {
      filled += block.copy(batch, filled);
      this.#read += block.length;
      if (filled >= BATCH) {
        yield batch.subarray(0, filled);
        [batch, filled] = [Buffer.allocUnsafe(2 * BATCH), 0];
      }
      await pace();
    }
    const text = (await this.listing)?.text();
    const entry = text && ({ path: LISTING_NAME, type: 'file', mode: 0o640, size: text.length } as const);
    const listed = entry ? [...tarHeader(entry), text, padding(text.length)] : [];
    yield Buffer.concat([batch.subarray(0, filled), ...listed, END_OF_ARCHIVE]);
  }
}
