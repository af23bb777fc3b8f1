import { LIMITS } from '../limits.js';
import { items, type Located } from '../read/located.js';
import { isReserved } from '../schema/events.js';
import { type Entry, KINDS, kindOf, type WrittenTask } from '../schema/task.js';
import { unknown } from '../suggest.js';
import type { Task, TaskOptions } from '../task.js';
import type { ResolvedApp } from './app.js';
import { added } from './cascade.js';
import type { Resolution } from './resolution.js';
import { defineTasks } from './task-changes.js';

export interface BuiltTask {
  readonly task: Task;
  readonly written: Located<WrittenTask>;
  readonly steps: readonly BuiltTask[];
  /** Whether it, or a step of it, was defined for this app alone. */
  readonly isOwn: boolean;
  /** The steps that `skip` took out of it, at any depth. Sorted. */
  readonly omitted: readonly string[];
}

function options(written: WrittenTask, name: string) {
  const { description, concurrency, padding, cwd, timeout, sudo, capture } = written;
  return {
    ...{ name, description, concurrency, padding, cwd, timeout, if: written.if },
    roles: written.roles ?? [],
    once: written.once ?? false,
    sudo: sudo === true ? 'root' : sudo || undefined,
    env: written.env ?? {},
    retries: written.retries ?? 0,
    retryDelay: written['retry-delay'] ?? 1000,
    continueOnError: written['continue-on-error'] ?? false,
    capture: capture === true ? name : capture || undefined,
    args: written.args ?? {},
  };
}

export function unknownTask(name: string, known: Iterable<string>): string {
  return /[\s/]/.test(name)
    ? `There is no task of this name. For a command, write "run: ${name}".`
    : unknown('task', name, known);
}

/** The tasks as one app sees them in one stage. */
export class AppTasks {
  readonly written: ReadonlyMap<string, Located<WrittenTask>>;
  readonly skipped: ReadonlySet<string>;
  readonly #built = new Map<WrittenTask, BuiltTask | undefined>();
  readonly #own: ReadonlySet<WrittenTask>;
  readonly #open: string[] = [];

  constructor(
    private readonly resolution: Resolution,
    readonly resolved: ResolvedApp,
  ) {
    const defined = [...defineTasks(resolved.settings.in('tasks'), resolution.problems)];
    this.written = new Map(defined.map(([name, { written }]) => [name, written]));
    this.skipped = new Set(added(resolved.settings.in('skip')).map(({ value }) => value));
    const own = new Set(resolved.source.own.flatMap(({ value }) => Object.values(value.tasks ?? {})));
    this.#own = new Set(
      defined.flatMap(([, { written, parts }]) => (parts.some((part) => own.has(part)) ? written.value : [])),
    );
  }

  named(name: string): BuiltTask | undefined {
    const written = this.written.get(name);
    if (!written) return undefined;
    if (!this.#built.has(written.value)) {
      this.#open.push(name);
      this.#built.set(written.value, this.#build(written, name));
      this.#open.pop();
    }
    return this.#built.get(written.value);
  }

  /** What an entry of a hook or of `steps` stands for. Nothing if it is skipped, unknown or wrong. */
  entry(entry: Located<Entry>): BuiltTask | undefined {
    const { value } = entry;
    if (typeof value !== 'string') return this.#build(entry.at(value));
    if (this.skipped.has(value)) return undefined;
    const { problems } = this.resolution;
    if (this.#open.includes(value)) {
      problems.add(
        entry,
        `Tasks form a cycle: ${[...this.#open.slice(this.#open.indexOf(value)), value].join(' → ')}.`,
      );
    } else if (this.#open.length >= LIMITS.taskChain) {
      problems.add(entry, `Tasks lead to each other more than ${LIMITS.taskChain} deep.`);
    } else return this.named(value);
    return undefined;
  }

  lacks({ value }: Located<Entry>): boolean {
    return typeof value === 'string' && !this.written.has(value) && !this.skipped.has(value);
  }

  #build(written: Located<WrittenTask>, name?: string): BuiltTask | undefined {
    const { problems } = this.resolution;
    const { value } = written;
    const steps = items(written.get('steps')).flatMap((entry) => {
      const step = String(entry.value);
      if (this.lacks(entry)) problems.addMissing(entry, [step], unknownTask(step, this.written.keys()));
      return this.entry(entry) ?? [];
    });
    const kind = kindOf(value);
    const fields = problems.attempt(
      written,
      () => KINDS[kind]?.resolve(value) ?? { steps: steps.map(({ task }) => task) },
    );
    if (!fields) return undefined;
    const label = name ?? value.description ?? KINDS[kind]?.label?.(value) ?? kind;
    const stock = this.resolved.settings.presets.some((preset) => preset.value.tasks?.[label] === value);
    const common: TaskOptions = { ...options(value, label), named: name !== undefined && !isReserved(name), stock };
    // The kind and its fields come from one entry of KINDS, which the types cannot follow.
    const task = { ...common, kind, ...fields } as TaskOptions as Task;
    const skipped = [...this.skipped].filter((step) => value.steps?.includes(step));
    const omitted = [...new Set([...skipped, ...steps.flatMap((step) => step.omitted)])].sort();
    return { task, written, steps, omitted, isOwn: this.#own.has(value) || steps.some(({ isOwn }) => isOwn) };
  }
}
