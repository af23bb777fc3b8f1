import type { Writable } from 'node:stream';

/** Writes lines to a stream in few system calls, and tells when its reader has fallen behind. */
export class LineWriter {
  #pending = '';
  #gone = false;
  /** The stream's own, which a task module's output is later diverted from. */
  readonly #write: Writable['write'];

  constructor(private readonly stream: Writable) {
    this.#write = stream.write.bind(stream);
    // A reader that went away, as `| head` does, must not stop a deploy half way.
    stream.on('error', () => {
      this.#gone = true;
    });
  }

  write(lines: readonly string[]): void {
    if (lines.length === 0) return;
    if (!this.#pending) queueMicrotask(() => this.flush());
    this.#pending += `${lines.join('\n')}\n`;
  }

  flush(): void {
    if (this.#pending && !this.#gone) this.#write(this.#pending);
    this.#pending = '';
  }

  /** Lets `print` write to the stream itself, in its turn. */
  direct(print: () => void): void {
    this.flush();
    const { write } = this.stream;
    this.stream.write = this.#write;
    try {
      print();
    } finally {
      this.stream.write = write;
    }
  }

  async drained(): Promise<void> {
    this.flush();
    if (this.stream.writableNeedDrain) await this.finish();
  }

  /** Resolves when all that was written has left this process. */
  async finish(): Promise<void> {
    this.flush();
    if (!this.#gone) await new Promise((resolve) => this.#write('', resolve));
  }
}
