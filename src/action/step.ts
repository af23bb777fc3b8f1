import { SlipwayError } from '../errors.js';
import { exit, onInterruption } from '../interruptions.js';
import { Reporter } from '../report/reporter.js';
import { WorkflowLog } from './log.js';

/** The runner sends SIGINT, then SIGTERM, and kills the step ten seconds after the first. */
const TIME_TO_CANCEL = 9300;

/** One step of the Action as a process: its log, its signals and its exit code. */
export class Step {
  readonly log = new WorkflowLog();
  readonly reporter = new Reporter([this.log], this.log.redactor);
  readonly #cancel = new AbortController();
  readonly signal: AbortSignal = this.#cancel.signal;

  /** Runs the step's work. If a cancellation outlasts its time, this rejects while there is still time to say so. */
  race<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const cancel = (reason: SlipwayError, signal?: string) => {
        if (this.signal.aborted) return;
        this.#cancel.abort(reason);
        this.reporter.info('Cancelling.');
        const late = new SlipwayError(
          'The run was cancelled, and ran out of time.',
          'The post step goes on from here.',
        );
        if (signal) setTimeout(() => reject(late), TIME_TO_CANCEL);
      };
      onInterruption((text) => this.reporter.warn(text), cancel);
      work().then(resolve, reject);
    });
  }

  fail(error: SlipwayError): void {
    this.log.error(error);
    process.exitCode = Math.max(Number(process.exitCode ?? 0), error.exitCode);
  }

  /** Ends the process once its output is written. A user's module may have left timers or sockets behind. */
  async exit(): Promise<never> {
    await this.log.finish();
    return exit();
  }
}
