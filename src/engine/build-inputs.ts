import { InputError } from '../errors.js';
import { expressionsOf } from '../manifest/expressions/reads.js';
import { render } from '../manifest/expressions/render.js';
import type { Step, Strings } from '../manifest/model.js';
import { eventsOf } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';
import type { Target } from '../release/target.js';
import { settingFor } from '../tasks/contexts.js';
import { asPartOf } from '../tasks/part.js';
import type { Scope } from '../tasks/scope.js';
import { runsOnRunner, select } from '../tasks/select.js';

/** What the build of a stage is given, by the names that the manifest has for it. Empty for a stage without a build. */
export type BuildInputs = ReadonlyMap<string, string>;

/** What an earlier task of the same build will capture is not known yet. It follows from the other inputs. */
function ifKnown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function inputsOf(scope: Scope, task: Task, target: Target): Strings {
  const { contexts, env } = settingFor(scope, target, undefined);
  const text = JSON.stringify(task);
  const fill = (template: string) => ifKnown(() => render(template, contexts)) ?? '';
  // Slipway's own variables differ between any two stages, so they count only for a task that names them.
  const given = Object.entries(env).filter(([name]) => !name.startsWith('SLIPWAY_') || text.includes(name));
  return Object.fromEntries([
    [`the task "${task.name}"`, text],
    ...given.map(([name, value]) => [`env.${name}`, value]),
    ...Object.entries(task.env).map(([name, template]) => [`env.${name}`, fill(template)]),
    ...expressionsOf(task).map(({ source }) => [source, fill(`\${{ ${source} }}`)]),
    ...Object.entries(task.kind === 'uses' ? contexts.vars : {}).map(([name, value]) => [`vars.${name}`, value]),
  ]);
}

/** Goes through the `package` hooks as a run would, and collects the inputs of those that work on the runner's files. */
export function buildInputs(scope: Scope): BuildInputs {
  const inputs = new Map<string, string>();
  const hooksOf = (events: string[]): Step[] => events.flatMap((event) => scope.stage.hooks.get(event) ?? []);

  function visitHooks(events: string[], among: readonly Target[]): void {
    for (const { task, apps } of hooksOf(events)) {
      visit(
        task,
        among.filter(({ settings }) => apps.includes(settings.app)),
      );
    }
  }

  function visit(task: Task, among: readonly Target[]): void {
    const targets = ifKnown(() => select({ ...scope, targets: among }, task, true)) ?? among;
    const [first] = targets;
    if (!first) return;
    if (task.named) visitHooks([`${task.name}.before`, `${task.name}.after`], targets);
    for (const part of task.kind === 'steps' ? task.steps : []) visit(asPartOf(task, part), targets);
    if (!runsOnRunner(task) || task.kind === 'notify' || task.kind === 'http') return;
    for (const [name, value] of Object.entries(ifKnown(() => inputsOf(scope, task, first)) ?? {})) {
      inputs.set(name, `${inputs.get(name) ?? ''}\0${value}`);
    }
  }

  visitHooks(eventsOf('package'), scope.targets);
  return inputs;
}

/** The names of the inputs that differ. Never their values, which may be secrets. */
export function differences(a: BuildInputs, b: BuildInputs): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name));
}
