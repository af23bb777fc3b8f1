import { Composer, type CST, Lexer, type LineCounter, type ParsedNode, Parser, type YAMLError } from 'yaml';
import { LIMITS } from '../limits.js';

export type Report = (offset: number, message: string) => void;

export const TOO_DEEP = `Maps and lists are nested more than ${LIMITS.depth} deep, which is the limit.`;

function explain(error: YAMLError, line: string): string {
  if (error.code === 'TAB_AS_INDENT') return 'This line is indented with a tab. YAML needs spaces.';
  if (error.code === 'TAG_RESOLVE_FAILED') return 'YAML reads a leading ! as a tag. Put the value in quotes.';
  if (/[^\S \t\n]/.test(line)) return 'This line holds a special space, such as U+00A0. Use plain spaces.';
  if (line.startsWith('```')) return 'This is a Markdown fence. Remove it.';
  const message = `Invalid YAML: ${error.message.replace(/\.$/, '')}.`;
  if (/[[{].*\$\{\{/.test(line)) return `${message} Within [ ] or { }, put a value that holds \${{ }} in quotes.`;
  if (error.code === 'BLOCK_AS_IMPLICIT_KEY')
    return `${message} Check the indentation, and quote text that holds ": ".`;
  return message;
}

/** The syntax tree of the one document in a text. Nothing, once a mistake has been reported. */
export function parseSyntax(text: string, lines: LineCounter, report: Report): ParsedNode | undefined {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  lines.addNewLine(0);
  // Fed by hand, to stop at the limit before anything recurses.
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > LIMITS.depth + 2) return void report(parser.offset, TOO_DEEP);
  }
  tokens.push(...parser.end());

  // The library's search for repeated keys is quadratic; the reader does its own.
  const composer = new Composer({ schema: 'core', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokens, true, text.length)];
  const errors = documents.flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ]);
  // One slip upsets the rest of its line, and a tab the rest of the file.
  const tabs = errors.filter(({ code }) => code === 'TAB_AS_INDENT');
  const seen = new Set<number>();
  for (const error of tabs.length > 0 ? tabs : errors) {
    const { line } = lines.linePos(error.pos[0]);
    if (!seen.has(line))
      report(error.pos[0], explain(error, text.slice(lines.lineStarts[line - 1], lines.lineStarts[line])));
    seen.add(line);
  }
  if (errors.length > 0) return undefined;

  const [first, second] = documents.flatMap(({ contents }) =>
    contents && contents.range[1] > contents.range[0] ? [contents] : [],
  );
  if (second) return void report(second.range[0], 'A second YAML document starts here. Remove the --- line above it.');
  return first ?? void report(0, 'The file is empty. `slipway init` writes a manifest to start from.');
}
