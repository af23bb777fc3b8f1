import { randomBytes } from 'node:crypto';

/** Enough bytes for an error message, however much was printed. */
const TAIL = 1500;

/** A word that no output holds by chance. Its first byte does not recur in it, which `Cursor` relies on. */
export function newMarker(): string {
  return `\x1e${randomBytes(12).toString('hex')}`;
}

/** Reads a byte stream piece by piece, from one marker to the next, without holding more than a chunk. */
export class Cursor {
  readonly #chunks: AsyncIterator<Buffer>;
  #pending: Buffer = Buffer.alloc(0);
  /** Whether the stream ended before the marker that was last looked for. */
  ended = false;

  constructor(stream: AsyncIterable<Buffer>) {
    this.#chunks = stream[Symbol.asyncIterator]();
  }

  /** Yields what comes before the marker, and steps over it. With no marker, yields the rest. */
  async *until(marker?: string): AsyncGenerator<Buffer> {
    const wanted = Buffer.from(marker ?? '');
    for (;;) {
      const data = this.#pending;
      const found = marker === undefined ? -1 : data.indexOf(wanted);
      const cut = found >= 0 ? found : this.ended ? data.length : safeLength(data, wanted);
      this.#pending = data.subarray(found >= 0 ? cut + wanted.length : cut);
      if (cut > 0) yield data.subarray(0, cut);
      if (found >= 0 || this.ended) return;
      await this.#fill();
    }
  }

  /** Steps over the next character if it is this one. */
  async skip(character: string): Promise<boolean> {
    while (this.#pending.length === 0 && !this.ended) await this.#fill();
    const found = this.#pending[0] === character.charCodeAt(0);
    if (found) this.#pending = this.#pending.subarray(1);
    return found;
  }

  async bytes(marker?: string): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.until(marker)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async text(marker?: string): Promise<string> {
    return (await this.bytes(marker)).toString();
  }

  /** Like `text`, but keeps only the last lines. They are whole, since half a secret would not be redacted. */
  async tail(marker?: string): Promise<string> {
    let kept = Buffer.alloc(0);
    for await (const chunk of this.until(marker)) kept = Buffer.concat([kept, chunk]).subarray(-TAIL - 1);
    const text = kept.toString();
    return kept.length > TAIL ? text.replace(/^[^\r\n]*/, '').trim() || '(a line too long to quote)' : text.trim();
  }

  async #fill(): Promise<void> {
    const next = await this.#chunks.next().catch(() => ({ done: true as const }));
    if (next.done) this.ended = true;
    else this.#pending = this.#pending.length > 0 ? Buffer.concat([this.#pending, next.value]) : next.value;
  }
}

/** How much of the data cannot be the start of a marker that the next chunk completes. */
function safeLength(data: Buffer, marker: Buffer): number {
  const start = marker.length > 1 ? data.lastIndexOf(marker.subarray(0, 1)) : -1;
  return start >= 0 && data.length - start < marker.length ? start : data.length;
}
