import type { ReportEvent, Sink } from '../report/events.js';
import { plainLines } from '../report/plain.js';
import type { LineWriter } from '../report/stream.js';

/** A phase that took no time needs no closing line. */
export function isIdleEnd(event: ReportEvent): boolean {
  return event.type === 'phase-end' && event.timing.ok && event.timing.duration < 50;
}

/** For a pipe or a file: whole lines, no colour, nothing redrawn. */
export class PlainSink implements Sink {
  /** If `quiet`, it shows only warnings and notices. */
  constructor(
    private readonly writer: LineWriter,
    private readonly quiet: boolean,
  ) {}

  write(event: ReportEvent): void {
    const shown = this.quiet ? event.type === 'warning' || event.type === 'notice' : !isIdleEnd(event);
    if (shown) this.writer.write(plainLines(event));
  }

  drained(): Promise<void> {
    return this.writer.drained();
  }
}
