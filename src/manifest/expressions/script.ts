import { InputError } from '../../errors.js';
import { code, lines, quote, type Script } from '../../shell/quote.js';
import { couldRun, setsInteger } from './arithmetic.js';
import { type Contexts, textOf } from './render.js';
import { HOLE, rewrite, variable } from './script-rewrite.js';
import { hasExpression, parseTemplate } from './template.js';

/** Swaps each expression for a reference to a shell variable. Throws where no reference can stand. */
export function compileScript(template: string) {
  if (template.includes(HOLE)) throw new InputError('A script cannot hold a NUL character.');
  const parts = parseTemplate(template);
  const expressions = parts.filter((part) => typeof part !== 'string');
  const source = parts.map((part) => (typeof part === 'string' ? part : HOLE)).join('');
  return { expressions, source, ...rewrite(source) };
}

/** The user's script, after assignments that carry the values of its expressions. No value is ever read as code. */
export function bindScript(template: string, contexts: Partial<Contexts>): Script {
  if (!hasExpression(template)) return code(template);
  const { expressions, source, text, uses } = compileScript(template);
  const before = source.split(HOLE);
  const assignments = expressions.map((expression, index) => {
    if (uses[index] === 'comment') return false;
    const value = textOf(expression, contexts);
    const name = `\${{ ${expression.source} }}`;
    if ((uses[index] === 'number' || setsInteger(source, before[index] ?? '')) && !/^-?(0|[1-9]\d*)$/.test(value)) {
      throw new InputError(`${name} stands in shell arithmetic, but is not a whole number.`);
    }
    if (couldRun(source, before[index] ?? '', value)) {
      throw new InputError(
        `${name} holds text like name[$(…)], which bash runs if it reaches this script's arithmetic or variable names.`,
        "Use it in a task of its own. If you are sure that it stays text, pass it in the task's env.",
      );
    }
    return code(`${variable(index)}=${quote(value)}`);
  });
  return lines(...assignments, code(text));
}
