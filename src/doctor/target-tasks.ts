import type { Stage, TargetSettings } from '../manifest/model.js';
import { hasRole } from '../manifest/resolve/targets.js';
import type { Task } from '../manifest/task.js';
import { asPartOf } from '../tasks/part.js';

function flatten(task: Task, target: TargetSettings): Task[] {
  if (task.kind !== 'steps') return [task];
  const steps = task.steps.filter((step) => hasRole(target.node, step.roles));
  return steps.flatMap((step) => flatten({ ...asPartOf(task, step), if: step.if ?? task.if }, target));
}

function runsOnNode(task: Task): boolean {
  return 'on' in task ? task.on === 'node' : ['run', 'service', 'upload'].includes(task.kind);
}

/** The tasks of the stage's hooks that may run for this target, on its node or on the runner. */
export function hookedTasks(stage: Stage, target: TargetSettings): Task[] {
  return [...stage.hooks.values()].flat().flatMap(({ task, apps }) => {
    const targets = stage.targets.filter((each) => apps.includes(each.app) && hasRole(each.node, task.roles));
    return targets.slice(0, task.once ? 1 : undefined).includes(target) ? flatten(task, target) : [];
  });
}

export const tasksOn = (stage: Stage, target: TargetSettings): Task[] => hookedTasks(stage, target).filter(runsOnNode);
