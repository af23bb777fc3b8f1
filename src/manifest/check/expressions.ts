import { BLANK_CONTEXTS } from '../expressions/contexts.js';
import { findName, type Reference, references } from '../expressions/references.js';
import { compileScript } from '../expressions/script.js';
import { type Expression, hasExpression, parseCondition, parseTemplate } from '../expressions/template.js';
import type { Problems } from '../problems.js';
import type { Located } from '../read/located.js';
import { isMap } from '../schema/fields.js';
import type { WrittenTask } from '../schema/task.js';
import { unknown } from '../suggest.js';

export type PlacedReference = Reference & { readonly place: Located<string> };

/** The names that the user chooses, by context. */
export type Declared = Readonly<Record<'vars' | 'args' | 'tasks', Iterable<string>>>;

function texts(written: Located<unknown>): Located<string>[] {
  const { value } = written;
  if (typeof value === 'string') return hasExpression(value) ? [written.at(value)] : [];
  if (Array.isArray(value)) return value.flatMap((item, index) => texts(written.at(item, index)));
  return isMap(value) ? Object.entries(value).flatMap(([key, item]) => texts(written.at(item, key))) : [];
}

const inTemplate = (text: string) => parseTemplate(text).filter((part) => typeof part !== 'string');
const inScript = (text: string) => compileScript(text).expressions;

function placed(place: Located<string>, parse: (text: string) => readonly Expression[], problems: Problems) {
  const expressions = problems.attempt(place, () => parse(place.value)) ?? [];
  return expressions.flatMap(({ tree }) => references(tree)).map((reference) => ({ ...reference, place }));
}

/** What the expressions in a map of settings read. Those that cannot be parsed are reported. */
export function settingReferences(layer: Located<object>, problems: Problems): PlacedReference[] {
  return Object.entries(layer.value).flatMap(([key, value]) =>
    ['tasks', 'hooks', 'nodes', 'apps', 'stages', 'previews'].includes(key)
      ? []
      : texts(layer.at(value, key)).flatMap((text) => {
          const isScript = (key === 'processes' || key === 'cron') && text.path.at(-1) === 'run';
          return placed(text, isScript ? inScript : inTemplate, problems);
        }),
  );
}

/** The same for one task, without its steps. */
export function taskReferences(task: Located<WrittenTask>, problems: Problems): PlacedReference[] {
  return Object.entries(task.value).flatMap(([key, value]) => {
    if (key === 'steps' || key === 'description' || key === 'args') return [];
    if (key === 'if') return placed(task.at(String(value), key), (text) => [parseCondition(text)], problems);
    const parse = key === 'run' || key === 'local' ? inScript : inTemplate;
    return texts(task.at(value, key)).flatMap((text) => placed(text, parse, problems));
  });
}

const WHERE_DECLARED = {
  vars: 'Set it under "vars".',
  args: 'Declare it under the task\'s "args".',
  tasks: 'A task keeps its output with "capture".',
};

export function checkReference(reference: PlacedReference, declared: Declared, problems: Problems): void {
  const { place, context, keys, hasFallback } = reference;
  const [key, below] = keys;
  if (key === undefined || (context === 'vars' && hasFallback)) return;
  const chosen = context === 'vars' || context === 'args' || context === 'tasks';
  const known = chosen ? [...declared[context]] : Object.keys(Reflect.get(BLANK_CONTEXTS, context));
  if (context !== 'env' && !findName(key, known)) {
    const message = unknown(
      'name',
      `${context}.${key}`,
      known.map((name) => `${context}.${name}`),
    );
    if (chosen) problems.addMissing(place, [key], known.length > 0 ? message : `${message} ${WHERE_DECLARED[context]}`);
    else problems.add(place, message);
  } else if (below !== undefined && !(context === 'node' && key === 'roles')) {
    problems.add(place, `${context}.${key} is text, and has no "${below}".`);
  }
}
