import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { abortable } from '../abortable.js';
import type { Cursor } from './cursor.js';
import { lines, type Script, sh } from './quote.js';
import type { Shell } from './shell.js';
import { STOP_JOB } from './stop.js';

export type Input = AsyncIterable<Buffer> | Buffer | string;

export interface Job {
  readonly stdout: Cursor;
  readonly stderr: Cursor;
  readonly exit: Promise<number>;
}

export interface JobOptions {
  readonly signal: AbortSignal;
  /** Written to standard input, one after another. Then it is closed. */
  readonly input?: readonly Input[] | undefined;
  /** The user that part of the job runs as, whose rights it takes to stop it. */
  readonly sudo?: string | undefined;
}

/** Rejects only if the input cannot be read. A script that stops reading is judged by its exit status. */
function feed(stdin: Writable, inputs: readonly Input[]): Promise<never> {
  return new Promise((_, reject) => {
    async function* chunks() {
      for (const input of inputs) {
        if (typeof input === 'string' || Buffer.isBuffer(input)) yield input;
        else yield* guarded(input, reject);
      }
    }
    pipeline(Readable.from(chunks(), { objectMode: false }), stdin).catch(() => {});
  });
}

async function* guarded(input: AsyncIterable<Buffer>, reject: (error: unknown) => void): AsyncGenerator<Buffer> {
  const iterator = input[Symbol.asyncIterator]();
  try {
    for (;;) {
      // Never ending on an error keeps the script from taking half its input for the whole.
      const next = await iterator.next().catch((error) => new Promise<never>(() => reject(error)));
      if (next.done) return;
      yield next.value;
    }
  } finally {
    await iterator.return?.();
  }
}

/**
 * Runs a script on a channel of its own while `read` takes its output. If the signal is aborted or reading fails,
 * the script's process group is ended before this rejects.
 */
export async function runJob<T>(
  shell: Shell,
  script: Script,
  { signal, input = [], sudo = '' }: JobOptions,
  read: (job: Job) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const started = await shell.start(script);
  try {
    const reading = started.running.then(({ stdout, stderr }) => read({ stdout, stderr, exit: started.exit }));
    return await abortable(Promise.race([reading, feed(started.stdin, input)]), signal);
  } catch (error) {
    await started.running.then(({ pid }) => shell.ask(lines(STOP_JOB, sh`stop_job ${pid} ${sudo}`))).catch(() => {});
    throw error;
  } finally {
    started.close();
  }
}
