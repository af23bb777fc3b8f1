import { mayRead } from '../manifest/expressions/reads.js';
import { condition } from '../manifest/expressions/render.js';
import { parseCondition } from '../manifest/expressions/template.js';
import type { Stage } from '../manifest/model.js';
import { hasRole } from '../manifest/resolve/targets.js';
import type { Task } from '../manifest/task.js';
import type { Target } from '../release/target.js';
import { settingFor } from './contexts.js';
import { kindOf } from './kinds.js';
import { localOnly } from './local-only.js';
import type { Scope } from './scope.js';

/** Whether it runs once for the whole stage, however the nodes are split into batches or shards. */
export function isOnceOnly(task: Task): boolean {
  return task.once || task.kind === 'notify';
}

export function runsOnRunner(task: Task): boolean {
  return kindOf(task).where(task) === 'runner';
}

/** Whether something in it or around it runs once for all nodes or, with `paced`, spreads them over time. */
export function spansNodes(stage: Stage, task: Task, paced: boolean, isPart = false): boolean {
  const hooks = task.named ? ['before', 'after'].flatMap((side) => stage.hooks.get(`${task.name}.${side}`) ?? []) : [];
  return (
    isOnceOnly(task) ||
    (runsOnRunner(task) && !isPart) ||
    (paced && (task.concurrency ?? task.padding) !== undefined) ||
    (task.kind === 'steps' && task.steps.some((part) => spansNodes(stage, part, paced, true))) ||
    hooks.some((hook) => spansNodes(stage, hook.task, paced))
  );
}

/** The targets in scope that a task applies to, by its `roles`, `if` and `once`. */
export function select(scope: Scope, task: Task, onRunner: boolean): Target[] {
  // A dry run has no captured output to decide by, so it shows the task with its condition.
  const undecided = scope.dryRun && task.if !== undefined && mayRead([parseCondition(task.if)], 'tasks');
  const applies = (target: Target) =>
    (onRunner || target.locked || localOnly(scope.stage, [task]) !== undefined) &&
    hasRole(target.settings.node, task.roles) &&
    (task.if === undefined || undecided || condition(task.if, settingFor(scope, target, undefined).contexts));
  if (!isOnceOnly(task)) return scope.targets.filter(applies);
  const among = scope.onceAmong ?? scope.targets;
  const chosen = among.find((target) => !scope.avoid?.(target) && applies(target)) ?? among.find(applies);
  if (!chosen || !scope.targets.includes(chosen)) return [];
  return onRunner ? scope.targets.filter(applies) : [chosen];
}
