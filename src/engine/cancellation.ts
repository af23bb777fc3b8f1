import { SlipwayError } from '../errors.js';
import { duration } from '../report/plain.js';

/** Milliseconds for what must happen although the run is cancelled. What a runner cuts short, the post step finishes. */
export const AFTER_CANCEL = { putBack: 30_000, check: 3000, failedHooks: 5000, log: 2000, stops: 10_000 };

/** Aborts this many milliseconds after the run is cancelled. */
export function grace(cancelled: AbortSignal, milliseconds: number): AbortSignal {
  const controller = new AbortController();
  const timeUp = new SlipwayError(`The run was cancelled, and this step ran out of its ${duration(milliseconds)}.`);
  const count = () => setTimeout(() => controller.abort(timeUp), milliseconds).unref();
  if (cancelled.aborted) count();
  else cancelled.addEventListener('abort', count, { once: true });
  return controller.signal;
}
