import type * as z from 'zod';
import type { Problems } from '../problems.js';
import { entries, type Located } from '../read/located.js';
import { parseAt } from '../schema/parse.js';
import { hasKind, KINDS, kindOf, type WrittenTask } from '../schema/task.js';
import { TASK_OPTIONS } from '../schema/task-options.js';
import type { Cascade } from './cascade.js';

export interface Definition {
  readonly written: Located<WrittenTask>;
  /** The task, and each change that was made to it. */
  readonly parts: readonly WrittenTask[];
}

/** The keys of a kind can only be checked here, where the kind is known. */
function changed(task: WrittenTask, change: Located<WrittenTask>, problems: Problems): WrittenTask {
  const kind = kindOf(task);
  const { keys = {}, without = [] } = KINDS[kind] ?? {};
  const options = Object.entries(change.value).flatMap(([key, value]) => {
    const written = change.at(value, key);
    const field = (keys as Record<string, z.ZodType>)[key];
    if (field) return parseAt(field, written, problems).map((parsed) => [key, parsed]);
    if (key in TASK_OPTIONS && !without.some((left) => left === key)) return [[key, value]];
    problems.add(written.key, `This changes a "${kind}" task, which does not take "${key}".`);
    return [];
  });
  const { env, args } = change.value;
  return {
    ...task,
    ...Object.fromEntries(options),
    ...(env && { env: { ...task.env, ...env } }),
    ...(args && { args: { ...task.args, ...args } }),
  };
}

/** A task with a kind replaces the one of that name. One without changes the options that it names. */
export function defineTasks(
  tasks: Cascade<Readonly<Record<string, WrittenTask>>>,
  problems: Problems,
): Map<string, Definition> {
  const defined = new Map<string, Definition>();
  for (const [name, written] of tasks.layers.flatMap(entries)) {
    const below = defined.get(name);
    if (hasKind(written.value)) defined.set(name, { written, parts: [written.value] });
    // With several apps or stages, a change may be meant for another one's task.
    else if (below) {
      const task = written.at(changed(below.written.value, written, problems));
      defined.set(name, { written: task, parts: [...below.parts, written.value] });
    }
  }
  return defined;
}
