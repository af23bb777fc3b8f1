import { hasExpression } from '../expressions/template.js';
import { PHASES } from '../model.js';
import type { Problems } from '../problems.js';
import { entries, items, type Located } from '../read/located.js';
import { segments } from '../resolve/deploy-path.js';
import type { Sources } from '../resolve/sources.js';
import { around, BUILT_IN_EVENTS } from '../schema/events.js';
import { isMap } from '../schema/fields.js';
import { ourName } from '../schema/other-tools.js';
import { type Entry, hasKind, KIND_KEYS, KINDS, kindOf, type WrittenTask } from '../schema/task.js';
import { closest, unknown } from '../suggest.js';
import { ARGUMENT_PATTERNS } from '../task.js';
import { checkReference, settingReferences, taskReferences } from './expressions.js';

interface FoundTask {
  readonly written: Located<WrittenTask>;
  readonly name?: string | undefined;
  /** The named task or hook entry that it is, or is a step of. */
  readonly top: { readonly name?: string | undefined; readonly event?: string };
  /** Its own arguments, and those of the tasks around it. */
  readonly args: readonly string[];
}

function withSteps(
  entry: Located<Entry>,
  top: FoundTask['top'],
  outer: readonly string[] = [],
  name?: string,
): FoundTask[] {
  if (typeof entry.value === 'string') return [];
  const written = entry.at(entry.value);
  const args = [...outer, ...Object.keys(written.value.args ?? {})];
  return [{ written, name, top, args }, ...items(written.get('steps')).flatMap((step) => withSteps(step, top, args))];
}

function checkArguments(task: Located<WrittenTask>, problems: Problems): void {
  for (const [, argument] of entries(task.get('args'))) {
    const { type } = argument.value;
    const fallback = argument.get('default');
    const pattern = ARGUMENT_PATTERNS[type];
    if (fallback && !pattern.test(fallback.value)) problems.add(fallback, `This is not a ${type}, as "type" says.`);
  }
}

/** A change needs a task to change. */
function checkChanges(tasks: readonly FoundTask[], problems: Problems): void {
  const whole = tasks.flatMap(({ name, written }) => (name !== undefined && hasKind(written.value) ? name : []));
  for (const { name, written } of tasks) {
    if (name === undefined || whole.includes(name)) continue;
    const near = closest(name, whole);
    const hint = near ? ` To change the options of "${near}", use that name.` : '';
    problems.addMissing(written, [name, ...KIND_KEYS], `A task needs one of: ${KIND_KEYS.join(', ')}.${hint}`);
  }
}

function checkUnshared(layers: Sources['layers'], problems: Problems): void {
  const shared = layers
    .flatMap(({ value: { shared } }) => [...(shared?.dirs ?? []), ...(shared?.files ?? [])])
    .map((entry) => segments(typeof entry === 'string' ? entry : entry.path).join('/'));
  if (shared.some(hasExpression)) return;
  for (const path of layers.flatMap((layer) => items(layer.get('shared')?.get('except')))) {
    if (hasExpression(path.value) || shared.includes(segments(path.value).join('/'))) continue;
    problems.addMissing(path, ['dirs', 'files'], unknown('shared path', path.value, shared));
  }
}

/** Finds the names that exist nowhere in the manifest: of events, tasks, roles, shared paths, and in expressions. */
export function checkNames({ layers, files, root, varNames }: Sources, problems: Problems): void {
  const hooks = layers.flatMap((layer) => entries(layer.get('hooks')));
  const tasks = [
    ...layers
      .flatMap((layer) => entries(layer.get('tasks')))
      .flatMap(([name, task]) => withSteps(task, { name }, [], name)),
    ...hooks.flatMap(([event, list]) => items(list).flatMap((entry) => withSteps(entry, { event }))),
  ];
  const taskNames = new Set(tasks.flatMap(({ name }) => name ?? []));
  const roles = new Set(layers.flatMap(({ value }) => value.nodes ?? []).flatMap((node) => node.roles ?? []));
  const events = new Set([
    ...BUILT_IN_EVENTS,
    ...[...taskNames].flatMap(around),
    ...files.flatMap(({ value }) => value.events ?? []),
    ...tasks.flatMap(({ written: { value } }) => KINDS[kindOf(value)]?.events?.(value) ?? []),
  ]);
  const declared = {
    vars: varNames,
    args: new Set(tasks.flatMap(({ args }) => args)),
    tasks: new Set(
      tasks.flatMap(({ name, written: { value } }) => (value.capture === true ? name : value.capture) || []),
    ),
  };
  // These may be run by another task, and then see its arguments.
  const called = new Set<unknown>([
    ...tasks.flatMap(({ written }) => written.value.steps ?? []),
    ...hooks.flatMap(([event, list]) => (BUILT_IN_EVENTS.includes(event) ? [] : list.value)),
  ]);

  const checkRole = (role: string, place: Located<unknown>) => {
    if (roles.has(role)) return;
    problems.addMissing(
      place,
      [role],
      `${unknown('role', role, roles)}${roles.size > 0 ? '' : ' No node has "roles".'}`,
    );
  };
  for (const [, app] of entries(root.get('apps')))
    for (const role of items(app.get('roles'))) checkRole(role.value, role);

  for (const [event, list] of hooks) {
    if (events.has(event)) continue;
    const turned = event.replace(/^(before|after|failed)[.:_-](.+)$/, '$2.$1');
    const meant = [turned, `${event}.after`, ourName(event, BUILT_IN_EVENTS)].find((name) => name && events.has(name));
    // A preset or a file that could not be read may explain an unknown event, but not one whose meaning is plain.
    if (meant) problems.add(list.key, `Unknown event "${event}". Did you mean "${meant}"?`);
    else {
      const message = unknown('event', event, events);
      const phases = message.endsWith('?') ? '' : ` The phases are ${PHASES.join(', ')}.`;
      problems.addMissing(list.key, [event.replace(/\.(before|after|failed)$/, '')], message + phases);
    }
  }

  for (const layer of layers) {
    for (const reference of settingReferences(layer, problems)) checkReference(reference, declared, problems);
    const processes = entries(layer.get('processes')).flatMap(([, one]) => (one.value ? one.at(one.value) : []));
    for (const process of processes) for (const role of items(process.get('roles'))) checkRole(role.value, role);
    for (const job of items(layer.get('cron'))) for (const role of items(job.get('roles'))) checkRole(role.value, role);
    for (const skip of items(layer.get('skip'))) {
      if (!taskNames.has(skip.value)) problems.addMissing(skip, [skip.value], unknown('task', skip.value, taskNames));
    }
  }

  checkChanges(tasks, problems);
  checkUnshared(layers, problems);
  for (const { written, name, top, args } of tasks) {
    const inherits =
      top.event === undefined ? called.has(top.name) || !hasKind(written.value) : !BUILT_IN_EVENTS.includes(top.event);
    const visible = inherits ? declared : { ...declared, args };
    for (const reference of taskReferences(written, problems)) checkReference(reference, visible, problems);
    for (const role of items(written.get('roles'))) checkRole(role.value, role);
    for (const key of ['concurrency', 'padding'] as const) {
      const perRole = written.value[key];
      for (const role of isMap(perRole) ? Object.keys(perRole) : []) checkRole(role, written.at(role, key, role));
    }
    if (written.value.capture === true && name === undefined) {
      problems.add(
        written.at(true, 'capture'),
        'An inline task has no name to keep its output under. Write capture: <name>.',
      );
    }
    checkArguments(written, problems);
  }
}
