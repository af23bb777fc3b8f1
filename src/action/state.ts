import { getState, saveState } from '@actions/core';
import type { Journal } from '../engine/progress.js';
import type { Entry } from '../github/entry.js';
import type { PreviewComment } from '../github/preview-comment.js';

/** What the post step has to finish, should the main step be killed now. */
export interface Leftovers {
  readonly journal: Journal;
  /** Deployments without their last status. */
  readonly entries: readonly Entry[];
  readonly comment: PreviewComment;
}

/** The runner hands the last value of each name to the post step. */
export function leave<Name extends keyof Leftovers>(name: Name, value: Leftovers[Name] | undefined): void {
  // Without the file, the toolkit would print the state to the log.
  if (process.env.GITHUB_STATE) saveState(name, value ?? '');
}

export function left<Name extends keyof Leftovers>(name: Name): Leftovers[Name] | undefined {
  const text = getState(name);
  return text ? JSON.parse(text) : undefined;
}
