import type { Stage } from '../model.js';
import type { Task } from '../task.js';
import { references } from './references.js';
import { compileScript } from './script.js';
import { type Expression, hasExpression, parseCondition, parseTemplate } from './template.js';

/** The expressions in a template, or in every template within a list or a map. */
export function expressionsIn(value: unknown): Expression[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(expressionsIn);
  return typeof value === 'string' ? parseTemplate(value).filter((part) => typeof part !== 'string') : [];
}

/** Those of a task itself, without its `if`, its `env` and its steps. */
export function expressionsOf(task: Task): Expression[] {
  const { name: _name, description: _description, args: _args, if: _if, env: _env, ...rest } = task;
  if (rest.kind === 'steps') return expressionsIn({ ...rest, steps: [] });
  if (rest.kind !== 'run' && rest.kind !== 'local') return expressionsIn(rest);
  const { script, ...others } = rest;
  const { expressions = [], uses = [] } = hasExpression(script) ? compileScript(script) : {};
  return [...expressionsIn(others), ...expressions.filter((_, index) => uses[index] !== 'comment')];
}

/** Whether any may read the context, or that key of it. `toJSON(git)` and `git[vars.key]` may read every key. */
export function mayRead(expressions: readonly Expression[], context: string, key?: string): boolean {
  return expressions
    .flatMap(({ tree }) => references(tree))
    .some((read) => read.context === context && (!key || (read.keys[0] ?? key).toLowerCase() === key));
}

/** Whether any task of the stage may read that key of the context. */
export function tasksMayRead(stage: Stage, context: string, key: string): boolean {
  const tasks = new Set([...stage.hooks.values(), ...stage.tasks.values()].flat().map(({ task }) => task));
  const expressions = expressionsIn([...new Set(stage.targets.flatMap(({ env }) => Object.values(env)))]);
  for (const task of tasks) {
    // What a module or a template file reads is not in the manifest.
    if (task.kind === 'uses' || (task.kind === 'upload' && task.upload.template !== undefined)) return true;
    if (task.kind === 'steps') for (const step of task.steps) tasks.add(step);
    if (task.if !== undefined) expressions.push(parseCondition(task.if));
    expressions.push(...expressionsOf(task), ...expressionsIn(task.env));
  }
  return mayRead(expressions, context, key);
}
