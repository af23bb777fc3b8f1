import type { SlipwayError } from '../errors.js';
import type { Checkout } from '../git/checkout.js';
import type { Contexts } from '../manifest/expressions/render.js';
import type { Stage, Strings } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';
import type { Origin } from '../release/record.js';
import type { Target } from '../release/target.js';
import type { Reporter } from '../report/reporter.js';
import type { Shell } from '../shell/shell.js';
import type { Captured } from './captured.js';
import type { RunFacts } from './kind.js';

/** The release that tasks on one target are about. */
export interface Subject {
  readonly id: string;
  readonly commit?: string | undefined;
  readonly branch?: string | undefined;
  /** Where it is in the deploy path, if that is not under `releases/`. */
  readonly folder?: string | undefined;
  /** Until its folder is filled, scripts run in the deploy path. */
  readonly exists: boolean;
  /** The release that it follows. */
  readonly previous: string | undefined;
}

/**
 * `all`: run it, with its hooks and its parts. `itself`: run it, and choose again for each of those.
 * `around`: leave it out, but choose again for each of those. `skip`: leave out all of it.
 */
export type Choice = 'all' | 'itself' | 'around' | 'skip';

/** Where tasks run, and all that they can see. */
export interface Scope {
  readonly stage: Stage;
  readonly workspace: string;
  /** What expressions read as `env`. */
  readonly environment: Strings;
  /** What every script is given. */
  readonly taskEnv: Strings;
  /** The stage's secrets, as they are for the release with this id. */
  secrets(target: Target, release: string | undefined): Strings;
  /** More for a script on the runner that starts in this folder. */
  localEnv?(cwd: string): Strings;
  readonly checkout: Checkout;
  readonly origin: Origin;
  readonly changelog: string;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
  readonly dryRun: boolean;
  readonly localShell: Shell;
  readonly captured: Captured;
  readonly facts: RunFacts;
  readonly args: Contexts['args'];
  readonly targets: readonly Target[];
  subject(target: Target): Subject | undefined;
  /** How many tasks called each other to get here. */
  readonly depth: number;
  /**
   * Set when `targets` is one of several groups that the same tasks run for in turn. It lists all their targets, and a
   * once-only task runs in the group of the first that it applies to.
   */
  readonly onceAmong?: readonly Target[] | undefined;
  /** The targets that a once-only task takes only if no other will do. */
  readonly avoid?: ((target: Target) => boolean) | undefined;
  /** Chooses the tasks to run, where the work is split between runs. */
  readonly choose?: ((task: Task) => Choice) | undefined;
  /** If set, a hook that fails is passed here, and the next one still runs. */
  readonly onFailure?: ((error: SlipwayError) => void) | undefined;
}
