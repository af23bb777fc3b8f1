import * as z from 'zod';
import { lines, type Script, saying, sh, shellFile } from '../shell/quote.js';
import { STAMP, STOP_JOB } from '../shell/stop.js';
import changeText from './change.sh';
import { FLUSH } from './flush.js';
import jobText from './job.sh';
import lockText from './lock.sh';
import { originSchema, parseLine } from './record.js';

export const CHANGE = lines(FLUSH, shellFile(changeText));
const JOB = lines(STAMP, shellFile(jobText));
const LOCK = lines(CHANGE, JOB, STOP_JOB, shellFile<'holder'>(lockText));

/** The exit status of a script that finds its lock gone. */
export const LOCK_LOST = 75;

const holderSchema = z.object({ token: z.string(), command: z.string(), since: z.string(), origin: originSchema });

export type Holder = z.infer<typeof holderSchema>;

export function parseHolder(line: string): Holder | undefined {
  return parseLine(holderSchema, line);
}

export function describeHolder(holder: Holder | undefined): string {
  if (!holder) return 'an unknown run';
  const { origin, command, since } = holder;
  return `${origin.actor} (${command}, since ${since}${origin.run ? `, ${origin.run.url}` : ''})`;
}

export const SURVEY_LOCK = lines(LOCK, sh`survey_lock`);
export const BREAK_LOCK = lines(LOCK, sh`break_lock`);

/** The calls of lock.sh with which one run takes, keeps and frees the lock on one deploy path. */
export class Lock {
  readonly #entry: string;
  readonly #seconds: number;
  /** Scratch space for changes on the way to the new release. */
  readonly forward: string;
  /** Scratch space for putting back. */
  readonly back: string;
  /** Ends a script whose run no longer holds the lock. */
  readonly check: Script;

  constructor(
    readonly token: string,
    readonly lease: number,
  ) {
    this.#entry = `.slipway/lock/${token}`;
    this.#seconds = Math.ceil(lease / 1000);
    this.forward = `${this.#entry}/forward`;
    this.back = `${this.#entry}/back`;
    this.check = sh`[ -d ${this.#entry} ] || exit ${LOCK_LOST}`;
  }

  take(holder: Holder): Script {
    return lines(LOCK, sh`take_lock ${this.#entry} ${JSON.stringify(holder)} ${this.#seconds}`);
  }

  /** Says whether the lock is still this run's. */
  probe(): Script<'ours'> {
    return saying(sh`if [ -d ${this.#entry} ]; then say ours yes; fi`);
  }

  renew(): Script {
    return lines(LOCK, sh`renew_lock ${this.#entry} ${this.#seconds}`);
  }

  /** Starts a job, and defines `job_done`. */
  enrol(sudo: string | undefined): Script {
    return lines(JOB, sh`start_job ${this.#entry} ${LOCK_LOST} ${sudo ?? []}`);
  }

  turnRound(): Script {
    return lines(LOCK, sh`turn_round ${this.#entry}`);
  }

  free(): Script {
    return lines(LOCK, sh`free_lock ${this.#entry}`);
  }
}
