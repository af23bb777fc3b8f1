import { spawn } from 'node:child_process';
import { Readable, type Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { SlipwayError } from '../errors.js';
import type { Strings } from '../manifest/model.js';
import { exitOf } from '../shell/local.js';
import { isOnPath } from './on-path.js';

export interface Compressor {
  readonly name: 'gzip' | 'zstd';
  /** `size` is about how much is to come. */
  compress(batches: AsyncIterable<Buffer>, size: number): AsyncIterable<Buffer>;
}

/** How many batches are read ahead of zstd. */
const READ_AHEAD = 3;

/** Each batch is a gzip member of its own. */
export const GZIP: Compressor = {
  name: 'gzip',
  async *compress(batches) {
    for await (const batch of batches) {
      yield promisify(zlib.gzip)(batch, { level: 1, chunkSize: Math.max(batch.length, 1024) });
    }
  },
};

/** A long window finds what a site's files repeat. It takes that much memory on both ends: 32 MiB at most. */
const windowLog = (size: number) => Math.min(Math.max(Math.ceil(Math.log2(size)), 20), 25);

// Zstandard's own numbers for these parameters.
const [WINDOW_LOG, LONG_MATCHES] = [101, 160];

/** Node.js has it since 22.15. */
const { createZstdCompress } = zlib as { createZstdCompress?: (options: object) => Transform };

/** Node's own, or else the program of that name. */
export function findZstd(environment: Strings): Compressor | undefined {
  if (createZstdCompress) {
    const compress: Compressor['compress'] = (batches, size) => {
      const params = { [WINDOW_LOG]: windowLog(size), [LONG_MATCHES]: 1 };
      const stream = createZstdCompress({ params, chunkSize: 256 * 1024 });
      // A failure destroys the stream, and so reaches its reader.
      pipeline(Readable.from(batches, { highWaterMark: READ_AHEAD }), stream).catch(() => {});
      return stream;
    };
    return { name: 'zstd', compress };
  }
  if (!isOnPath('zstd', environment)) return undefined;
  async function* compress(batches: AsyncIterable<Buffer>, size: number) {
    const options = { env: { PATH: environment.PATH } };
    const child = spawn('zstd', ['-cq', `--long=${windowLog(size)}`], options);
    const exit = exitOf(child);
    child.on('error', (error) => child.stdout.destroy(error));
    const feeding = pipeline(Readable.from(batches, { highWaterMark: READ_AHEAD }), child.stdin);
    // Killed, it cannot end its output as if that were whole.
    feeding.catch(() => child.kill('SIGKILL'));
    try {
      yield* child.stdout;
      const status = await exit;
      if (status === 0 || child.killed) await feeding;
      if (status !== 0)
        throw new SlipwayError(`zstd failed here, with exit status ${status}.`, 'Take it off the PATH.');
    } finally {
      child.kill('SIGKILL');
    }
  }
  return { name: 'zstd', compress };
}
