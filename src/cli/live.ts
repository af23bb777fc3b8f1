import type { WriteStream } from 'node:tty';
import type { ReportEvent, Sink } from '../report/events.js';
import { bytes, duration, inertLines, plainLines } from '../report/plain.js';
import type { LineWriter } from '../report/stream.js';
import { isIdleEnd } from './plain.js';

const STYLES: Partial<Record<ReportEvent['type'], number>> = {
  'phase-start': 1,
  'phase-end': 2,
  task: 36,
  command: 2,
  warning: 33,
  notice: 33,
};
const REDRAW = 100;
const BAR = 20;

/** For a terminal: the log scrolls by, and under it a line for each busy node is redrawn in place. */
export class LiveSink implements Sink {
  readonly #busy = new Map<string, { readonly text: string; readonly since: number }>();
  #drawn = 0;

  constructor(
    private readonly screen: WriteStream,
    private readonly writer: LineWriter,
  ) {
    setInterval(() => this.#draw(), REDRAW).unref();
  }

  write(event: ReportEvent): void {
    this.#track(event);
    const lines = isIdleEnd(event) ? [] : plainLines(event);
    if (lines.length === 0) return;
    this.#erase();
    const style = this.screen.hasColors() ? STYLES[event.type] : undefined;
    this.writer.write(style ? lines.map((line) => `\x1b[${style}m${line}\x1b[0m`) : lines);
  }

  drained(): Promise<void> {
    return this.writer.drained();
  }

  clear(): void {
    this.#busy.clear();
    this.#erase();
  }

  #track(event: ReportEvent): void {
    const now = performance.now();
    if (event.type === 'progress') {
      const done = Math.round((BAR * event.sent) / event.total);
      const text = `[${'#'.repeat(done).padEnd(BAR, '.')}] ${bytes(event.sent)} of about ${bytes(event.total)}`;
      this.#busy.set(event.node, { text, since: this.#busy.get(event.node)?.since ?? now });
    } else if (event.type === 'task') {
      for (const node of event.nodes) this.#busy.set(node, { text: event.task, since: now });
    } else if (event.type === 'done') {
      this.#busy.delete(event.node);
    } else if (event.type === 'phase-end') {
      this.#busy.clear();
    }
  }

  #draw(): void {
    this.#erase();
    this.writer.flush();
    const width = Math.max(0, ...[...this.#busy.keys()].map((node) => node.length));
    const all = [...this.#busy].map(
      ([node, { text, since }]) =>
        `  ${node.padEnd(width)}  ${duration(performance.now() - since).padStart(6)}  ${text}`,
    );
    const room = Math.max(2, (this.screen.rows || 24) - 4);
    const shown = all.length > room ? [...all.slice(0, room - 1), `  and ${all.length - room + 1} more`] : all;
    if (shown.length === 0) return;
    // With wrapping off, each takes one row, however wide its characters are.
    this.#control(`\x1b[?7l${shown.map((line) => `${inertLines(line).join(' ')}\n`).join('')}\x1b[?7h`);
    this.#drawn = shown.length;
  }

  #erase(): void {
    if (this.#drawn > 0) this.#control(`\x1b[${this.#drawn}A\x1b[J`);
    this.#drawn = 0;
  }

  #control(text: string): void {
    this.writer.direct(() => this.screen.write(text));
  }
}
