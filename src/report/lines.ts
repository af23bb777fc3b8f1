import { StringDecoder } from 'node:string_decoder';
import { LINE_END } from './plain.js';
import { Tail } from './reasons.js';
import type { Redactor } from './redactor.js';
import type { Reporter } from './reporter.js';

/** A longer line is shown in pieces, so that one without an end does not fill memory. */
const LONGEST_LINE = 32_768;
/** How much is read on either side of such a cut: more than a piece of a secret takes, however it is escaped. */
const MARGIN = 8192;

/** Makes lines of a stream's chunks, so that no secret is cut in two before it is redacted. */
export class Lines {
  readonly #decoder = new StringDecoder();
  #unfinished = '';
  /** How much of the unfinished line has been given out. */
  #given = 0;
  #afterReturn = false;

  /** `take` is given each line, which it must still redact. */
  constructor(
    private readonly redactor: Redactor,
    private readonly take: (line: string) => void,
  ) {}

  push(chunk: Buffer): void {
    const text = this.#decoder.write(chunk);
    const [first = '', ...more] = (this.#afterReturn ? text.replace(/^\n/, '') : text).split(LINE_END);
    this.#afterReturn = text.endsWith('\r');
    this.#unfinished += first;
    for (const next of more) this.#endLine(next);
    if (this.#unfinished.length < LONGEST_LINE + 2 * MARGIN) return;
    const cut = this.#unfinished.length - MARGIN;
    this.take(this.redactor.redact(this.#unfinished, this.#given, cut));
    this.#unfinished = this.#unfinished.slice(cut - MARGIN);
    this.#given = MARGIN;
  }

  end(): void {
    this.#unfinished += this.#decoder.end();
    if (this.#unfinished) this.#endLine('');
  }

  #endLine(next: string): void {
    this.take(this.#given > 0 ? this.redactor.redact(this.#unfinished, this.#given) : this.#unfinished);
    this.#unfinished = next;
    this.#given = 0;
  }
}

/** Shows a command's output as it arrives, a line at a time. Resolves to its end. */
export async function showLines(chunks: AsyncIterable<Buffer>, reporter: Reporter, node: string): Promise<Tail> {
  const tail = new Tail();
  const lines = new Lines(reporter.redactor, (line) => {
    reporter.output(node, line);
    tail.add(line);
  });
  for await (const chunk of chunks) {
    lines.push(chunk);
    await reporter.drained();
  }
  lines.end();
  return tail;
}
