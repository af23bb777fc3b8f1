import type { App } from '../model.js';
import { items, type Located } from '../read/located.js';
import type { Entry } from '../schema/task.js';
import type { ResolvedApp } from './app.js';
import { AppTasks, type BuiltTask, unknownTask } from './app-tasks.js';
import type { Resolution } from './resolution.js';

export interface BuiltStep extends BuiltTask {
  readonly apps: App[];
  /** Where it is hooked or defined. */
  readonly entry: Located<unknown>;
}

export type StepsByName = ReadonlyMap<string, readonly BuiltStep[]>;

/** One step for all the apps that share a definition and skip the same parts of it, and one for each app that has its own. */
function group(apps: readonly AppTasks[], build: (app: AppTasks) => BuiltTask | undefined, entry?: Located<unknown>) {
  const steps: BuiltStep[] = [];
  for (const tasks of apps) {
    const built = build(tasks);
    if (!built) continue;
    const shared = steps.find((step) => !step.isOwn && !built.isOwn && step.omitted.join() === built.omitted.join());
    if (shared) shared.apps.push(tasks.resolved.app);
    else steps.push({ ...built, apps: [tasks.resolved.app], entry: entry ?? built.written });
  }
  return steps;
}

function resolveEvent(resolution: Resolution, apps: readonly AppTasks[], event: string): BuiltStep[] {
  const lists: { list: Located<Entry[]>; rank: number; apps: AppTasks[]; isOwn: boolean }[] = [];
  for (const tasks of apps) {
    const { settings, source } = tasks.resolved;
    const has = ({ value }: (typeof settings.own)[number]) => Object.hasOwn(value.hooks ?? {}, event);
    const presets = settings.presets.filter(has);
    for (const layer of [...presets, ...settings.own.filter(has).slice(-1)]) {
      const list = layer.get('hooks')?.get(event);
      const isOwn = source.own.includes(layer);
      const same = lists.find((other) => !isOwn && other.list.value === list?.value);
      // Built-in presets, extended files, what is written for all apps, what is written for one.
      const rank = presets.includes(layer) ? Number(!isOwn) : 2 + Number(isOwn);
      if (same) same.apps.push(tasks);
      else if (list) lists.push({ list, rank, apps: [tasks], isOwn });
    }
  }
  return lists
    .sort((a, b) => a.rank - b.rank)
    .flatMap(({ list, apps, isOwn }) =>
      items(list).flatMap((entry) => {
        if (apps.every((tasks) => tasks.lacks(entry))) {
          const name = String(entry.value);
          const known = new Set(apps.flatMap((tasks) => [...tasks.written.keys()]));
          const elsewhere = resolution.sources.layers.some(({ value }) => Object.hasOwn(value.tasks ?? {}, name));
          const whose = isOwn ? `app "${apps[0]?.resolved.app.name}"` : resolution.title;
          const message = elsewhere ? `Task "${name}" is not defined for ${whose}.` : unknownTask(name, known);
          resolution.problems.addMissing(entry, [name], message);
        }
        return group(apps, (tasks) => tasks.entry(entry), entry);
      }),
    )
    .sort((a, b) => (b.written.value.priority ?? 0) - (a.written.value.priority ?? 0));
}

export function resolveHooks(
  resolution: Resolution,
  resolved: readonly ResolvedApp[],
): { hooks: StepsByName; tasks: StepsByName } {
  const apps = resolved.map((app) => new AppTasks(resolution, app));
  const names = new Set(apps.flatMap(({ written }) => [...written.keys()]));
  const events = new Set(
    resolved.flatMap(({ settings }) => settings.layers.flatMap(({ value }) => Object.keys(value.hooks ?? {}))),
  );
  return {
    tasks: new Map([...names].map((name) => [name, group(apps, (tasks) => tasks.named(name))])),
    hooks: new Map([...events].map((event) => [event, resolveEvent(resolution, apps, event)])),
  };
}
