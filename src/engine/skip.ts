import { InputError } from '../errors.js';
import { sureTasks } from '../manifest/check/sure-tasks.js';
import { expressionsIn, expressionsOf } from '../manifest/expressions/reads.js';
import { references } from '../manifest/expressions/references.js';
import type { Stage, Step, TargetSettings } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import type { Task } from '../manifest/task.js';

/** Names come separated by commas, and an inline task's own title may hold some. */
const parts = (text: string) => text.split(',').flatMap((part) => part.trim() || []);

const withSteps = (task: Task): Task[] => [task, ...(task.kind === 'steps' ? task.steps.flatMap(withSteps) : [])];

const tasksOf = ({ hooks, tasks }: Stage) =>
  [...hooks.values(), ...tasks.values()].flat().flatMap(({ task }) => withSteps(task));

/** The stage, with the tasks of `--skip` never selected. Each must be a task of one of the run's stages. */
export function withoutTasks(stage: Stage, skip: readonly string[] = [], stages: readonly Stage[] = [stage]): Stage {
  const names = skip.flatMap(parts);
  if (names.length === 0) return stage;
  const known = [...new Set(stages.flatMap(tasksOf).flatMap(({ name }) => parts(name)))];
  const stray = names.find((name) => !known.includes(name));
  if (stray && stages.length > 0)
    throw new InputError(unknown('task to skip', stray, known), '"slipway list" shows tasks and hooks.');

  const change = (task: Task): Task => {
    if (parts(task.name).every((part) => names.includes(part))) return { ...task, if: 'false', skipped: true };
    return task.kind === 'steps' ? { ...task, steps: task.steps.map(change) } : task;
  };
  const inAll = (lists: ReadonlyMap<string, readonly Step[]>) =>
    new Map([...lists].map(([name, list]) => [name, list.map((step) => ({ ...step, task: change(step.task) }))]));
  return { ...stage, hooks: inAll(stage.hooks), tasks: inAll(stage.tasks) };
}

/** Refuses a run whose hooks, for these events, are sure to read what only a skipped task would have captured. */
export function requireCaptures(stage: Stage, targets: readonly TargetSettings[], events: readonly string[]): void {
  const all = tasksOf(stage);
  const skipped = all.filter((task) => task.skipped).flatMap(withSteps);
  if (skipped.length === 0) return;
  const capturing = (name: string) => all.filter(({ capture }) => capture?.toLowerCase() === name.toLowerCase());
  for (const { task } of sureTasks(stage, targets, events)) {
    // In a longer expression, the empty value may be expected.
    const plain = [...expressionsOf(task), ...expressionsIn(task.env)].filter(({ source }) =>
      /^tasks\.[\w-]+$/.test(source),
    );
    for (const name of plain.flatMap(({ tree }) => references(tree)).flatMap(({ keys }) => keys)) {
      const [source, ...others] = capturing(name);
      if (!source || ![source, ...others].every((one) => skipped.includes(one))) continue;
      throw new InputError(
        `"${task.name}" reads tasks.${name}, which the skipped task "${source.name}" would have captured.`,
        `Skip both, or give a fallback: \${{ tasks.${name} || '' }}.`,
      );
    }
  }
}
