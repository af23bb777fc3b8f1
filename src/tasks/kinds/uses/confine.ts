import { SlipwayError } from '../../../errors.js';
import { Lines } from '../../../report/lines.js';
import type { Reporter } from '../../../report/reporter.js';
import { divertChildren } from './children.js';

let diverted: Lines[] | undefined;
let running = 0;

/** Makes readers that redact what is meant for this stream. Call it before the stream is diverted. */
function readersFor(stream: NodeJS.WriteStream, reporter: Reporter): () => Lines {
  const write = stream.write.bind(stream);
  return () =>
    new Lines(reporter.redactor, (line) => {
      // A module is trusted, and may give the runner a command.
      if (line.startsWith('::')) write(`${reporter.redactor.redact(line)}\n`);
      else reporter.output(undefined, line);
    });
}

/** Slipway's own writers keep the stream's original `write`, so this takes only what others print. */
function divert(stream: NodeJS.WriteStream, lines: Lines): Lines {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    const [encoding] = rest;
    const named = typeof encoding === 'string' && Buffer.isEncoding(encoding) ? encoding : undefined;
    lines.push(typeof chunk === 'string' ? Buffer.from(chunk, named) : Buffer.from(chunk));
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  return lines;
}

function divertAll(reporter: Reporter): Lines[] {
  const [stdout, stderr] = [readersFor(process.stdout, reporter), readersFor(process.stderr, reporter)];
  divertChildren((descriptor) => (descriptor === 1 ? stdout() : stderr()));
  return [divert(process.stdout, stdout()), divert(process.stderr, stderr())];
}

/**
 * A module shares Slipway's process. From the first one on, since its timers may outlive it, whatever is printed goes
 * through the reporter, and `process.exit` fails the task instead of leaving the nodes locked.
 */
export async function confined<T>(reporter: Reporter, work: () => Promise<T>): Promise<T> {
  diverted ??= divertAll(reporter);
  process.exit = (code) => {
    throw new SlipwayError(`A module called process.exit(${code ?? ''}).`, 'Return to go on, or call halt() to fail.');
  };
  running++;
  try {
    return await work();
  } finally {
    if (--running === 0) for (const lines of diverted) lines.end();
  }
}
