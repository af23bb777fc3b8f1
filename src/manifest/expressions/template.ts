import type { Expr } from '@actions/expressions/ast';
import { Lexer, type Token, TokenType } from '@actions/expressions/lexer';
import { Parser } from '@actions/expressions/parser';
import { InputError, messageOf } from '../../errors.js';
import { unknown } from '../suggest.js';
import { BLANK_CONTEXTS } from './contexts.js';

export interface Expression {
  /** What stands between the braces. */
  readonly source: string;
  readonly tree: Expr;
}

/** Plain text and expressions, in order. */
export type Template = readonly (string | Expression)[];

const CONTEXT_NAMES = Object.keys(BLANK_CONTEXTS);

const WORKFLOW_CONTEXTS = new Set(['secrets', 'github', 'inputs', 'matrix', 'steps', 'needs', 'runner']);

/** The parser would refuse these too, but without a hint. */
function checkContexts(tokens: readonly Token[]): void {
  for (const [index, { type, lexeme }] of tokens.entries()) {
    if (/^(success|failure|always|cancelled)$/i.test(lexeme) && tokens[index + 1]?.type === TokenType.LEFT_PAREN) {
      throw new InputError(`A manifest has no ${lexeme}().`, 'Hook the task to deploy.after, deploy.failed or both.');
    }
    const standsAlone = tokens[index - 1]?.type !== TokenType.DOT && tokens[index + 1]?.type !== TokenType.LEFT_PAREN;
    if (type !== TokenType.IDENTIFIER || !standsAlone || CONTEXT_NAMES.includes(lexeme.toLowerCase())) continue;
    if (!WORKFLOW_CONTEXTS.has(lexeme)) throw new InputError(unknown('context', lexeme, CONTEXT_NAMES));
    throw new InputError(
      `A manifest cannot read the workflow's "${lexeme}" context.`,
      "Pass the value in the Action's `env` or `secrets` input, and read it as ${{ env.NAME }}.",
    );
  }
}

function parseExpression(source: string): Expression {
  if (source === '') throw new InputError('An expression is empty.');
  try {
    const { tokens } = new Lexer(source).lex();
    checkContexts(tokens);
    return { source, tree: new Parser(tokens, CONTEXT_NAMES, []).parse() };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const remedy = source.includes('"') ? 'Text in an expression takes single quotes.' : undefined;
    throw new InputError(`Cannot read \${{ ${source} }}. ${messageOf(error)}.`, remedy);
  }
}

/** Where the expression that starts at `from` ends. As in a workflow, braces within quotes do not end it. */
function closingBraces(text: string, from: number): number {
  let quoted = false;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "'") quoted = !quoted;
    else if (!quoted && text.startsWith('}}', at)) return at;
  }
  throw new InputError('An expression is not closed.', "End it with }}. For the text itself, write ${{ '${{' }}.");
}

export const hasExpression = (text: string): boolean => text.includes('${{');

export function parseTemplate(text: string): Template {
  const parts: (string | Expression)[] = [];
  let at = 0;
  for (let open = text.indexOf('${{'); open >= 0; open = text.indexOf('${{', at)) {
    const close = closingBraces(text, open + 3);
    if (open > at) parts.push(text.slice(at, open));
    parts.push(parseExpression(text.slice(open + 3, close).trim()));
    at = close + 2;
  }
  if (at < text.length) parts.push(text.slice(at));
  return parts;
}

/** A condition is one expression, with or without the braces. */
export function parseCondition(text: string): Expression {
  if (!hasExpression(text)) return parseExpression(text.trim());
  const [first, ...rest] = parseTemplate(text.trim());
  if (typeof first === 'object' && rest.length === 0) return first;
  throw new InputError(
    'A condition that mixes text and ${{ }} would always be true.',
    "Write it as one expression, such as stage.name == 'production'.",
  );
}
