import { SlipwayError } from '../errors.js';
import { duration } from '../report/plain.js';

/** For hooks that must run although the run is cancelled: aborts this many milliseconds after that. */
export function grace(cancelled: AbortSignal, milliseconds: number): AbortSignal {
  const controller = new AbortController();
  const timeUp = new SlipwayError(`The run was cancelled, and its hooks ran out of their ${duration(milliseconds)}.`);
  const count = () => setTimeout(() => controller.abort(timeUp), milliseconds).unref();
  if (cancelled.aborted) count();
  else cancelled.addEventListener('abort', count, { once: true });
  return controller.signal;
}
