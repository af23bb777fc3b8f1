import type { SlipwayError } from '../errors.js';
import type { Stage, Strings } from '../manifest/model.js';
import type { Timing } from '../report/events.js';

export interface ReleaseRef {
  readonly id: string;
  readonly commit?: string | undefined;
}

export interface NodeOutcome {
  /** The target's label. */
  readonly name: string;
  readonly host: string;
  readonly path: string;
  /** `attention`: it could not be put back, and what it serves is not known. */
  readonly status: 'switched' | 'prepared' | 'unchanged' | 'put-back' | 'removed' | 'attention';
  /** The release that is live on it now. */
  readonly release?: string | undefined;
  readonly sentFiles?: number | undefined;
  readonly sentBytes?: number | undefined;
}

/** How a run on one stage ended. A failure is an outcome too, so that it can be shown and recorded. */
export interface Outcome {
  readonly result: 'deployed' | 'prepared' | 'rolled-back' | 'removed' | 'skipped' | 'failed' | 'done';
  readonly stage: string;
  readonly url?: string | undefined;
  /** The release that the run made, or switched to, or tried to. */
  readonly release?: ReleaseRef | undefined;
  /** The release that was live when the run began. */
  readonly previous?: ReleaseRef | undefined;
  readonly deploymentId?: number | undefined;
  readonly nodes: readonly NodeOutcome[];
  readonly timeline: readonly Timing[];
  readonly captured: Strings;
  /** Why it was skipped. */
  readonly reason?: string | undefined;
  /** Why it failed. */
  readonly error?: SlipwayError | undefined;
}

export interface Attempt {
  readonly stage: Stage;
  readonly kind: 'deploy' | 'rollback';
  readonly release: ReleaseRef;
  readonly previous: ReleaseRef | undefined;
  readonly nodes: readonly string[];
  /** The Composer packages that follow the branch, with their commits. */
  readonly packages?: Strings | undefined;
  /** Whether `nodes` leaves out some of the stage. */
  readonly partial: boolean;
  readonly timeline: readonly Timing[];
}

/** Mirrors runs somewhere else. It never throws, and bounds its own waiting. */
export interface Recorder {
  /** Called under the lock, once the release is known. The run does not wait for it. */
  begin(attempt: Attempt): Recording;
}

export interface Recording {
  /** Resolves to the deployment's id, if one was made. */
  finish(outcome: Outcome): Promise<number | undefined>;
}
