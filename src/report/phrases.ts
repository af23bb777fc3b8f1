import type { Span } from './escapes.js';

/** A longer phrase is kept as pieces of this length, so that neither its size nor a cut through it matters. */
const PIECE = 76;
const HEAD = 4;
const BUCKETS = 0x1_0000;

function bucketAt(text: string, at: number): number {
  let hash = 0;
  for (let index = at; index < at + HEAD; index++) hash = (hash * 61 + text.charCodeAt(index)) | 0;
  return hash & (BUCKETS - 1);
}

/** Finds any number of phrases in one pass over a text. A regular expression of them all could be too large to run. */
export class Phrases {
  readonly #pieces = new Set<string>();
  /** By the hash of their first characters, the lengths that pieces have. */
  readonly #lengths: (number[] | undefined)[] = new Array(BUCKETS);
  /** Those that are too short to hash. */
  readonly #tiny = new Set<string>();

  add(phrase: string): void {
    if (phrase.length < HEAD) return void this.#tiny.add(phrase);
    const length = Math.min(PIECE, phrase.length);
    for (let at = 0; at < phrase.length; at += PIECE) {
      const start = Math.min(at, phrase.length - length);
      const bucket = bucketAt(phrase, start);
      const lengths = this.#lengths[bucket] ?? [];
      if (!lengths.includes(length)) this.#lengths[bucket] = [...lengths, length];
      this.#pieces.add(phrase.slice(start, start + length));
    }
  }

  /** Every occurrence, also those that overlap. */
  find(text: string): Span[] {
    const spans: Span[] = [];
    for (const phrase of this.#tiny) {
      for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + 1))
        spans.push([at, at + phrase.length]);
    }
    for (let at = 0; at + HEAD <= text.length; at++) {
      const lengths = this.#lengths[bucketAt(text, at)];
      if (!lengths) continue;
      for (const length of lengths) {
        if (at + length <= text.length && this.#pieces.has(text.slice(at, at + length))) spans.push([at, at + length]);
      }
    }
    return spans;
  }
}
