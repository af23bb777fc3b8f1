import type { Checkout } from '../git/checkout.js';
import type { Node, Strings } from '../manifest/model.js';
import type { Origin } from '../release/record.js';
import type { Reporter } from '../report/reporter.js';
import type { Transport } from '../shell/transport.js';
import type { Journal } from './journal.js';
import type { Recorder } from './outcome.js';

/** Everything a command needs from outside. The Action and the CLI each build one. */
export interface Context {
  /** The folder Slipway runs in. */
  readonly workspace: string;
  /** The environment Slipway was started with. Local tasks inherit it, and expressions read it as `env`. */
  readonly environment: Strings;
  /** From `--env`, and the `env` and `secrets` inputs: given to every task, on the nodes too. */
  readonly taskEnv: Strings;
  readonly checkout: Checkout;
  readonly origin: Origin;
  readonly reporter: Reporter;
  /** Aborted, with a Cancelled error, when the run is cancelled. */
  readonly signal: AbortSignal;
  connect(node: Node, signal: AbortSignal): Promise<Transport>;
  readonly recorder?: Recorder | undefined;
  /** Keeps the latest entry where it outlives this process, for `recover`. `undefined`: nothing is left to do. */
  saveJournal?(journal: Journal | undefined): void;
}
