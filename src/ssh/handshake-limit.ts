import { abortable } from '../abortable.js';

/** By default sshd starts to drop connections when ten have not logged in yet. */
const AT_ONCE = 8;

/** Bounds the handshakes under way with one server, which may be many nodes. */
export class HandshakeLimit {
  readonly #waiting: (() => void)[] = [];
  #free = AT_ONCE;

  async pass<T>(signal: AbortSignal, body: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await abortable(new Promise<void>((enter) => this.#waiting.push(enter)), signal, () => this.#leave());
    try {
      return await body();
    } finally {
      this.#leave();
    }
  }

  #leave(): void {
    const next = this.#waiting.shift();
    if (next) next();
    else this.#free++;
  }
}
