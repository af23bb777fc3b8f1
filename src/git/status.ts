import { resolve } from 'node:path';
import type { Strings } from '../strings.js';
import { askGit } from './ask.js';

/** A file that was edited, added or deleted since the last commit. */
export interface Edit {
  /** Absolute. */
  readonly path: string;
  readonly untracked: boolean;
}

async function askForPaths(cwd: string, args: readonly string[], env: Strings): Promise<string[]> {
  const lines = await askGit(cwd, args, { ...env, GIT_OPTIONAL_LOCKS: '0' });
  return (lines ?? []).join('\n').split('\0').filter(Boolean);
}

/** How the checkout that holds this folder differs from its commit. What git ignores is not listed. */
export async function editsIn(cwd: string, env: Strings): Promise<Edit[]> {
  const [up, entries] = await Promise.all([
    askGit(cwd, ['rev-parse', '--show-cdup'], env),
    askForPaths(cwd, ['status', '-z', '--porcelain', '--no-renames', '--untracked-files=all'], env),
  ]);
  return entries.map((entry) => ({
    path: resolve(cwd, up?.[0] ?? '.', entry.slice(3)),
    untracked: entry.startsWith('??'),
  }));
}

/** Whether git ignores this whole folder, as it does the output of a build. */
export async function isIgnored(folder: string, env: Strings): Promise<boolean> {
  return Boolean(await askGit(folder, ['check-ignore', '--quiet', '.'], env).catch(() => undefined));
}

/** What git ignores in a folder, as `ls-files` lists it with these arguments. Nothing if it ignores the folder itself. */
export async function ignoredIn(folder: string, args: readonly string[], env: Strings): Promise<string[]> {
  if (await isIgnored(folder, env)) return [];
  const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', ...args];
  return askForPaths(folder, list, { ...env, GIT_LITERAL_PATHSPECS: '1' }).catch(() => []);
}
