import { execFile } from 'node:child_process';
import type { Strings } from '../strings.js';

/** The lines that git prints in a folder of this machine. Nothing if it fails, or is not installed. */
export function askGit(cwd: string, args: readonly string[], env?: Strings): Promise<string[] | undefined> {
  return new Promise((resolve) => {
    execFile('git', args, { cwd, env }, (error, stdout) =>
      resolve(error ? undefined : stdout.split('\n').filter(Boolean)),
    );
  });
}
