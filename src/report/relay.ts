import { Lines } from './lines.js';
import type { Redactor } from './redactor.js';

/** Output without a line break is held up to this size, and then all but the margin: a secret may begin there. */
const MOST_HELD = 256 * 1024;
const MARGIN = 8192;

export interface Relay {
  readonly redactor: Redactor;
  /** Whether this text must not pass as it is, though it holds no secret. */
  isUnsafe(text: string): boolean;
  /** Takes bytes as they came. */
  exact(bytes: Buffer): void;
  /** Takes each line from the first secret on, and must redact it. */
  line(text: string): void;
  drained(): Promise<void>;
}

/** Passes output on byte for byte, as it may be a dump or an archive. Resolves to false if some had to be changed. */
export async function relay(chunks: AsyncIterable<Buffer>, to: Relay): Promise<boolean> {
  let held = Buffer.alloc(0);
  let lines: Lines | undefined;
  const pass = (length: number) => {
    const text = held.toString();
    if (to.isUnsafe(text) || to.redactor.redact(text) !== text) {
      lines = new Lines(to.redactor, to.line);
      lines.push(held);
    } else {
      to.exact(held.subarray(0, length));
      held = held.subarray(length);
    }
  };
  for await (const chunk of chunks) {
    if (lines) lines.push(chunk);
    else {
      held = Buffer.concat([held, chunk]);
      const lineEnd = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
      const length = held.length - lineEnd > MOST_HELD ? held.length - MARGIN : lineEnd;
      if (length > 0) pass(length);
    }
    await to.drained();
  }
  if (!lines) pass(held.length);
  lines?.end();
  return !lines;
}
