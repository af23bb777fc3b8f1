import { abortable } from '../abortable.js';
import type { Link } from './link.js';

interface Shared {
  readonly link: Promise<Link>;
  readonly stop: AbortController;
  users: number;
}

/** One connection to each jump host, however many nodes lie behind it. It closes with its last user. */
export class Jumps {
  readonly #shared = new Map<string, Shared>();

  async use(
    id: string,
    connect: (signal: AbortSignal) => Promise<Link>,
    signal: AbortSignal,
  ): Promise<{ link: Link; release(): void }> {
    const shared = this.#shared.get(id) ?? this.#open(id, connect);
    shared.users++;
    const release = () => {
      if (--shared.users > 0) return;
      this.#forget(id, shared);
      shared.stop.abort();
    };
    try {
      return { link: await abortable(shared.link, signal), release };
    } catch (error) {
      release();
      throw error;
    }
  }

  #open(id: string, connect: (signal: AbortSignal) => Promise<Link>): Shared {
    const stop = new AbortController();
    const shared = { link: connect(stop.signal), stop, users: 0 };
    const forget = () => this.#forget(id, shared);
    this.#shared.set(id, shared);
    shared.link.then((link) => {
      link.onEnd(forget);
      if (stop.signal.aborted) link.close();
      else stop.signal.addEventListener('abort', () => link.close());
    }, forget);
    return shared;
  }

  #forget(id: string, shared: Shared): void {
    if (this.#shared.get(id) === shared) this.#shared.delete(id);
  }
}
