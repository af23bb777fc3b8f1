import { mayRead } from '../manifest/expressions/reads.js';
import { condition } from '../manifest/expressions/render.js';
import { parseCondition } from '../manifest/expressions/template.js';
import { hasRole } from '../manifest/resolve/targets.js';
import type { Task } from '../manifest/task.js';
import type { Target } from '../release/target.js';
import { settingFor } from './contexts.js';
import type { Scope } from './scope.js';

/** Whether it runs once for the whole stage, however the nodes are split into batches or shards. */
export function isOnceOnly(task: Task): boolean {
  return task.once || task.kind === 'notify';
}

/** The targets in scope that a task applies to, by its `roles`, `if` and `once`. */
export function select(scope: Scope, task: Task, onRunner: boolean): Target[] {
  // A dry run has no captured output to decide by, so it shows the task with its condition.
  const undecided = scope.dryRun && task.if !== undefined && mayRead([parseCondition(task.if)], 'tasks');
  const applies = (target: Target) =>
    (onRunner || target.locked || scope.dryRun) &&
    hasRole(target.settings.node, task.roles) &&
    (task.if === undefined || undecided || condition(task.if, settingFor(scope, target, undefined).contexts));
  if (!isOnceOnly(task)) return scope.targets.filter(applies);
  const chosen = (scope.onceAmong ?? scope.targets).find(applies);
  if (!chosen || !scope.targets.includes(chosen)) return [];
  return onRunner ? scope.targets.filter(applies) : [chosen];
}
