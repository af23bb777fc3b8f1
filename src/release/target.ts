import { NoAnswer, SlipwayError } from '../errors.js';
import type { TargetSettings } from '../manifest/model.js';
import type { Reporter } from '../report/reporter.js';
import { type Job, type JobOptions, runJob } from '../shell/job.js';
import type { Link } from '../shell/link.js';
import { lines, outline, type Script, sh } from '../shell/quote.js';
import type { Reply } from '../shell/shell.js';
import { enter, lockAndRead, READ_STATE, scriptFailure, visit } from './deploy-path.js';
import { type Holder, LOCK_LOST, type Lock } from './lock.js';
import { Refusal, refusalIn } from './refusals.js';
import { Facts, REFUSED, SAY } from './reply.js';
import { type NodeState, parseSurvey } from './survey.js';

export class LockLost extends SlipwayError {
  constructor() {
    super(
      'This run no longer holds the lock: its lease ran out, or someone ran "slipway unlock".',
      'See "slipway status" for what is live. If this machine was only slow or cut off, raise lock.lease.',
    );
  }
}

/** How a script reaches the deploy path. */
interface Access {
  /**
   * `none`: it changes nothing and needs no lock, and ends at once if there is no deploy path. `outside`: it needs no
   * lock either, and does not go there.
   */
  readonly lock?: 'none' | 'outside';
  /** For a script that a user wrote. It keeps the login's umask, which may be what guards a secret that it writes. */
  readonly isTask?: boolean;
}

/** A second try gets a new connection, if the first one broke. */
function twice<T>(step: () => Promise<T>): Promise<T> {
  return step().catch((error) => (error instanceof NoAnswer ? Promise.reject(error) : step()));
}

/**
 * One target's deploy path. Scripts reach it in three ways: `look` and `change` for short ones, which take one round trip
 * and have a deadline, and `job` for those that may take long. A change is made only under the lock, and never in a dry run.
 */
export class Target {
  /** What the deploy path held when it was locked or last surveyed. The run's own changes are not in it. */
  found: NodeState;
  locked = false;
  /** A try for the lock got no answer, so there may be an entry to remove. */
  #unsure = false;
  #lastAsked = '';

  constructor(
    readonly settings: TargetSettings,
    readonly link: Link,
    readonly lock: Lock,
    private readonly reporter: Reporter,
    readonly dryRun: boolean,
  ) {
    this.found = parseSurvey(new Facts(`root ${settings.path}`));
  }

  get label(): string {
    return this.settings.label;
  }

  /** Runs a short script that needs no lock: in the deploy path if there is one, or `outside` it. */
  look<Key extends string>(script: Script<Key>, where?: 'outside'): Promise<Facts<Key>> {
    return this.#ask(lines(this.#enter({ lock: where ?? 'none' }), script));
  }

  /** Runs a short script under the lock. One that is `repeatable` gets a second try if the first fails. */
  async change<Key extends string>(script: Script<Key>, how?: 'repeatable'): Promise<Facts<Key>> {
    if (this.dryRun) return new Facts('');
    const step = () => this.#ask<Key>(lines(this.#enter({}), script));
    return how ? twice(step) : step();
  }

  /** Runs a script on a channel of its own, under `set -e`. It keeps the lock alive even if this process dies. */
  async job<Key extends string>(script: Script<Key>, options: JobOptions & Access): Promise<Facts<Key>> {
    if (this.dryRun && !options.lock) return new Facts('');
    this.reporter.command(this.label, () => outline(script));
    return this.stream(lines(sh`set -e`, script), options, async (job) => new Facts(String(await this.outputOf(job))));
  }

  /** A job for a caller that reads the streams itself. */
  async stream<T>(script: Script, options: JobOptions & Access, read: (job: Job) => Promise<T>): Promise<T> {
    if (this.dryRun && !options.lock) throw new Error('A dry run must not change a node.');
    const enrol = !options.lock && this.lock.enrol(options.sudo);
    return runJob(await this.link.shell(), lines(this.#enter(options), enrol, script), options, read);
  }

  /** The output of a job of ours, unless it failed. */
  readonly outputOf = async (job: Job): Promise<Buffer> => {
    const [stdout, stderr] = await Promise.all([job.stdout.bytes(), job.stderr.tail()]);
    const status = await job.exit;
    if (status !== 0) throw this.failure({ status, stdout: String(stdout), stderr });
    return stdout;
  };

  /** The error for a script of ours that did not exit with 0. */
  failure(reply: Reply): SlipwayError {
    const { root } = this.found;
    if (reply.status === LOCK_LOST) return new LockLost();
    return (reply.status === REFUSED && refusalIn(reply.stdout, root, this.settings)) || scriptFailure(root, reply);
  }

  /** Reads the state without taking the lock. */
  async survey(): Promise<void> {
    this.found = parseSurvey(await this.look(READ_STATE));
  }

  /**
   * Tries once for the lock, and reads the state, in one round trip. Resolves to the holder's line if it is taken.
   * Unless `create` is set, a path that Slipway has never used is only read. A dry run reads, and acts as if it had the lock.
   */
  async tryLock(holder: Holder, create: boolean): Promise<string | undefined> {
    if (this.dryRun) {
      await this.survey();
      this.locked = true;
      return undefined;
    }
    // This fails ahead of `#unsure`, as a node that was never reached has no entry to remove.
    await this.link.shell();
    this.#unsure = true;
    const facts = await this.#ask(lockAndRead(this.settings.path, this.lock, holder, create)).catch((error) => {
      this.#unsure = !(error instanceof Refusal);
      throw error;
    });
    this.#unsure = false;
    this.locked = facts.get('locked') !== undefined;
    this.found = parseSurvey(facts);
    return facts.get('holder');
  }

  async unlock(): Promise<void> {
    const free = lines(sh`umask ${this.found.umask}`, this.lock.free());
    if ((this.locked || this.#unsure) && !this.dryRun) await twice(() => this.look(free));
    this.locked = false;
    this.#unsure = false;
  }

  #enter({ lock, isTask }: Access): Script {
    if (lock) return lock === 'outside' ? SAY : visit(this.settings.path);
    return enter(this.settings.path, this.lock, isTask ? undefined : this.found.umask);
  }

  async #ask<Key extends string>(script: Script<Key> | Script): Promise<Facts<Key>> {
    // A process is asked ten times a second whether it is ready, which is worth showing only once.
    if (script.text !== this.#lastAsked) this.reporter.command(this.label, () => outline(script));
    this.#lastAsked = script.text;
    const reply = await (await this.link.shell()).ask(script);
    if (reply.status !== 0) throw this.failure(reply);
    return new Facts(reply.stdout);
  }
}
