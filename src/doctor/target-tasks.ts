import type { Stage, Target } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';

function hasRole({ roles }: Task, { node }: Target): boolean {
  return roles.length === 0 || roles.some((role) => node.roles.includes(role));
}

function flatten(task: Task, target: Target): Task[] {
  if (task.kind !== 'steps') return [task];
  const steps = task.steps.filter((step) => hasRole(step, target));
  return steps.flatMap((step) => flatten({ ...step, sudo: step.sudo ?? task.sudo }, target));
}

function runsOnNode(task: Task): boolean {
  return 'on' in task ? task.on === 'node' : ['run', 'service', 'upload'].includes(task.kind);
}

/** The tasks of the stage's hooks that may run on this target. */
export function tasksOn(stage: Stage, target: Target): Task[] {
  return [...stage.hooks.values()].flat().flatMap(({ task, apps }) => {
    const targets = stage.targets.filter((each) => apps.includes(each.app) && hasRole(task, each));
    return targets.slice(0, task.once ? 1 : undefined).includes(target) ? flatten(task, target).filter(runsOnNode) : [];
  });
}
