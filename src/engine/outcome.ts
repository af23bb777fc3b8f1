import type { SlipwayError } from '../errors.js';
import type { Merged } from '../git/checkout.js';
import type { Phase, Stage, Strings } from '../manifest/model.js';
import type { Timing } from '../report/events.js';

export interface ReleaseRef {
  readonly id: string;
  readonly commit?: string | undefined;
  readonly merged?: Merged[] | undefined;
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

/** How a new release differs from the live one, on any node. With several apps, a path starts with its app's name. */
export interface Changes {
  /** Newest first, as `subject (author, commit)`. */
  readonly commits: readonly string[];
  /** How many that list leaves out. */
  readonly moreCommits: number;
  /** Whether the next three lists are known. */
  readonly compared: boolean;
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
  /** What the site or a person wrote into the live release. */
  readonly drifted: readonly string[];
  /** The added files that lie under `migrations`. */
  readonly migrations: readonly string[];
  /** The size of what is added or changed, for all nodes together, before compression. */
  readonly bytes: number;
}

/** How a run on one stage ended. A failure is an outcome too, so that it can be shown and recorded. */
export interface Outcome {
  readonly result: 'deployed' | 'prepared' | 'rolled-back' | 'restarted' | 'removed' | 'skipped' | 'failed' | 'done';
  readonly stage: string;
  readonly url?: string | undefined;
  /** The release that the run made, or switched to, or tried to. */
  readonly release?: ReleaseRef | undefined;
  /** The release that was live when the run began. */
  readonly previous?: ReleaseRef | undefined;
  readonly deploymentId?: number | undefined;
  readonly changes?: Changes | undefined;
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
  /** A phase is about to begin. */
  enter?(phase: Phase): void;
  /** For a build that has moved the checkout to another commit. */
  amend?(release: ReleaseRef): void;
  /** Resolves to the deployment's id, if one was made. */
  finish(outcome: Outcome): Promise<number | undefined>;
}
