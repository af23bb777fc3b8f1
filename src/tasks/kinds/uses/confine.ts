import { SlipwayError } from '../../../errors.js';
import { Lines } from '../../../report/lines.js';
import type { Reporter } from '../../../report/reporter.js';

let diverted: Lines[] | undefined;
let running = 0;

/** Slipway's own writers keep the stream's original `write`, so this takes only what others print. */
function divert(stream: NodeJS.WriteStream, reporter: Reporter): Lines {
  const write = stream.write.bind(stream);
  const lines = new Lines(reporter.redactor, (line) => {
    // A module is trusted, and may give the runner a command.
    if (line.startsWith('::')) write(`${reporter.redactor.redact(line)}\n`);
    else reporter.output(undefined, line);
  });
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

/**
 * A module shares Slipway's process. From the first one on, since its timers may outlive it, whatever is printed goes
 * through the reporter, and `process.exit` fails the task instead of leaving the nodes locked.
 */
export async function confined<T>(reporter: Reporter, work: () => Promise<T>): Promise<T> {
  diverted ??= [process.stdout, process.stderr].map((stream) => divert(stream, reporter));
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
