import { InputError } from '../errors.js';
import type { Stage, Strings, Target } from './model.js';
import { findName, references } from './references.js';
import { hasRole } from './resolve-targets.js';
import { compileScript } from './script.js';
import type { Task } from './task.js';
import { type Expression, hasExpression, parseTemplate } from './template.js';

function expressionsIn(value: unknown): Expression[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(expressionsIn);
  return typeof value === 'string' ? parseTemplate(value).filter((part) => typeof part !== 'string') : [];
}

function expressionsOf(task: Task): Expression[] {
  const { name: _name, description: _description, args: _args, ...rest } = task;
  if (rest.kind !== 'run' && rest.kind !== 'local') return expressionsIn(rest.kind === 'steps' ? rest.env : rest);
  const { script, ...others } = rest;
  const { expressions = [], uses = [] } = hasExpression(script) ? compileScript(script) : {};
  return [...expressionsIn(others), ...expressions.filter((_, index) => uses[index] !== 'comment')];
}

/** Only a plain `${{ env.NAME }}` is sure to be read. In a longer expression, something may come before it. */
function variablesIn(expressions: readonly Expression[]): string[] {
  const plain = expressions.filter(({ source }) => /^env\.\w+$/.test(source));
  return plain.flatMap(({ tree }) => references(tree)).flatMap(({ keys }) => keys);
}

/**
 * Refuses a run whose hooks, for these events, are sure to fail for want of an environment variable. Otherwise a
 * forgotten secret would show only when its task runs, perhaps after the database was migrated.
 */
export function requireVariables(
  stage: Stage,
  targets: readonly Target[],
  events: readonly string[],
  env: Strings,
): void {
  const missing = new Set<string>();
  const seen = new Set<Task>();

  function visit(task: Task, candidates: readonly Target[], outer: readonly string[]): void {
    const on = candidates.filter(({ node }) => hasRole(node, task.roles));
    if (seen.has(task) || on.length === 0 || task.if !== undefined || task.continueOnError || task.kind === 'notify')
      return;
    seen.add(task);
    const known = [...outer, ...Object.keys(task.env), ...on.flatMap((target) => Object.keys(target.env))];
    const read = variablesIn([...expressionsOf(task), ...expressionsIn(on[0]?.env)]);
    for (const name of read) if (!name.startsWith('SLIPWAY_') && !findName(name, known)) missing.add(`env.${name}`);
    for (const step of task.kind === 'steps' ? task.steps : []) visit(step, on, known);
  }

  for (const event of events) {
    for (const { task, apps } of stage.hooks.get(event) ?? []) {
      visit(
        task,
        targets.filter(({ app }) => apps.includes(app)),
        Object.keys(env),
      );
    }
  }
  if (missing.size === 0) return;
  throw new InputError(
    `The hooks of stage "${stage.name}" need what is not set: ${[...missing].join(', ')}.`,
    "Pass it with --env or --secret, or in the Action's `env` or `secrets` input. Or give a fallback: ${{ env.NAME || '' }}.",
  );
}
