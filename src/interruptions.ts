import { Cancelled, explain, SlipwayError } from './errors.js';

/**
 * For the fronts: passes on whatever would end the process at once, so that the run can put its nodes back first.
 * That includes an error that nothing caught, as a forgotten `await` in a user's module gives.
 */
export function onInterruption(interrupt: (reason: SlipwayError, signal?: NodeJS.Signals) => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => interrupt(new Cancelled(), signal));
  }
  process.on('uncaughtException', (error) =>
    interrupt(
      new SlipwayError(`An error was not caught: ${explain(error)}`, 'In a task module, look for a missing await.'),
    ),
  );
}
