/** When to stop waiting for GitHub. It starts out open, and can only move closer. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  #end = Number.POSITIVE_INFINITY;

  /** Milliseconds. */
  get left(): number {
    return this.#end - performance.now();
  }

  within(milliseconds: number): this {
    this.#end = Math.min(this.#end, performance.now() + milliseconds);
    setTimeout(() => this.#controller.abort(), milliseconds).unref();
    return this;
  }

  /** Leaves just enough time for a last word once the run is cancelled: the runner kills it ten seconds later. */
  hurriedBy(cancelled: AbortSignal): this {
    const hurry = () => this.within(2000);
    if (cancelled.aborted) hurry();
    else cancelled.addEventListener('abort', hurry, { once: true, signal: this.signal });
    return this;
  }
}
