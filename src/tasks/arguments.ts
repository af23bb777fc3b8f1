import { InputError } from '../errors.js';
import type { Contexts } from '../manifest/expressions/render.js';
import type { Strings } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import { ARGUMENT_PATTERNS, type Argument, type Task } from '../manifest/task.js';

function convert(name: string, { type }: Argument, text: string): string | number | boolean {
  if (ARGUMENT_PATTERNS[type].test(text)) {
    return { string: text, number: Number(text), boolean: text.toLowerCase() === 'true' }[type];
  }
  throw new InputError(
    `The argument ${name} must be ${type === 'number' ? 'a number' : 'true or false'}, not "${text}".`,
  );
}

/** The arguments that a task cannot run without, and that are not given. */
export function missingArguments(task: Task, given: Strings): [string, Argument][] {
  return Object.entries(task.args).filter(
    ([name, spec]) => spec.required && (given[name] ?? spec.default) === undefined,
  );
}

/** Checks arguments against a task's declaration, and fills in its defaults. */
export function bindArguments(task: Task, given: Strings): Contexts['args'] {
  const declared = Object.keys(task.args);
  const stray = Object.keys(given).find((name) => !declared.includes(name));
  if (stray !== undefined) {
    const takes = declared.length > 0 ? `takes ${declared.join(', ')}` : 'declares no arguments';
    throw new InputError(unknown('argument', stray, declared), `The task "${task.name}" ${takes}.`);
  }
  const missing = missingArguments(task, given);
  if (missing.length > 0) {
    const names = missing.map(([name, { help }]) => (help ? `${name} (${help})` : name));
    throw new InputError(`The task "${task.name}" needs a value for ${names.join(', ')}.`, 'Give it as NAME=value.');
  }
  const values = Object.entries(task.args).map(([name, spec]) => {
    const text = given[name] ?? spec.default;
    return [name, text === undefined ? '' : convert(name, spec, text)];
  });
  return Object.fromEntries(values);
}
