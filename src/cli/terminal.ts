import { explain, SlipwayError } from '../errors.js';
import { exit, onInterruption } from '../interruptions.js';
import { inertLines } from '../report/plain.js';
import { Redactor } from '../report/redactor.js';
import { Reporter } from '../report/reporter.js';
import { LineWriter } from '../report/stream.js';
import { LiveSink } from './live.js';
import { PlainSink } from './plain.js';

/** One Ctrl-C can arrive twice, as npm passes it on. A runner's second signal is SIGTERM, which changes nothing. */
const REPEAT_TIME = 1000;

/** The CLI's side of the process: its output, its exit code and its signals. */
export class Terminal {
  readonly #redactor = new Redactor();
  readonly #cancel = new AbortController();
  readonly #out = new LineWriter(process.stdout);
  readonly #err = new LineWriter(process.stderr);
  readonly #inCi = !['', 'false', '0'].includes(process.env.CI ?? '') || process.env.GITHUB_ACTIONS === 'true';
  #live: LiveSink | undefined;
  /** The flags that say how much of a run is shown. */
  detail: { readonly verbose?: boolean; readonly quiet?: boolean } = {};

  get signal(): AbortSignal {
    return this.#cancel.signal;
  }

  /** Whether someone is there to answer a question. That is so even if the output goes through `tee`. */
  get interactive(): boolean {
    return Boolean(process.stdin.isTTY) && !this.#inCi;
  }

  /** Shows a run as it goes, and from now on turns a signal into an orderly cancellation. */
  reporter(json = false): Reporter {
    const [stream, writer] = json ? [process.stderr, this.#err] : [process.stdout, this.#out];
    const { verbose = false, quiet = false } = this.detail;
    const live = stream.isTTY && !quiet && !this.#inCi && process.env.TERM !== 'dumb';
    this.#live = live ? new LiveSink(stream, writer) : undefined;
    const reporter = new Reporter([this.#live ?? new PlainSink(writer, quiet)], this.#redactor);
    reporter.verbose = verbose;
    let since = 0;
    onInterruption(reporter.warn.bind(reporter), (reason, signal) => {
      if (!this.signal.aborted) {
        since = performance.now();
        this.#cancel.abort(reason);
        reporter.info('Cancelling. A second Ctrl-C leaves at once, without putting things back.');
      } else if (signal === 'SIGINT' && performance.now() - since > REPEAT_TIME) {
        this.fail(
          new SlipwayError('Left at once. Tasks may still run, and nodes may disagree.', 'See "slipway status".'),
          3,
        );
        void this.exit();
      }
    });
    return reporter;
  }

  print(text: string): void {
    this.#say(this.#out, text);
  }

  json(data: unknown): void {
    this.#live?.clear();
    // An escape, so that no runner finds a command in the text. A JSON parser reads the same character.
    this.#out.write([JSON.stringify(this.#redactor.redactData(data), null, 2).replaceAll('##[', '##\\u005b')]);
    this.#out.flush();
  }

  fail(error: unknown, exitCode: number): void {
    this.#say(this.#err, `Error: ${explain(error)}`);
    process.exitCode = exitCode;
  }

  /** Ends the process once its output is written. A user's module may have left timers or sockets behind. */
  async exit(): Promise<never> {
    this.#live?.clear();
    await Promise.all([this.#out.finish(), this.#err.finish()]);
    return exit();
  }

  /** Writes what is waiting, so that what follows comes after it. */
  flush(): void {
    this.#live?.clear();
    this.#out.flush();
    this.#err.flush();
  }

  #say(writer: LineWriter, text: string): void {
    this.flush();
    writer.write(inertLines(this.#redactor.redact(text)));
    writer.flush();
  }
}
