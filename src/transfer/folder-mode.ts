import type { NodeState } from '../release/survey.js';

/**
 * A folder's mode on a node. It keeps an inherited setgid bit, and a group that may write to the deploy path may also
 * write to the folders that it can read, or none of its members could prune another's release.
 */
export function folderMode(mode: number, { facts }: NodeState): number {
  const shared = facts.get('umask')?.endsWith('g+w') && (mode & 0o050) === 0o050;
  return mode | (facts.get('setgid') ? 0o2000 : 0) | (shared ? 0o020 : 0);
}

export function umaskFor(mode: number): string {
  return (~mode & 0o777).toString(8);
}
