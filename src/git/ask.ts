import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { getExecOutput } from '@actions/exec';
import { messageOf, SlipwayError } from '../errors.js';
import type { Strings } from '../strings.js';

/** The top of the checkout that holds a folder, whether or not git can read it. */
export function rootOf(folder: string): string | undefined {
  const entry = join(folder, '.git');
  if (existsSync(join(entry, 'objects')) || (existsSync(entry) && statSync(entry).isFile())) return folder;
  return dirname(folder) === folder ? undefined : rootOf(dirname(folder));
}

/**
 * In a container job the workspace has another owner, so git will not look for a repository there. It does read one
 * that is named, and in every version: `-c safe.directory` needs 2.38.
 */
export function trusting(cwd: string, { GITHUB_WORKSPACE: workspace }: Strings): string[] {
  const root = workspace && rootOf(cwd);
  const own = root && `${root}${sep}`.startsWith(`${resolve(workspace)}${sep}`);
  return own ? [`--git-dir=${join(root, '.git')}`, `--work-tree=${root}`] : [];
}

export function gitFailure(cwd: string, args: readonly string[], said: string): SlipwayError {
  return new SlipwayError(`"git ${args[0]}" failed in ${cwd}:\n${said.trim()}`, 'Mend that, and run this again.');
}

/**
 * The lines that a short git command prints in a folder of this machine. `undefined` where git's answer is no, or the
 * folder is in no checkout. Any other failure is an error.
 */
export async function askGit(
  cwd: string,
  args: readonly string[],
  env = process.env as Strings,
): Promise<string[] | undefined> {
  if (!env.GIT_DIR && !rootOf(cwd)) return undefined;
  const options = { cwd, env, silent: true, ignoreReturnCode: true };
  const { exitCode, stdout, stderr } = await getExecOutput('git', [...trusting(cwd, env), ...args], options).catch(
    (error) => {
      const cause = messageOf(error).split('. ')[0];
      throw new SlipwayError(`${cwd} is in a git checkout, but git did not start: ${cause}.`, 'Install git.');
    },
  );
  if (exitCode === 0) return stdout.split('\n').filter(Boolean);
  if (exitCode === 1 && !/^(error|fatal):/m.test(stderr)) return undefined;
  throw gitFailure(cwd, args, stderr || `It ended with status ${exitCode}.`);
}
