import { InputError } from '../errors.js';

/** One word for a POSIX shell, whatever the text holds. */
export function quote(text: string): string {
  if (text.includes('\0')) {
    throw new InputError(
      'A value holds a NUL character, which no shell can carry.',
      'Encode it, as base64 for example.',
    );
  }
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Like `quote`, but a leading `~/` stands for the home folder. */
export function quotePath(path: string): string {
  if (path === '~') return '"$HOME"';
  return path.startsWith('~/') ? `"$HOME"/${quote(path.slice(2))}` : quote(path);
}

/** A command as someone would type it: only the words that need quotes have them. */
export function wordsAsTyped(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quote(word))).join(' ');
}

/**
 * Script text that is ready to run. Only this file makes it, and only `code` takes text unquoted. `Key` lists what it
 * may answer with `say`, so that reading any other key from its reply does not compile.
 */
class Script<Key extends string = never> {
  declare private readonly says: (key: Key) => void;
  constructor(readonly text: string) {}
}

export type { Script };

type Part = string | number | Script | readonly Part[];

function render(part: Part, separator: string): string {
  if (part instanceof Script) return part.text;
  if (typeof part === 'string') return quote(part);
  if (typeof part === 'number') return String(part);
  return part.map((item) => render(item, separator)).join(separator);
}

/**
 * Builds a script in which every interpolated string is one quoted word, so a value cannot become code.
 * A list becomes words side by side. Backslashes stay as written; `\${` gives the shell's own `${`.
 * Indentation is dropped, as a node reads a job's script a byte at a time.
 */
export function sh(literals: TemplateStringsArray, ...parts: Part[]): Script {
  const pieces = literals.raw.map((literal, index) => {
    const part = parts[index];
    return literal.replaceAll('\\${', '${').replace(/\n +/g, '\n') + (part === undefined ? '' : render(part, ' '));
  });
  return new Script(pieces.join(''));
}

type KeysOf<Part> = Part extends Script<infer Key> ? Key : never;

/** Declares what a script answers with `say`. */
export function saying<Key extends string>({ text }: Script): Script<Key> {
  return new Script(text);
}

/** Scripts one after another. `false` and `undefined` are left out, so a line can be conditional. */
export function lines<Parts extends (Script | false | undefined)[]>(...scripts: Parts): Script<KeysOf<Parts[number]>> {
  return new Script(scripts.flatMap((script) => (script ? [script.text] : [])).join('\n'));
}

export function path(text: string): Script {
  return new Script(quotePath(text));
}

/** Marks text as shell code. For what a user wrote as a command, never for a value. */
export function code(text: string): Script {
  return new Script(text);
}

/** The first comment of each `.sh` file, by the text that is sent for it. */
const headlines = new Map<string, string>();

/** The text of a `.sh` file, less its comments and indentation: a node reads a job's script a byte at a time. */
export function shellFile<Key extends string = never>(text: string): Script<Key> {
  const script = new Script<Key>(text.replace(/^[ \t]*(#.*)?\n|^[ \t]+/gm, ''));
  headlines.set(script.text, /^# (?!shellcheck).*?(?=\. |$)/m.exec(text)?.[0] ?? '#');
  return script;
}

/** A script for a person to read, without its `.sh` files. One that ends it is the program, and leaves its headline. */
export function outline({ text }: Script): string {
  let brief = text;
  for (const [file, headline] of headlines) {
    brief = brief
      .replaceAll(file, () => (text.endsWith(file) ? headline : ''))
      .replaceAll(quote(file).slice(1, -1), '');
  }
  return brief.replace(/\n+/g, '\n');
}
