import type { Strings } from '../strings.js';
import type { TASK_KINDS } from './schema/task-kinds.js';

/** The text that a value of each type may have. */
export const ARGUMENT_PATTERNS = { string: /^/, number: /^-?\d+(\.\d+)?$/, boolean: /^(true|false)$/i };

export interface Argument {
  readonly type: 'string' | 'number' | 'boolean';
  readonly default?: string | undefined;
  readonly required: boolean;
  readonly help?: string | undefined;
}

/** What every kind of task takes. Texts are still templates. */
export interface TaskOptions {
  /** Its key under `tasks`, or a short label for an inline task. */
  readonly name: string;
  /** Only a named task has `.before`, `.after` and `.failed` events. */
  readonly named: boolean;
  /** Whether it is as a built-in preset wrote it. Those start nothing that outlives them. */
  readonly stock?: boolean;
  readonly description?: string | undefined;
  /** Whether `--skip` leaves it out of this run. */
  readonly skipped?: boolean;
  readonly if?: string | undefined;
  /** Empty: every node. */
  readonly roles: readonly string[];
  readonly once: boolean;
  readonly concurrency?: number | Readonly<Record<string, number>> | undefined;
  readonly padding?: number | Readonly<Record<string, number>> | undefined;
  /** The user to run as. */
  readonly sudo?: string | undefined;
  readonly cwd?: string | undefined;
  /** Whether `cwd` is that of the `steps` task around it, and so was written with a node in mind. */
  readonly inheritsCwd?: boolean;
  readonly env: Strings;
  /** Milliseconds. */
  readonly timeout?: number | undefined;
  readonly retries: number;
  /** Milliseconds. */
  readonly retryDelay: number;
  readonly continueOnError: boolean;
  /** The name under which its output is kept, as `tasks.<name>`. */
  readonly capture?: string | undefined;
  readonly args: Readonly<Record<string, Argument>>;
}

type Kinds = typeof TASK_KINDS;

export type Task = TaskOptions &
  (
    | { [Key in keyof Kinds]: { readonly kind: Key } & Readonly<ReturnType<Kinds[Key]['resolve']>> }[keyof Kinds]
    | { readonly kind: 'steps'; readonly steps: readonly Task[] }
  );

export type TaskOf<Kind extends Task['kind']> = Extract<Task, { readonly kind: Kind }>;
