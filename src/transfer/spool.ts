import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PIECE = 128 * 1024;

/** Bytes that are written once and read by many, each at its own pace, while the writing goes on. */
export class Spool {
  readonly #file: number;
  #wake: (() => void)[] = [];
  #end: { error?: unknown } | undefined;
  size = 0;

  constructor() {
    const path = join(tmpdir(), `slipway-${randomBytes(8).toString('hex')}`);
    this.#file = openSync(path, 'wx+', 0o600);
    // Without a name, it is gone however this process ends.
    unlinkSync(path);
  }

  write(data: Buffer): void {
    if (this.#end) throw this.#end.error;
    for (let done = 0; done < data.length; ) {
      done += writeSync(this.#file, data, done, data.length - done, this.size + done);
    }
    this.size += data.length;
    this.#notify();
  }

  /** With an error, readers fail with it. */
  end(error?: unknown): void {
    this.#end ??= { error };
    this.#notify();
  }

  async *read(): AsyncGenerator<Buffer> {
    for (let position = 0; ; ) {
      if (this.#end?.error) throw this.#end.error;
      if (position < this.size) {
        const piece = Buffer.allocUnsafe(Math.min(PIECE, this.size - position));
        const length = readSync(this.#file, piece, 0, piece.length, position);
        position += length;
        yield piece.subarray(0, length);
      } else if (this.#end) {
        return;
      } else {
        await new Promise<void>((resolve) => this.#wake.push(resolve));
      }
    }
  }

  close(): void {
    this.#end = { error: new Error('The spool is closed.') };
    this.#notify();
    closeSync(this.#file);
  }

  #notify(): void {
    for (const wake of this.#wake.splice(0)) wake();
  }
}
