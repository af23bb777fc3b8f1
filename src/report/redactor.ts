import { COLOURS, ESCAPINGS, findUnescaped, type Span } from './escapes.js';
import { Phrases } from './phrases.js';

const MASK = '***';

/** How many escapings may lie over each other, as with a URL in JSON. */
const LAYERS = 2;

/** The line lengths of base64 from coreutils, OpenSSL and Ruby. */
const WRAPS = [/.{1,76}/g, /.{1,64}/g, /.{1,60}/g];

/** The lines of a secret, less those that would blank out ordinary text, such as a lone brace. */
function linesOf(secret: string, end: RegExp): string[] {
  const lines = secret.split(end).map((line) => line.trim());
  return lines.length === 1 ? lines : lines.filter((line) => line.length >= 4 && /[^\s{}[\],:"]/.test(line));
}

/** As `set -x` shows it in bash and in BusyBox, as SQL, YAML and CSV quote it, and as `echo` gives it without quotes. */
function quotedForms(text: string): string[] {
  const busybox = text.replace(/'+/g, `'"$&"'`).replace(/(?<='")'$/, '');
  const doubled = [text.replaceAll("'", "''"), text.replaceAll('"', '""')];
  const forms = [text.replaceAll("'", `'\\''`), busybox, ...doubled, text.replace(/[ \t]+/g, ' ')];
  return forms.filter((form) => form !== text);
}

/** By itself, in lines, and at each offset inside something longer, such as a Basic header. */
function base64Forms(secret: string): string[] {
  const data = Buffer.from(secret);
  const alone = data.toString('base64').replace(/=+$/, '');
  const inside = [0, 1, 2].map((skip) => data.toString('base64', skip, data.length - ((data.length - skip) % 3)));
  const forUrls = [alone, ...inside].map((form) => form.replaceAll('+', '-').replaceAll('/', '_'));
  const wrapped = WRAPS.flatMap((line) => inside[0]?.match(line) ?? []);
  return [
    ...(alone.length < 4 ? [] : [alone]),
    ...[...inside, ...forUrls, ...wrapped].filter(({ length }) => length >= 8),
  ];
}

/** Replaces known secrets in text: whole or line by line, and however they are quoted, escaped or coloured. */
export class Redactor {
  readonly #secrets = new Set<string>();
  readonly #phrases = new Phrases();

  /** `onLine` is given each line of a secret that is worth masking by itself. */
  constructor(private readonly onLine?: (line: string) => void) {}

  add(secret: string): void {
    const whole = secret.trim();
    if (!whole || this.#secrets.has(secret)) return;
    this.#secrets.add(secret);
    const lines = linesOf(whole, /[\r\n]+/);
    // A written-out \n counts too, as `echo` makes a line break of it in some shells.
    const texts = [...new Set([whole, ...lines, ...linesOf(whole, /[\r\n]+|\\n/)])];
    const encoded = [...new Set([secret, whole])].flatMap(base64Forms);
    for (const form of [...texts, ...texts.flatMap(quotedForms), ...encoded]) this.#phrases.add(form);
    for (const line of lines) this.onLine?.(line);
  }

  /** With `from` and `to`, gives that part alone. The rest serves to recognise a secret that the part cuts through. */
  redact(text: string, from = 0, to = text.length): string {
    if (this.#secrets.size === 0) return text.slice(from, to);
    const find = (shown: string) => this.#find(shown, LAYERS);
    const spans = find(text).concat(findUnescaped(text, COLOURS, find));
    let redacted = '';
    let at = from;
    for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
      if (end <= at || start >= to) continue;
      // One that began before the part has had its mask.
      if (start > at || (start === at && !redacted)) redacted += text.slice(at, Math.max(at, start)) + MASK;
      at = end;
    }
    return redacted + text.slice(at, to);
  }

  /** A copy of JSON-like data with every string in it redacted. */
  redactData<T>(data: T): T {
    return JSON.parse(JSON.stringify(data), (_, value) => (typeof value === 'string' ? this.redact(value) : value));
  }

  #find(text: string, layers: number): Span[] {
    const spans = this.#phrases.find(text);
    if (layers === 0 || !/[\\%+&]/.test(text)) return spans;
    return spans.concat(...ESCAPINGS.map((way) => findUnescaped(text, way, (plain) => this.#find(plain, layers - 1))));
  }
}
