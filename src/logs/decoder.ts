import { Lines } from '../report/lines.js';
import type { Redactor } from '../report/redactor.js';

export interface TimedLine {
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly text: string;
}

/** The start of a line of write.sh, and the byte that ends one whose text goes on. */
const STAMP = /^(\d{4}-\d\d-\d\dT[\d:.]{12}Z) (\d+) /;
const GOES_ON = '\x1f';

/** A time as most loggers write it, near the start of a line. */
const OWN_TIME = /^.{0,40}?(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))? ?(Z|[+-]\d\d:?\d\d)?/;

function ownTime(text: string): number | undefined {
  const [, day, time, fraction = '0', zone = 'Z'] = OWN_TIME.exec(text) ?? [];
  return (day && Date.parse(`${day}T${time}.${fraction}${zone}`)) || undefined;
}

/** Makes lines of a file's bytes, which may arrive in several parts. The lines are still to be redacted. */
export class Decoder {
  /** The lines under way, by the process id of their writer. */
  readonly #open = new Map<string, { time: number; lines: Lines }>();
  #done: TimedLine[] = [];
  /** The bytes after the last line end of a stamped file, as Latin-1, which keeps a split character whole. */
  #rest = '';

  /** With `isCut`, reading starts within the file. The first line is then left out, as it may hold half a secret. */
  constructor(
    private readonly isStamped: boolean,
    private readonly redactor: Redactor,
    private isCut: boolean,
  ) {}

  /** `changed` is when the file was last written to, to the second. No line of it is younger. */
  push(data: Buffer, changed: number): TimedLine[] {
    let text = this.#rest + data.toString('latin1');
    if (this.isCut) {
      const end = text.search(new RegExp(`(?<!${GOES_ON})\n`));
      if (end < 0) return text ? [{ time: changed, text: '(a line too long to show)' }] : [];
      [text, this.isCut] = [text.slice(end + 1), false];
    }
    if (this.isStamped) {
      const records = text.split('\n');
      this.#rest = records.pop() ?? '';
      for (const record of records) {
        const [start = '', time = '', pid = ''] = STAMP.exec(record) ?? [];
        const own = record.slice(start.length);
        this.#add(pid, Date.parse(time) || changed, own.endsWith(GOES_ON) ? own.slice(0, -1) : `${own}\n`);
      }
      return this.#take();
    }
    this.#add('', changed, text);
    // A line without a time, as in a stack trace, belongs to the one before it.
    const lines = this.#take();
    const times = lines.map((line) => ownTime(line.text));
    let time = times.find(Boolean) ?? changed;
    return lines.map((line, index) => {
      time = Math.min(times[index] ?? time, changed + 999);
      return { time, text: line.text };
    });
  }

  /** Gives out the lines that have no end yet. */
  flush(): TimedLine[] {
    for (const { lines } of this.#open.values()) lines.end();
    this.#open.clear();
    return this.#take();
  }

  #add(writer: string, time: number, text: string): void {
    const open = this.#open.get(writer) ?? {
      time,
      lines: new Lines(this.redactor, (line): unknown => this.#done.push({ time: open.time, text: line })),
    };
    open.time = time;
    open.lines.push(Buffer.from(text, 'latin1'));
    if (text.endsWith('\n')) this.#open.delete(writer);
    else this.#open.set(writer, open);
  }

  #take(): TimedLine[] {
    return this.#done.splice(0);
  }
}
