import type { Stage, TargetSettings } from '../model.js';
import { hasRole } from '../resolve/targets.js';
import type { Task } from '../task.js';

export interface SureTask {
  readonly task: Task;
  readonly targets: readonly TargetSettings[];
  /** The `steps` tasks that it is a part of. */
  readonly within: readonly Task[];
}

/** The tasks that these events are sure to run, and whose failure would fail the run. */
export function sureTasks(stage: Stage, targets: readonly TargetSettings[], events: readonly string[]): SureTask[] {
  const found = new Map<Task, SureTask>();

  function visit(task: Task, candidates: readonly TargetSettings[], within: readonly Task[]): void {
    const on = candidates.filter(({ node }) => hasRole(node, task.roles));
    if (found.has(task) || on.length === 0 || task.if !== undefined || task.continueOnError || task.kind === 'notify')
      return;
    found.set(task, { task, targets: on, within });
    for (const step of task.kind === 'steps' ? task.steps : []) visit(step, on, [...within, task]);
    if (task.named) for (const side of ['before', 'after']) follow(`${task.name}.${side}`, on);
  }

  function follow(event: string, candidates: readonly TargetSettings[]): void {
    for (const { task, apps } of stage.hooks.get(event) ?? []) {
      const ofApps = candidates.filter(({ app }) => apps.includes(app));
      visit(task, ofApps, []);
    }
  }

  for (const event of events) follow(event, targets);
  return [...found.values()];
}
