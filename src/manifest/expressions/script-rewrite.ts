import { InputError } from '../../errors.js';

/** Stands for an expression while a script is read. */
export const HOLE = '\0';

export const variable = (index: number): string => `slipway_value_${index + 1}`;

type Use = 'text' | 'number' | 'comment';

type Quoting = 'bare' | 'double' | 'heredoc';

interface Heredoc {
  readonly delimiter: string;
  readonly quoted: boolean;
  readonly stripsTabs: boolean;
  /** Where the delimiter stands in the output. */
  readonly piece: number;
}

const BEFORE_A_COMMAND = new Set(['if', 'then', 'elif', 'else', 'while', 'until', 'do', '{', '!', 'time']);
const NUMERIC_TEST = /^-(eq|ne|lt|le|gt|ge)$/;

function refuse(where: string, remedy: string): never {
  throw new InputError(`An expression cannot stand ${where}.`, remedy);
}

/**
 * Follows a script's quoting just far enough to know how a variable must be written at each hole to give exactly its
 * text. Values never pass through here, so a misread script could split a value into words but could not run it.
 */
class Rewriter {
  readonly #out: string[] = [];
  #heredocs: Heredoc[] = [];
  #at = 0;

  constructor(
    private readonly source: string,
    private readonly uses: Use[],
  ) {}

  script(): string {
    while (this.#next) this.#commands();
    return this.#out.join('');
  }

  heredocBody(): string {
    while (this.#next) this.#piece('heredoc');
    return this.#out.join('');
  }

  get #next(): string {
    return this.source.charAt(this.#at);
  }

  /** Moves past a match of the sticky pattern, and gives it. */
  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.source)?.[0] ?? '';
    this.#at += text.length;
    return text;
  }

  #copy(pattern: RegExp): string {
    const text = this.#take(pattern);
    if (text) this.#out.push(text);
    return text;
  }

  #reference(use: Use = 'text'): string {
    return `\${${variable(this.uses.push(use) - 1)}}`;
  }

  /** Up to the end, or past a `)` that nothing here opened. */
  #commands(): void {
    const open: ('(' | 'case' | '[[')[] = [];
    let startsCommand = true;
    let last = { word: '', firstUse: 0 };
    while (this.#next) {
      if (this.#copy(/(?:[ \t]|\\\n)+/y)) continue;
      if (this.#next === '#') {
        this.#out.push(this.#take(/[^\n]*/y).replaceAll(HOLE, () => this.#reference('comment')));
      } else if (this.#copy(/<<-?(?!<)[ \t]*/y)) {
        this.#heredocStart();
      } else if (this.#copy(/<<<|[<>]&?/y)) {
        startsCommand = false;
      } else if ((startsCommand || last.word === 'for') && this.#copy(/\(\(/y)) {
        this.#arithmetic('(', ')', 2);
      } else if (/[\n;&|()]/.test(this.#next)) {
        const operator = this.#copy(/./sy);
        startsCommand = true;
        if (operator === '\n') for (const heredoc of this.#heredocs.splice(0)) this.#heredoc(heredoc);
        if (operator === '(') open.push('(');
        if (operator === ')' && open.at(-1) !== 'case' && !open.pop()) return;
      } else {
        const firstUse = this.uses.length;
        const word = this.#word();
        if (open.includes('[[') && NUMERIC_TEST.test(word)) this.uses.fill('number', last.firstUse);
        if (open.includes('[[') && NUMERIC_TEST.test(last.word)) this.uses.fill('number', firstUse);
        const subscript = startsCommand && /^\w*\[(.*?)\]\+?=/s.exec(word)?.[1];
        if (subscript) this.uses.fill('number', firstUse, firstUse + subscript.split(HOLE).length - 1);
        if (startsCommand && (word === 'case' || word === '[[') && /[ \t]/.test(this.#next)) open.push(word);
        if (open.at(-1) === 'case' && startsCommand && word === 'esac') open.pop();
        if (open.at(-1) === '[[' && word === ']]') open.pop();
        startsCommand = (startsCommand && BEFORE_A_COMMAND.has(word)) || last.word === 'function';
        last = { word, firstUse };
      }
    }
  }

  #word(): string {
    const start = this.#at;
    while (/[^ \t\n;&|()<>]/.test(this.#next)) this.#piece('bare');
    return this.source.slice(start, this.#at);
  }

  /** One character, or one quoted or expanded part of a word. */
  #piece(quoting: Quoting): void {
    if (this.#take(/[\\$]\0/y)) refuse('right after \\ or $', 'Write \\\\ or \\$ for the character itself.');
    if (this.#take(/\0/y)) this.#out.push(quoting === 'bare' ? `"${this.#reference()}"` : this.#reference());
    else if (this.#copy(/\$\(\(/y)) this.#arithmetic('(', ')', 2);
    else if (this.#copy(/\$\[/y)) this.#arithmetic('[', ']', 1);
    else if (this.#copy(/\$\(/y)) this.#substitution();
    else if (this.#copy(/\$\{/y)) this.#parameter(quoting);
    else if (this.#copy(/`/y)) this.#backticks(quoting);
    else if (quoting === 'bare' && this.#copy(/"/y)) this.#doubleQuotes();
    else if (quoting === 'bare' && this.#next === "'") {
      this.#out.push(this.#take(/'[^']*'?/y).replaceAll(HOLE, () => `'"${this.#reference()}"'`));
    } else if (quoting === 'bare' && this.source.startsWith("$'", this.#at)) {
      if (this.#copy(/\$'(?:\\.|[^'\\])*'?/sy).includes(HOLE)) refuse("in $'…'", 'Close the quotes before it.');
    } else this.#copy(/\\.|\$\$(?!\0)|./sy);
  }

  #doubleQuotes(): void {
    while (this.#next && !this.#copy(/"/y)) this.#piece('double');
  }

  #substitution(): void {
    // A here-document announced outside does not start at a line break in here.
    const outer = this.#heredocs.splice(0);
    this.#commands();
    this.#heredocs.unshift(...outer);
  }

  #arithmetic(opener: string, closer: string, depth: number): void {
    const firstUse = this.uses.length;
    for (let open = depth; this.#next && open > 0; this.#piece('double')) {
      if (this.#next === opener) open++;
      if (this.#next === closer) open--;
    }
    this.uses.fill('number', firstUse);
  }

  /** The rest of `${…}`. */
  #parameter(quoting: Quoting): void {
    this.#copy(/[#!]?(?:\w+|[@*#?$!-])/y);
    if (this.#next === HOLE) refuse('as the name of a shell variable', 'Use it as a value only.');
    if (this.#copy(/\[/y)) this.#arithmetic('[', ']', 1);
    const isDefault = this.#copy(/:?[-=+?]/y) !== '';
    if (!isDefault && this.#next === ':') {
      this.#arithmetic('{', '}', 1);
      return;
    }
    const firstUse = this.uses.length;
    while (this.#next && !this.#copy(/\}/y)) {
      // A default in double quotes stays in them. A pattern is read as if it stood outside.
      if (this.#copy(/"/y)) this.#doubleQuotes();
      else this.#piece(isDefault ? quoting : 'bare');
    }
    if (quoting === 'heredoc' && !isDefault && this.uses.length > firstUse) {
      refuse('in a ${…} pattern within a here-document', 'Work it out in a variable before the here-document.');
    }
  }

  /** The shell takes one level of backslashes off what stands in backticks, and reads the rest as a script. */
  #backticks(quoting: Quoting): void {
    const written = this.#take(/(?:\\.|[^`\\])*/sy);
    if (written.includes(HOLE)) {
      if (quoting === 'heredoc' && written.includes('\\"')) {
        refuse('in backticks that hold \\" within a here-document', 'Use $(…) instead.');
      }
      const inner = written.replace(quoting === 'double' ? /\\([\\`$"])/g : /\\([\\`$])/g, '$1');
      this.#out.push(new Rewriter(inner, this.uses).script().replace(/[\\`]/g, '\\$&'));
    } else this.#out.push(written);
    this.#copy(/`/y);
  }

  #heredocStart(): void {
    const stripsTabs = this.#out.at(-1)?.startsWith('<<-') ?? false;
    const word = this.#copy(/(?:'[^']*'|"[^"]*"|\\.|[^ \t\n;&|()<>])+/y);
    if (word.includes(HOLE)) refuse('as the end marker of a here-document', 'Use a fixed word, such as EOF.');
    const delimiter = word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3');
    this.#heredocs.push({ delimiter, quoted: delimiter !== word, stripsTabs, piece: this.#out.length - 1 });
  }

  #heredoc({ delimiter, quoted, stripsTabs, piece }: Heredoc): void {
    let body = '';
    let end = '';
    while (this.#next && !end) {
      const line = this.#take(quoted ? /[^\n]*\n?/y : /(?:\\.?|[^\n\\])*\n?/sy);
      if ((stripsTabs ? line.replace(/^\t+/, '') : line).replace(/\n$/, '') === delimiter) end = line;
      else body += line;
    }
    if (!body.includes(HOLE)) this.#out.push(body, end);
    else if (!quoted) this.#out.push(new Rewriter(body, this.uses).heredocBody(), end);
    else {
      // Nothing expands in a quoted here-document, so it becomes an unquoted one with all else escaped.
      let marker = 'SLIPWAY_END';
      while (body.includes(marker)) marker += '_';
      this.#out[piece] = marker;
      this.#out.push(
        body.replace(/[\\$`]/g, '\\$&').replaceAll(HOLE, () => this.#reference()),
        end && `${marker}\n`,
      );
    }
  }
}

/** Writes a variable reference in place of each hole, and says how the shell will use each. */
export function rewrite(source: string): { readonly text: string; readonly uses: readonly Use[] } {
  const uses: Use[] = [];
  return { text: new Rewriter(source, uses).script(), uses };
}
