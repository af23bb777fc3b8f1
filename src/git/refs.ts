import type { Strings } from '../strings.js';
import { askGit } from './ask.js';

/** What a checkout is asked where it is shallow, or has fetched no tags. A failure is an error. */
export interface Remote {
  findTag(commit: string, wanted: (tag: string) => boolean): Promise<string | undefined>;
  isOn(commit: string, branch: string): Promise<boolean>;
}

export async function hasCommit(cwd: string, name: string, env?: Strings): Promise<boolean> {
  return Boolean(await askGit(cwd, ['rev-parse', '--quiet', '--verify', `${name}^{commit}`], env));
}

/** Whether the checkout shows that `descendant` is the commit, or comes from it. */
export async function leadsTo(cwd: string, commit: string, descendant: string, env: Strings): Promise<boolean> {
  const known = (await hasCommit(cwd, commit, env)) && (await hasCommit(cwd, descendant, env));
  return known && Boolean(await askGit(cwd, ['merge-base', '--is-ancestor', commit, descendant], env));
}

export async function isOnBranch(cwd: string, commit: string, branch: string, env: Strings): Promise<boolean> {
  const refs = [`refs/heads/${branch}`, `refs/remotes/origin/${branch}`];
  return (await Promise.all(refs.map((ref) => leadsTo(cwd, commit, ref, env)))).includes(true);
}

export async function tagsOf(cwd: string, commit: string, env: Strings): Promise<string[]> {
  if (!(await hasCommit(cwd, commit, env))) return [];
  return (
    (await askGit(cwd, ['for-each-ref', '--points-at', commit, '--format=%(refname:strip=2)', 'refs/tags'], env)) ?? []
  );
}
