import { inspect } from 'node:util';
import { Cancelled, explain, SlipwayError } from './errors.js';

/** Ends the process. Task modules find another function under `process.exit`. */
export const exit: () => never = process.exit.bind(process);

/**
 * For the fronts: passes on whatever would end the process at once, so that the run can put its nodes back first.
 * That includes an error that nothing caught, as a forgotten `await` in a user's module gives.
 * Node.js would print such an error, or a warning, with its secrets, so both are given to `warn` instead.
 */
export function onInterruption(
  warn: (text: string) => void,
  interrupt: (reason: SlipwayError, signal?: NodeJS.Signals) => void,
): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => interrupt(new Cancelled(), signal));
  }
  const crash = (error: unknown) => {
    const reason = new SlipwayError(
      `An error was not caught: ${describe(error)}`,
      'In a task module, look for a missing await.',
    );
    for (const step of [() => warn(explain(reason)), () => interrupt(reason)]) {
      try {
        step();
      } catch {
        // Node.js would print an error that left this handler, and end the process with the nodes locked.
      }
    }
  };
  process.on('uncaughtException', crash).on('unhandledRejection', crash);
  // There is no listener under --no-warnings.
  if (process.listenerCount('warning') === 0) return;
  process.removeAllListeners('warning').on('warning', ({ name, message }) => warn(`${name}: ${message}`));
}

/** Anything can be thrown, also what `String` refuses. Text is left whole, or a secret in it would not be recognised. */
function describe(error: unknown): string {
  if (error instanceof Error) return explain(error);
  return inspect(error, { maxStringLength: null, breakLength: Number.POSITIVE_INFINITY, customInspect: false });
}
