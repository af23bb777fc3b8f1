import { InputError } from '../../errors.js';
import { code, lines, quote, type Script } from '../../shell/quote.js';
import { type Contexts, textOf } from './render.js';
import { HOLE, rewrite, variable } from './script-rewrite.js';
import { hasExpression, parseTemplate } from './template.js';

/** Swaps each expression for a reference to a shell variable. Throws where no reference can stand. */
export function compileScript(template: string) {
  if (template.includes(HOLE)) throw new InputError('A script cannot hold a NUL character.');
  const parts = parseTemplate(template);
  const expressions = parts.filter((part) => typeof part !== 'string');
  return { expressions, ...rewrite(parts.map((part) => (typeof part === 'string' ? part : HOLE)).join('')) };
}

/** The user's script, after assignments that carry the values of its expressions. No value is ever read as code. */
export function bindScript(template: string, contexts: Partial<Contexts>): Script {
  if (!hasExpression(template)) return code(template);
  const { expressions, text, uses } = compileScript(template);
  const assignments = expressions.map((expression, index) => {
    if (uses[index] === 'comment') return false;
    const value = textOf(expression, contexts);
    // Arithmetic evaluates what a variable holds, and in bash that can run commands.
    if (uses[index] === 'number' && !/^-?(0|[1-9]\d*)$/.test(value)) {
      throw new InputError(`\${{ ${expression.source} }} stands in shell arithmetic, but is not a whole number.`);
    }
    return code(`${variable(index)}=${quote(value)}`);
  });
  return lines(...assignments, code(text));
}
