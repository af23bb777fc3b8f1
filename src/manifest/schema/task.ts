import * as z from 'zod';
import { closest } from '../suggest.js';
import { isMap, list, object } from './fields.js';
import { ourName } from './other-tools.js';
import { TASK_KINDS } from './task-kinds.js';
import { TASK_OPTIONS, type TaskKind } from './task-options.js';

/** A task as the schema gives it: the common options, and the keys of one kind. */
export type WrittenTask = Partial<z.output<z.ZodObject<typeof TASK_OPTIONS>>> & {
  readonly steps?: readonly Entry[] | undefined;
};

/** The name of a task, or a task written in place. */
export type Entry = string | WrittenTask;

export const KINDS: Readonly<Record<string, TaskKind<z.ZodRawShape, object>>> = TASK_KINDS;

export const KIND_KEYS = [...Object.keys(KINDS), 'steps'];

export const hasKind = (written: object): boolean => KIND_KEYS.some((key) => key in written);
export const kindOf = (written: WrittenTask): string => Object.keys(KINDS).find((key) => key in written) ?? 'steps';

const nearKind = (key: string) => ourName(key, KIND_KEYS) ?? closest(key, KIND_KEYS);
const A_TASK = 'a task, such as { run: make }';

function requireOneKind(value: unknown, context: z.core.$RefinementCtx): unknown {
  if (!isMap(value)) return value;
  const keys = Object.keys(value);
  const kinds = KIND_KEYS.filter((kind) => keys.includes(kind));
  if (kinds.length > 1) {
    context.addIssue(`A task has one kind, but this has ${kinds.join(' and ')}. Put them under "steps", as two tasks.`);
  } else if (kinds.length === 0 && keys.some((key) => /^(before|after|failed)$/.test(key))) {
    context.addIssue('An event is one name with a dot in it, such as "switch.after", and not a map.');
  } else if (kinds.length === 0) {
    const near = keys.map(nearKind).find(Boolean);
    context.addIssue(`A task needs one of: ${KIND_KEYS.join(', ')}.${near ? ` Did you mean "${near}"?` : ''}`);
  }
  return value;
}

function withOptions({ keys, without = [] }: Pick<TaskKind<z.ZodRawShape, object>, 'keys' | 'without'>) {
  const options = Object.entries(TASK_OPTIONS).filter(([key]) => !without.some((left) => left === key));
  return object({ ...Object.fromEntries(options), ...keys });
}

export const entries = (): z.ZodType<Entry[]> =>
  list(z.union([z.string({ error: "a task's name" }), z.lazy(() => task)]));

export const stepsKeys = () => ({
  steps: entries().describe('Task names and inline tasks, which run one after another as one unit on each node.'),
});

// Built on first use, as many manifests have no tasks.
export const task: z.ZodType<WrittenTask> = z.lazy(() =>
  z.preprocess(
    requireOneKind,
    z.union([...Object.values(KINDS), { keys: stepsKeys() }].map(withOptions), {
      error: A_TASK,
    }),
  ),
);

/** What kinds take besides their own key. Which of these a change may have depends on the task that it changes. */
const SIBLINGS = Object.values(KINDS)
  .flatMap(({ keys }) => Object.keys(keys))
  .filter((key) => !KIND_KEYS.includes(key));
const CHANGE_KEYS = [...SIBLINGS, ...Object.keys(TASK_OPTIONS)];

/** Options alone, and no misspelt kind. */
function isChange(value: unknown): boolean {
  if (!isMap(value) || hasKind(value)) return false;
  const keys = Object.keys(value);
  return (
    keys.some((key) => closest(key, CHANGE_KEYS)) && keys.every((key) => CHANGE_KEYS.includes(key) || !nearKind(key))
  );
}

/** A choice of a union that keeps out of the way of other values, so that its complaints are not made of them. */
const onlyIf = <T>(fits: (value: unknown) => boolean, schema: z.ZodType<T>) =>
  z.preprocess((value, context) => {
    if (!fits(value)) context.addIssue({ code: 'invalid_type', expected: 'object', message: A_TASK });
    return value;
  }, schema);

/** Under `tasks`: a task, or a change to the one that a lower level has of that name. */
export const taskOrChange: z.ZodType<WrittenTask> = z.lazy(() => {
  const siblings = Object.fromEntries(SIBLINGS.map((key) => [key, z.unknown().optional()]));
  const change = object({ ...siblings, ...TASK_OPTIONS }).meta({ minProperties: 1 });
  return z.union([onlyIf((value) => !isChange(value), task), onlyIf(isChange, change)], { error: A_TASK });
});
