import type { ReportEvent, Sink } from '../report/events.js';
import { plainLines } from '../report/plain.js';
import type { LineWriter } from '../report/stream.js';

/** A phase that had nothing to do needs no closing line. */
export function isIdleEnd(event: ReportEvent): boolean {
  return event.type === 'phase-end' && event.timing.ok && event.timing.duration < 50;
}

/** For a pipe or a file: whole lines, no colour, nothing redrawn. */
export class PlainSink implements Sink {
  constructor(private readonly writer: LineWriter) {}

  write(event: ReportEvent): void {
    if (!isIdleEnd(event)) this.writer.write(plainLines(event));
  }

  drained(): Promise<void> {
    return this.writer.drained();
  }
}
