/** Milliseconds of rate limits that are waited out. A secondary limit usually asks for a minute. */
export const RATE_LIMITS = 150_000;

/** When to stop waiting for GitHub: never, until `within` is called. Rate limits put it off by `spare` at most. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  #end = Number.POSITIVE_INFINITY;
  /** When the latest rate limit ends. The time until then does not count. */
  #resumes = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(private spare: number) {}

  within(milliseconds: number): this {
    return this.#endAt(Math.min(this.#end, Math.max(performance.now(), this.#resumes) + milliseconds));
  }

  /** Whether there is time to wait this long. */
  allows(milliseconds: number, rateLimit: boolean): boolean {
    const until = performance.now() + milliseconds;
    // Requests that wait side by side count once.
    const more = Math.max(0, until - Math.max(performance.now(), this.#resumes));
    if (!rateLimit || more > this.spare) return until < this.#end && milliseconds < RATE_LIMITS;
    this.spare -= more;
    this.#resumes = Math.max(this.#resumes, until);
    this.#endAt(this.#end + more);
    return true;
  }

  /** Leaves just enough time for a last word once the run is cancelled: the runner kills it ten seconds later. */
  hurriedBy(cancelled: AbortSignal): this {
    const hurry = () => {
      this.spare = this.#resumes = 0;
      this.within(2000);
    };
    if (cancelled.aborted) hurry();
    else cancelled.addEventListener('abort', hurry, { once: true, signal: this.signal });
    return this;
  }

  #endAt(end: number): this {
    this.#end = end;
    clearTimeout(this.#timer);
    if (Number.isFinite(end)) this.#timer = setTimeout(() => this.#controller.abort(), end - performance.now()).unref();
    return this;
  }
}
