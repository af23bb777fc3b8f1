import { HIDDEN } from './plain.js';

/** One way of writing characters as others: what such an escape looks like, and what it stands for. */
export interface Escaping {
  readonly pattern: RegExp;
  read(written: string): string;
}

/** From the first index up to the second. */
export type Span = readonly [number, number];

const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', E: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The character whose number, or whose bytes in UTF-8, are written out. */
function character(written: string, radix: number): string {
  const [first = 0, ...more] = (written.match(/[\da-f]+/gi) ?? []).map((digits) => Number.parseInt(digits, radix));
  return more.length > 0 ? Buffer.from([first, ...more]).toString() : String.fromCodePoint(Math.min(first, 0x10ffff));
}

const PERCENT = /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}/gi;

export const COLOURS: Escaping = { pattern: HIDDEN, read: () => '' };

export const ESCAPINGS: readonly Escaping[] = [
  // JSON, the shell's $'…' and printf %q, and the strings of most languages.
  {
    pattern:
      /\\(?:U00(?:0[1-9a-f]|10)[\da-f]{4}|u[\da-f]{4}|x[c-f][\da-f](?:\\x[89ab][\da-f]){1,3}|x[\da-f]{2}|3[0-7]{2}(?:\\2[0-7]{2}){1,3}|[0-7]{3}|.)/gi,
    read(written) {
      if (written.length > 2) return character(written, /\d/.test(written.charAt(1)) ? 8 : 16);
      return CONTROLS[written.charAt(1)] ?? written.charAt(1);
    },
  },
  // URLs, and forms.
  { pattern: PERCENT, read: (written) => character(written, 16) },
  { pattern: new RegExp(`${PERCENT.source}|\\+`, 'gi'), read: (text) => (text === '+' ? ' ' : character(text, 16)) },
  // HTML and XML.
  {
    pattern: /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g,
    read: (written) => ENTITIES[written.slice(1, -1)] ?? character(written, written.includes('x') ? 16 : 10),
  },
];

/** Searches the text as it reads without its escapes, and says where each find stands in the text as written. */
export function findUnescaped(text: string, { pattern, read }: Escaping, find: (plain: string) => Span[]): Span[] {
  const spans = text.search(pattern) < 0 ? [] : find(text.replace(pattern, read));
  if (spans.length === 0) return spans;
  const starts: number[] = [];
  let at = 0;
  for (const { 0: written, index } of text.matchAll(pattern)) {
    while (at < index) starts.push(at++);
    for (let units = read(written).length; units > 0; units--) starts.push(index);
    at += written.length;
  }
  while (at < text.length) starts.push(at++);
  return spans.map(([start, end]) => [starts[start] ?? 0, starts[end] ?? text.length]);
}
