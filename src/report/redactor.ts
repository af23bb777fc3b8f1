import { visible } from './plain.js';

const MASK = '***';

/** A line of a longer secret that is shorter than this, such as a lone brace, would blank out ordinary text. */
const SHORTEST_LINE = 4;

/** As it is encoded by itself, in lines of 76, and at each offset inside something longer, such as a Basic header. */
function base64Forms(secret: string): string[] {
  const data = Buffer.from(secret);
  const alone = data.toString('base64').replace(/=+$/, '');
  const inside = [0, 1, 2].map((skip) =>
    data.subarray(skip, data.length - ((data.length - skip) % 3)).toString('base64'),
  );
  return [alone, ...[...inside, ...(inside[0]?.match(/.{1,76}/g) ?? [])].filter((form) => form.length >= 8)];
}

function forms(secret: string): string[] {
  const whole = secret.trim();
  if (!whole) return [];
  // A written-out \n counts too, as `echo` makes a line break of it in some shells.
  const lines = [/[\r\n]+/, /[\r\n]+|\\n/].flatMap((end) => whole.split(end)).map((line) => line.trim());
  const encoded = [
    JSON.stringify(whole).slice(1, -1),
    encodeURIComponent(Buffer.from(whole).toString()),
    ...base64Forms(secret),
  ];
  return [whole, ...[...lines, ...encoded].filter((form) => form.length >= SHORTEST_LINE)];
}

/** Replaces known secrets in text: whole, line by line, and in their JSON, URL and base64 forms. */
export class Redactor {
  readonly #forms = new Set<string>();
  readonly #onSecret: ((secret: string) => void) | undefined;
  #pattern: RegExp | undefined;
  /** The length of the longest form: how much of an unfinished line may be the start of a secret. */
  longest = 0;

  constructor(onSecret?: (secret: string) => void) {
    this.#onSecret = onSecret;
  }

  add(secret: string): void {
    const fresh = forms(secret).filter((form) => !this.#forms.has(form));
    if (fresh.length === 0) return;
    this.#onSecret?.(secret);
    for (const form of fresh) this.#forms.add(form);
    const longestFirst = [...this.#forms].sort((a, b) => b.length - a.length);
    this.longest = longestFirst[0]?.length ?? 0;
    this.#pattern = new RegExp(longestFirst.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
  }

  redact(text: string): string {
    if (!this.#pattern) return text;
    const redacted = text.replace(this.#pattern, MASK);
    if (!/[^ -~]/.test(redacted)) return redacted;
    // Colours are dropped on the way to a log, which would join up a secret that they had broken.
    const shown = visible(redacted);
    return shown.search(this.#pattern) < 0 ? redacted : shown.replace(this.#pattern, MASK);
  }

  /** Where the start of an unfinished line can be cut off without cutting a secret in two. */
  safeCut(text: string): number {
    const cut = text.length - this.longest;
    for (const match of this.#pattern ? text.matchAll(this.#pattern) : []) {
      const end = match.index + match[0].length;
      if (match.index < cut && end > cut) return end;
    }
    return cut;
  }

  /** A copy of JSON-like data with every string in it redacted. */
  redactData<T>(data: T): T {
    return JSON.parse(JSON.stringify(data), (_, value) => (typeof value === 'string' ? this.redact(value) : value));
  }
}
