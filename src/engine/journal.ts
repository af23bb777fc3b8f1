import type { PullRequest } from '../manifest/model.js';
import type { Move } from '../release/move.js';
import type { ReleaseRef } from './outcome.js';

/** What a later process needs to finish a run that was killed. Plain JSON, and free of secrets. */
export interface Journal {
  readonly stage: string;
  /** For a preview. Its path may hold the branch, which the event of a sweep does not give. */
  readonly pull?: PullRequest | undefined;
  readonly kind: 'deploy' | 'rollback' | 'teardown' | 'run';
  /** Names the run's entries in the locks. */
  readonly token: string;
  /** `running`: to be put back. `verified`: to be kept. `over`: it has failed, or needs only unlocking. */
  readonly progress: 'running' | 'verified' | 'over';
  readonly release: ReleaseRef | undefined;
  readonly previous: ReleaseRef | undefined;
  /** The distinct moves. Most targets have the same one, and a runner keeps this in an environment variable. */
  readonly moves: readonly Move[];
  /** By label: the place of its move in `moves` (-1 for none), and how far it got. */
  readonly targets: Readonly<Record<string, readonly [move: number, reached: Reached]>>;
}

/** The furthest that a run may have got on one target. Each includes those before it. */
export const REACHED = ['locked', 'opened', 'filled', 'switching', 'switched'] as const;

export type Reached = (typeof REACHED)[number];
