import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { type Script, sh } from '../shell/quote.js';
import type { Entry } from './entry.js';
import { pacer } from './pace.js';
import type { Source } from './source.js';
import { Spool } from './spool.js';
import { BLOCK, tarHeader } from './tar-header.js';

/** Each batch is a gzip member of its own, so that several are compressed at once while the next is read. */
const BATCH = 512 * 1024;
const BATCHES_AT_ONCE = 3;

function* blocks(source: Source, entries: readonly Entry[]): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(BATCH);
  const zeros = Buffer.alloc(2 * BLOCK);
  for (const entry of entries) {
    yield tarHeader(entry);
    if (entry.type === 'file') yield* source.read(entry, buffer);
    yield zeros.subarray(0, (BLOCK - (entry.size % BLOCK)) % BLOCK);
  }
  yield zeros;
}

/** A gzipped tar of some entries. It is packed once, and can be sent to any number of nodes meanwhile. */
export class Archive {
  readonly spool = new Spool();
  /** Unpacks standard input here, with the source's modes, the node's time and the login user as owner. */
  readonly unpack: Script;
  readonly #total: number;
  #packed = 0;

  constructor(source: Source, entries: readonly Entry[], signal: AbortSignal) {
    const last = `./${entries.at(-1)?.path}`;
    // BusyBox's tar heeds the umask. And tar may be content with an archive that was cut off between two files.
    this.unpack = sh`unset TAR_OPTIONS; umask 0; tar -xzpmof -; [ -L ${last} ] || [ -e ${last} ]`;
    this.#total = entries.reduce((sum, { size }) => sum + size + BLOCK, 0);
    this.#pack(source, entries, signal).then(
      () => this.spool.end(),
      (error) => this.spool.end(error),
    );
  }

  /** Its final size, as far as can be told yet. */
  get expectedSize(): number {
    return this.#packed === 0 ? this.#total : Math.round(this.spool.size * Math.max(1, this.#total / this.#packed));
  }

  async #pack(source: Source, entries: readonly Entry[], signal: AbortSignal): Promise<void> {
    const pace = pacer(signal);
    const queue: { raw: number; zipped: Promise<Buffer> }[] = [];
    let batch = Buffer.allocUnsafe(2 * BATCH);
    let filled = 0;
    const flush = async (leave: number) => {
      queue.push({ raw: filled, zipped: promisify(gzip)(batch.subarray(0, filled), { level: 1, chunkSize: BATCH }) });
      [batch, filled] = [Buffer.allocUnsafe(2 * BATCH), 0];
      for (const { raw, zipped } of queue.splice(0, queue.length - leave)) {
        this.spool.write(await zipped);
        this.#packed += raw;
      }
    };
    for (const block of blocks(source, entries)) {
      filled += block.copy(batch, filled);
      if (filled >= BATCH) await flush(BATCHES_AT_ONCE - 1);
      await pace();
    }
    await flush(0);
  }
}
