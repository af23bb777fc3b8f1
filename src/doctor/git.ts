import { runGit } from '../git/run.js';
import type { Strings } from '../manifest/model.js';

/** Milliseconds for `git ls-remote`, the only command here that uses the network. */
const REMOTE_TIMEOUT = 15_000;

/** Resolves to the output, or to `undefined` if git fails or is not installed. */
export type Git = (folder: string, ...args: string[]) => Promise<string | undefined>;

/** A git that neither refreshes the index nor asks for a password. */
export function readOnlyGit(environment: Strings, signal: AbortSignal): Git {
  return async (cwd, ...args) => {
    const limit = args[0] === 'ls-remote' ? AbortSignal.timeout(REMOTE_TIMEOUT) : signal;
    const { ok, stdout } = await runGit(cwd, args, environment, AbortSignal.any([signal, limit]));
    signal.throwIfAborted();
    return ok && !limit.aborted ? stdout.trimEnd() : undefined;
  };
}
