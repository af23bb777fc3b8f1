import { NoAnswer, SlipwayError } from '../errors.js';
import type { TargetSettings } from '../manifest/model.js';
import type { Reporter } from '../report/reporter.js';
import { type Job, type JobOptions, runJob } from '../shell/job.js';
import type { Link } from '../shell/link.js';
import { lines, outline, type Script, sh } from '../shell/quote.js';
import type { Reply } from '../shell/shell.js';
import { checkPlace, enter, lockAndRead, READ_STATE, scriptFailure, visit } from './deploy-path.js';
import { type Holder, LOCK_LOST, type Lock } from './lock.js';
import { Facts, type NodeState, parseSurvey } from './survey.js';

export class LockLost extends SlipwayError {
  constructor() {
    super(
      'This run no longer holds the lock: its lease ran out, or someone ran "slipway unlock".',
      'See "slipway status" for what is live. If this machine was only slow or cut off, raise lock.lease.',
    );
  }
}

export interface WorkOptions extends JobOptions {
  /** Whether its phase does nothing more on this target. */
  readonly last?: boolean;
}

/** A second try gets a new connection, if the first one broke. */
function twice<T>(step: () => Promise<T>): Promise<T> {
  return step().catch((error) => (error instanceof NoAnswer ? Promise.reject(error) : step()));
}

/** One target's deploy path, and the only way to change it: every change is made under its lock. */
export class Target {
  /** As it was when the lock was taken. */
  state: NodeState;
  locked = false;
  /** A try for the lock got no answer, so there may be an entry to remove. */
  #unsure = false;
  #lastAsked = '';
  #lastChange = Number.NEGATIVE_INFINITY;
  #ahead: { readonly script: Script; reply?: Reply } | undefined;

  constructor(
    readonly settings: TargetSettings,
    readonly link: Link,
    readonly lock: Lock,
    private readonly reporter: Reporter,
  ) {
    this.state = parseSurvey(new Facts(`root ${settings.path}`));
  }

  get label(): string {
    return this.settings.label;
  }

  /** Runs a short script in the deploy path, if there is one. Needs no lock. */
  async look(script: Script): Promise<Facts> {
    return new Facts(await this.#ask(lines(visit(this.settings.path), script)));
  }

  /** Reads the state without taking the lock. */
  async survey(): Promise<void> {
    this.state = parseSurvey(await this.look(READ_STATE));
  }

  /**
   * Tries once for the lock, and reads the state, in one round trip. Resolves to the holder's line if it is taken.
   * Unless `create` is set, a path that Slipway has never used is only read.
   */
  async tryLock(holder: Holder, create: boolean): Promise<string | undefined> {
    // Fails ahead of `#unsure`, as a node that was never reached has no entry to remove.
    await this.link.shell();
    this.#unsure = true;
    const facts = new Facts(await this.#ask(lockAndRead(this.settings.path, this.lock, holder, create)));
    this.#unsure = false;
    this.locked = facts.get('locked') !== undefined;
    this.state = parseSurvey(facts);
    checkPlace(this.state.root, facts);
    return facts.get('holder');
  }

  async unlock(): Promise<void> {
    if (this.locked || this.#unsure)
      await twice(() => this.look(lines(sh`umask ${this.state.umask}`, this.lock.free())));
    this.locked = false;
    this.#unsure = false;
  }

  /** Runs a short script in the deploy path, in one round trip. */
  async change(script: Script): Promise<Facts> {
    const output = await this.#ask(lines(enter(this.settings.path, this.lock, this.state.umask), script));
    this.#lastChange = performance.now();
    return new Facts(output);
  }

  /** Like `change`, for a script that bears being run twice. */
  insist(script: Script): Promise<Facts> {
    return twice(() => this.change(script));
  }

  /** Throws if the lock is lost. A change that has only just been answered has shown that it is not. */
  async checkLock(): Promise<void> {
    if (performance.now() - this.#lastChange > 50) await this.insist(sh`:`);
  }

  /** Starts a job in the deploy path. It keeps the lock alive even if this process dies. */
  job<T>(script: Script, options: JobOptions, read: (job: Job) => Promise<T>): Promise<T> {
    return this.#job(this.state.umask, script, options, read);
  }

  /** A job that runs what a user wrote. It keeps the login's umask, which may be what guards a secret that it writes. */
  task<T>(script: Script, options: JobOptions, read: (job: Job) => Promise<T>): Promise<T> {
    return this.#job(undefined, script, options, read);
  }

  async #job<T>(umask: string | undefined, script: Script, options: JobOptions, read: (job: Job) => Promise<T>) {
    const whole = lines(enter(this.settings.path, this.lock, umask), this.lock.enrol(options.sudo), script);
    return runJob(await this.link.shell(), whole, options, read);
  }

  /** Runs a script of ours that may take long or reads input, under `set -e`. */
  async work(script: Script, options: WorkOptions): Promise<Facts> {
    const ahead = this.#ahead;
    if (ahead?.reply && ahead.script.text === script.text) {
      this.#ahead = undefined;
      return new Facts(this.check(ahead.reply));
    }
    if (!ahead || !options.last) return new Facts(this.check(await this.#work(script, options)));
    // Before bash 4.1, `set -e` does not stop at a subshell that failed.
    const both = lines(sh`(`, script, sh`); [ $? = 0 ] || exit 1; say ahead yes`, ahead.script);
    const reply = await this.#work(both, options);
    if (new Facts(reply.stdout).get('ahead')) ahead.reply = reply;
    else this.check(reply);
    return new Facts(reply.stdout);
  }

  /** Lets a script travel with the `last` one of the phase before its own. `work` then finds its reply waiting. */
  sendAhead(script: Script): void {
    this.#ahead = { script };
  }

  #work(script: Script, options: JobOptions): Promise<Reply> {
    this.reporter.command(this.label, () => outline(script));
    return this.job(lines(sh`set -e`, script), options, async (job) => {
      const [stdout, stderr] = await Promise.all([job.stdout.text(), job.stderr.tail()]);
      return { status: await job.exit, stdout, stderr };
    });
  }

  /** The output of a script of ours, unless it failed. */
  check({ status, stdout, stderr }: Reply): string {
    if (status === 0) return stdout;
    if (status === LOCK_LOST) throw new LockLost();
    throw scriptFailure(this.state.root, { status, stdout, stderr });
  }

  async #ask(script: Script): Promise<string> {
    // A process is asked ten times a second whether it is ready.
    if (script.text !== this.#lastAsked) this.reporter.command(this.label, () => outline(script));
    this.#lastAsked = script.text;
    return this.check(await (await this.link.shell()).ask(script));
  }
}
