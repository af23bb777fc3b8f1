import { visible } from './plain.js';

/** How many characters of a stream's end are looked through. */
const KEPT = 256_000;
const LONGEST = 300;

/** Stack frames, usage lines, and what tools say after every failure. */
const NOISE = [
  /^\s+(at |from .+:\d+|File ".+", line \d|[\^~]+$)|^#\d+ |^\s*[{}\]]?$|^Node\.js v\d|^Traceback |^Stack trace:/,
  /^npm (warn|notice)|^(npm (error|ERR!))?\s*($|A complete log|at |errno |syscall |\/\S+\.log$)/i,
  /^[\w:-]+ \[-.*\]$|^In \S+ line \d+:$/,
  /^\s*(note|hint): |^\[notice\]|^info Visit |^\(See full trace|^g?make(\[\d+\])?: \*\*\* .* Error \d+$/,
];

/** How compilers, runtimes and package managers begin to say what is wrong. */
const TELLING = [
  /^(npm (error|ERR!)|\s*ERR_PNPM|\s*(\[?(error|fatal)\]?|E:)[: ]|\s+- .* (requires|conflicts with) )/i,
  /(^|\s)[\w.\\]*(Error|Exception)( \[\w+\])?: |\b(fatal|parse) error\b|[:-] error\b|\(\S+Error\)$|SQLSTATE\[/,
  /^PHP (Fatal|Parse) error|: (command )?not found$|: Permission denied$|No space left on device/,
];

const matches = (patterns: readonly RegExp[], line: string) => patterns.some((pattern) => pattern.test(line));

/** The last lines of a stream. */
export class Tail {
  readonly lines: string[] = [];
  #size = 0;

  add(line: string): void {
    this.lines.push(line);
    this.#size += line.length + 1;
    if (this.#size < 2 * KEPT) return;
    let dropped = 0;
    while (this.#size > KEPT) this.#size -= (this.lines[dropped++]?.length ?? 0) + 1;
    this.lines.splice(0, dropped);
  }
}

/** Python names its exception after an indented traceback. Composer and Symfony indent theirs, under its place. */
function telling(lines: readonly string[]): string[] {
  let heading = '';
  // A line that tells and ends in a colon is only finished by the next one.
  let open = false;
  return lines.filter((line) => {
    const indented = !/^\S/.test(line);
    const isException = (indented ? /^In \S+ line \d+:$/ : /^Traceback /).test(heading);
    if (!indented) heading = line;
    if (matches(NOISE, line)) return false;
    const tells = open || isException || matches(TELLING, line);
    open = tells && line.endsWith(':');
    return tells;
  });
}

/** The few lines of a failed command's output that say why. The last one seldom does. */
export function reasons(stdout: Tail, stderr: Tail, redact: (text: string) => string): string[] {
  // Redacted before it is cut, or half a secret would get through.
  const readable = ({ lines }: Tail) =>
    lines.map((line) =>
      visible(redact(line))
        .trimEnd()
        .slice(0, LONGEST + 1),
    );
  const errors = readable(stderr);
  const last = errors.findLast((line) => !matches(NOISE, line) && !/^\s/.test(line)) ?? errors.findLast(Boolean);
  const found = [...telling(readable(stdout)), ...telling(errors)];
  const all = [...new Set(last && (found.length === 0 || !matches(NOISE, last)) ? [...found, last] : found)];
  const chosen = all.length > 7 ? [...all.slice(0, 4), '…', ...all.slice(-2)] : all;
  return chosen.map((line) => (line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line).trim());
}
