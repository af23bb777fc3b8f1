import { constants } from 'node:os';
import { PassThrough, type Readable, Writable } from 'node:stream';
import type { ClientChannel } from 'ssh2';
import { SlipwayError } from '../../errors.js';
import type { Process } from '../../shell/transport.js';

/** A session channel as a Process. A channel's own streams never answer a write once it has closed. */
export class RemoteProcess implements Process {
  readonly stdin: Writable;
  readonly stdout: PassThrough;
  readonly stderr: PassThrough;
  readonly exit: Promise<number>;
  readonly #channel: ClientChannel;
  #reject: (error: Error) => void = () => {};
  #finishWrite: (() => void) | undefined;
  #gone = false;

  constructor(channel: ClientChannel) {
    this.#channel = channel;
    this.stdout = output(channel);
    this.stderr = output(channel.stderr);
    this.stdin = new Writable({
      highWaterMark: 256 * 1024,
      write: (chunk, _, done) => this.#write(chunk, done),
      destroy: (error, done) => {
        if (!this.#gone) channel.end();
        done(error);
      },
    });
    this.stdin.on('error', () => {});
    channel.on('error', () => {});
    this.exit = new Promise((resolve, reject) => {
      this.#reject = reject;
      channel.once('exit', (status: number | null, signal?: string) => {
        resolve(status ?? 128 + (constants.signals[signal as NodeJS.Signals] ?? 0));
        this.#dropInput();
      });
    });
    this.exit.catch(() => {});
  }

  /** The channel or the whole link has gone. `error` counts only if no exit status came first. */
  ended(error: Error): void {
    this.#reject(error);
    this.#dropInput();
  }

  close(): void {
    // A server need not send a status now, and the lack of one must not pass for a broken link.
    this.#channel.prependOnceListener('close', () => this.#reject(new SlipwayError('The process was let go of.')));
    this.#dropInput();
    this.#channel.close();
    for (const source of [this.#channel, this.#channel.stderr]) source.unpipe().resume();
    this.stdout.end();
    this.stderr.end();
  }

  #write(chunk: Buffer, done: () => void): void {
    if (this.#gone) {
      setImmediate(done);
      return;
    }
    this.#finishWrite = done;
    this.#channel.write(chunk, () => this.#wrote());
  }

  #wrote(): void {
    const done = this.#finishWrite;
    this.#finishWrite = undefined;
    done?.();
  }

  #dropInput(): void {
    this.#gone = true;
    this.#wrote();
  }
}

function output(source: Readable): PassThrough {
  const stream = source.pipe(new PassThrough());
  // A reader that gives up must not stall the channel.
  return stream.once('close', () => source.unpipe().resume());
}
