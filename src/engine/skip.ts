import { InputError } from '../errors.js';
import type { Stage, Step } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import type { Task } from '../manifest/task.js';

/** Names come separated by commas, and an inline task's own title may hold some. */
const parts = (text: string) => text.split(',').flatMap((part) => part.trim() || []);

function namesIn(task: Task): string[] {
  return [...parts(task.name), ...(task.kind === 'steps' ? task.steps.flatMap(namesIn) : [])];
}

/** The stage, with the tasks of `--skip` never selected. Each must be a task of one of the run's stages. */
export function withoutTasks(stage: Stage, skip: readonly string[] = [], stages: readonly Stage[] = [stage]): Stage {
  const names = skip.flatMap(parts);
  if (names.length === 0) return stage;
  const steps = stages.flatMap(({ hooks, tasks }) => [...hooks.values(), ...tasks.values()].flat());
  const known = [...new Set(steps.flatMap(({ task }) => namesIn(task)))];
  const stray = names.find((name) => !known.includes(name));
  if (stray && stages.length > 0)
    throw new InputError(unknown('task to skip', stray, known), '"slipway list" shows tasks and hooks.');

  const change = (task: Task): Task => {
    if (parts(task.name).every((part) => names.includes(part))) return { ...task, if: 'false' };
    return task.kind === 'steps' ? { ...task, steps: task.steps.map(change) } : task;
  };
  const inAll = (lists: ReadonlyMap<string, readonly Step[]>) =>
    new Map([...lists].map(([name, list]) => [name, list.map((step) => ({ ...step, task: change(step.task) }))]));
  return { ...stage, hooks: inAll(stage.hooks), tasks: inAll(stage.tasks) };
}
