import { SlipwayError } from '../../../errors.js';
import { bindScript } from '../../../manifest/expressions/script.js';
import type { Script } from '../../../shell/quote.js';

/** Carries a tagged template's values as a manifest's are carried, so that they are text in or out of quotes. */
export function scriptOf(literals: TemplateStringsArray, values: readonly unknown[]): Script {
  const args: Record<string, string> = {};
  const reference = (value: unknown) => {
    if (!['string', 'number', 'boolean'].includes(typeof value)) {
      const what = value === undefined || value === null ? value : `a ${typeof value}`;
      throw new SlipwayError(`A value in a script is ${what}, where text or a number must be.`);
    }
    const name = `value${Object.keys(args).length}`;
    args[name] = String(value);
    return `\${{ args.${name} }}`;
  };
  const template = literals.raw.map((raw, index) => {
    // Backslashes are the shell's, except in the two escapes that JavaScript forces on a template.
    const literal = raw.replace(/\\(`|\$\{)/g, '$1');
    return index < values.length ? literal + [values[index]].flat().map(reference).join(' ') : literal;
  });
  return bindScript(template.join(''), { args });
}
