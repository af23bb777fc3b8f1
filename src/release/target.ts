import { SlipwayError } from '../errors.js';
import type { TargetSettings } from '../manifest/model.js';
import { type Job, type JobOptions, runJob } from '../shell/job.js';
import type { Link } from '../shell/link.js';
import { lines, path, type Script, sh } from '../shell/quote.js';
import type { Reply } from '../shell/shell.js';
import { SURVEY_OTHER_TOOLS } from './adopt.js';
import { type Holder, LOCK_LOST, type Lock, SURVEY_LOCK } from './lock.js';
import { CHECK_FORMAT, Facts, type NodeState, parseSurvey, SAY, SURVEY } from './survey.js';

export class LockLost extends SlipwayError {
  constructor() {
    super(
      'This run no longer holds the lock: its lease ran out, or someone ran "slipway unlock".',
      'See "slipway status" for what is live. If this machine was only slow or cut off, raise lock.lease.',
    );
  }
}

// The manifest cannot see through links, host aliases or other manifests, so the node checks too.
const REFUSE_NESTING = sh`
  refuse_nesting() {
    above=$1
    while above=\${above%/*}; [ -n "$above" ]; do
      if [ -f "$above/.slipway/format" ]; then say inside "$above"; exit 0; fi
    done
  }`;

/** One target's deploy path, and the only way to change it: every change is made under its lock. */
export class Target {
  /** As it was when the lock was taken. */
  state: NodeState;
  locked = false;
  /** A try for the lock got no answer, so there may be an entry to remove. */
  #unsure = false;

  constructor(
    readonly settings: TargetSettings,
    readonly link: Link,
    readonly lock: Lock,
  ) {
    this.state = parseSurvey(new Facts(`root ${settings.path}`));
  }

  get label(): string {
    return this.settings.label;
  }

  /** Runs a short script in the deploy path, if there is one. Needs no lock. */
  async look(script: Script): Promise<Facts> {
    const root = path(this.settings.path);
    return new Facts(await this.#ask(lines(SAY, sh`say root ${root}; [ -e ${root} ] || exit 0; cd ${root}`, script)));
  }

  /** Reads the state without taking the lock. */
  async survey(): Promise<void> {
    this.state = parseSurvey(await this.look(lines(CHECK_FORMAT, SURVEY, SURVEY_OTHER_TOOLS, SURVEY_LOCK)));
  }

  /**
   * Tries once for the lock, and reads the state, in one round trip. Resolves to the holder's line if it is taken.
   * Unless `create` is set, a path that Slipway has never used is only read.
   */
  async tryLock(holder: Holder, create: boolean): Promise<string | undefined> {
    const root = path(this.settings.path);
    const script = sh`${SAY} ${REFUSE_NESTING}
      say root ${root}
      refuse_nesting ${root}
      ${create ? sh`[ -d ${root} ] || mkdir -p ${root}` : sh`[ -e ${root}/.slipway ] || exit 0`}
      cd -P ${root}
      if [ . -ef / ]; then say inside /; exit 0; fi
      refuse_nesting "$PWD"
      ${lines(CHECK_FORMAT, this.lock.take(holder), sh`say locked yes`, SURVEY, SURVEY_OTHER_TOOLS)}`;
    // Fails ahead of `#unsure`, as a node that was never reached has no entry to remove.
    await this.link.shell();
    this.#unsure = true;
    const facts = new Facts(await this.#ask(script));
    this.#unsure = false;
    this.locked = facts.get('locked') !== undefined;
    this.state = parseSurvey(facts);
    const outer = facts.get('inside');
    if (outer === undefined) return facts.get('holder');
    throw new SlipwayError(
      `${this.state.root} ${outer === '/' ? 'leads to /' : `lies inside another deploy path, ${outer}`}.`,
      'Give it a folder of its own.',
    );
  }

  async unlock(): Promise<void> {
    if (this.locked || this.#unsure) await this.look(this.lock.free());
    this.locked = false;
    this.#unsure = false;
  }

  /** Runs a short script in the deploy path, in one round trip. */
  async change(script: Script): Promise<Facts> {
    return new Facts(await this.#ask(lines(this.#enter(), script)));
  }

  /** Starts a job in the deploy path. It keeps the lock alive even if this process dies. */
  async job<T>(script: Script, options: JobOptions, read: (job: Job) => Promise<T>): Promise<T> {
    const whole = lines(this.#enter(), this.lock.enrol(options.sudo), script);
    return runJob(await this.link.shell(), whole, options, read);
  }

  /** Runs a script of ours that may take long or reads input, under `set -e`. */
  async work(script: Script, options: JobOptions): Promise<Facts> {
    return new Facts(this.check(await this.tryWork(script, options)));
  }

  /** Like `work`, but leaves the reply to be checked. */
  tryWork(script: Script, options: JobOptions): Promise<Reply> {
    return this.job(lines(sh`set -e`, script), options, async (job) => {
      const [stdout, stderr] = await Promise.all([job.stdout.text(), job.stderr.tail()]);
      return { status: await job.exit, stdout, stderr };
    });
  }

  /** The output of a script of ours, unless it failed. */
  check({ status, stdout, stderr }: Reply): string {
    if (status === 0) return stdout;
    if (status === LOCK_LOST) throw new LockLost();
    throw new SlipwayError(
      `A command failed in ${this.state.root}, with exit status ${status}. ${stderr}`.trim(),
      'Check that the disk has room and that the user may write there. "slipway doctor" checks both.',
    );
  }

  #enter(): Script {
    return lines(SAY, sh`cd ${path(this.settings.path)} || exit ${LOCK_LOST}`, this.lock.check);
  }

  async #ask(script: Script): Promise<string> {
    return this.check(await (await this.link.shell()).ask(script));
  }
}
