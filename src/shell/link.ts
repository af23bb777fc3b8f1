import { ConnectionError } from '../errors.js';
import { Shell } from './shell.js';
import type { Transport } from './transport.js';

/** Reconnecting happens while other nodes wait to be put back, so it gets less patience than the first attempt. */
const RECONNECT_TIME = 15_000;
/** For this long after a failed attempt, the steps that follow fail at once instead of each waiting again. */
const GIVE_UP_TIME = 10_000;

/** The connection to one node. If it breaks, the next script gets a new one; a script under way is not repeated. */
export class Link {
  #shell: Promise<Shell>;
  #failedAt: number | undefined;
  readonly #closed = new AbortController();

  constructor(
    private readonly connect: (signal: AbortSignal) => Promise<Transport>,
    signal: AbortSignal,
  ) {
    this.#shell = this.#open(signal);
  }

  async shell(): Promise<Shell> {
    const known = this.#shell;
    try {
      const shell = await known;
      if (!(await shell.isBroken())) return shell;
      shell.close();
    } catch (error) {
      if (performance.now() - (this.#failedAt ?? 0) < GIVE_UP_TIME) throw error;
    }
    this.#closed.signal.throwIfAborted();
    if (this.#shell === known) this.#shell = this.#reopen();
    return this.#shell;
  }

  close(): void {
    this.#closed.abort(new ConnectionError('The connection is closed.'));
    this.#shell.then(
      (shell) => shell.close(),
      () => {},
    );
  }

  async #reopen(): Promise<Shell> {
    const patience = new AbortController();
    const giveUp = () => patience.abort(new ConnectionError('The connection broke, and could not be made again.'));
    const timer = setTimeout(giveUp, RECONNECT_TIME);
    return this.#open(patience.signal).finally(() => clearTimeout(timer));
  }

  #open(signal: AbortSignal): Promise<Shell> {
    const opening = this.connect(AbortSignal.any([signal, this.#closed.signal])).then(
      (transport) => new Shell(transport),
    );
    opening.catch(() => {
      this.#failedAt = performance.now();
    });
    return opening;
  }
}
