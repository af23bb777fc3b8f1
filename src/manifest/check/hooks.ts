import { findName } from '../expressions/references.js';
import { LIMITS } from '../limits.js';
import type { App, TargetSettings } from '../model.js';
import type { BuiltTask } from '../resolve/app-tasks.js';
import type { StepsByName } from '../resolve/hooks.js';
import type { Resolution } from '../resolve/resolution.js';
import { hasRole } from '../resolve/targets.js';
import { around, BUILT_IN_EVENTS } from '../schema/events.js';
import { KINDS, kindOf } from '../schema/task.js';
import { taskReferences } from './expressions.js';

/** A task whose own events lead back to it would never end. */
function checkCycles({ problems }: Resolution, hooks: StepsByName, app: App): void {
  const done = new Set<unknown>();
  const stepsOf = (event: string) => hooks.get(event)?.filter(({ apps }) => apps.includes(app)) ?? [];

  function visit({ task, written, steps }: BuiltTask, trail: readonly string[]): void {
    if (done.has(written.value)) return;
    const fired = KINDS[kindOf(written.value)]?.events?.(written.value) ?? [];
    for (const event of [...(task.named ? around(task.name) : []), ...fired]) follow(event, [...trail, task.name]);
    for (const step of steps) visit(step, [...trail, task.name]);
    done.add(written.value);
  }

  function follow(event: string, trail: readonly string[]): void {
    const label = `(${event})`;
    for (const step of stepsOf(event)) {
      if (trail.includes(label)) {
        problems.add(step.entry, `Hooks form a cycle: ${[...trail.slice(trail.indexOf(label)), label].join(' → ')}.`);
        done.add(step.written.value);
        return;
      }
      if (trail.length > 2 * LIMITS.taskChain) {
        problems.add(step.entry, `Tasks lead to each other more than ${LIMITS.taskChain} deep.`);
      } else visit(step, [...trail, label]);
    }
  }

  for (const event of hooks.keys()) follow(event, []);
}

/** A task that is sure to run needs its variables on every node where it does, and a request needs its URL. */
function checkVars(
  resolution: Resolution,
  built: BuiltTask,
  candidates: readonly TargetSettings[],
  seen: Set<BuiltTask>,
): void {
  const { task, written, steps } = built;
  if (task.if !== undefined || seen.has(built)) return;
  seen.add(built);
  const matching = candidates.filter(({ node }) => hasRole(node, task.roles));
  const readsUrl = task.kind === 'http' && /^\$\{\{\s*stage\.url\s*\}\}/.test(task.http.url);
  if (readsUrl && matching.length > 0 && !resolution.known.stage?.url) {
    resolution.problems.addMissing(written, ['url'], `This requests stage.url, but ${resolution.title} has no "url".`);
  }
  const targets = task.once || task.kind === 'local' || task.kind === 'notify' ? matching.slice(0, 1) : matching;
  for (const { place, context, keys, hasFallback } of taskReferences(written, resolution.problems)) {
    const [name] = keys;
    if (context !== 'vars' || name === undefined || hasFallback || !findName(name, resolution.sources.varNames))
      continue;
    const lacking = targets.find(({ vars }) => !findName(name, Object.keys(vars)));
    if (!lacking) continue;
    resolution.problems.addMissing(
      place,
      [name],
      `vars.${name} is not set for ${lacking.label} in ${resolution.title}.`,
    );
  }
  for (const step of steps) checkVars(resolution, step, targets, seen);
}

export function checkHooks(resolution: Resolution, hooks: StepsByName, targets: readonly TargetSettings[]): void {
  for (const app of new Set(targets.map(({ app }) => app))) checkCycles(resolution, hooks, app);
  for (const step of BUILT_IN_EVENTS.flatMap((event) => hooks.get(event) ?? [])) {
    checkVars(
      resolution,
      step,
      targets.filter(({ app }) => step.apps.includes(app)),
      new Set(),
    );
    for (const [name, { required, default: fallback }] of Object.entries(step.task.args)) {
      if (!required || fallback !== undefined) continue;
      resolution.problems.add(
        step.entry,
        `A hook cannot give "${step.task.name}" its argument "${name}". Give it a default.`,
      );
    }
  }
}
