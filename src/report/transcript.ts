import type { ReportEvent, Sink } from './events.js';
import { bytes, plainLines } from './plain.js';

/** Past this much, the output of commands is no longer kept. What Slipway itself says still is. */
const MOST_OUTPUT = 16_000_000;
const PIECE = 64 * 1024;

/** Keeps the text of a run, to be stored on its nodes. */
export class Transcript implements Sink {
  readonly #pieces: Buffer[] = [];
  #pending = '';
  #size = 0;

  write(event: ReportEvent): void {
    const full = this.#size > MOST_OUTPUT;
    if (event.type === 'command' || (full && event.type === 'output')) return;
    for (const line of plainLines(event)) {
      this.#pending += `${line}\n`;
      this.#size += line.length + 1;
    }
    if (!full && this.#size > MOST_OUTPUT)
      this.#pending += `Output past ${bytes(MOST_OUTPUT)} is left out of this log.\n`;
    if (this.#pending.length < PIECE) return;
    this.#pieces.push(Buffer.from(this.#pending));
    this.#pending = '';
  }

  get text(): Buffer[] {
    return [...this.#pieces, Buffer.from(this.#pending)];
  }
}
