import { SlipwayError } from '../../errors.js';
import type { Target } from '../../release/target.js';
import type { Job } from '../../shell/job.js';
import { prefixPath } from '../../shell/prefix-path.js';
import { lines, type Script, sh, shellFile } from '../../shell/quote.js';
import cacheText from './cache.sh';

const MISSING = 127;
const REFUSED = 69;

/** Goes after a command that talks to the repository, to tell its failure from one of the disk. */
export const OR_REFUSED = sh`|| exit ${REFUSED}`;

export const CACHE = shellFile(cacheText);

/** git or svn on one node. */
export class Client {
  constructor(
    private readonly program: 'git' | 'svn',
    private readonly target: Target,
    private readonly signal: AbortSignal,
    /** Why the repository could not be read, and what to do. */
    private readonly refusal: readonly [message: string, remedy: string],
  ) {}

  /** Runs a script that changes nothing. It needs neither the lock nor the deploy path. */
  async ask(script: Script): Promise<string> {
    return this.target.stream(this.#whole(script), { signal: this.signal, lock: 'outside' }, (job) => this.#read(job));
  }

  /** Runs a script in the deploy path, under the lock. */
  work(script: Script): Promise<string> {
    return this.target.stream(this.#whole(script), { signal: this.signal }, (job) => this.#read(job));
  }

  #whole(script: Script): Script {
    return lines(
      prefixPath(this.target.settings.pathPrefix),
      sh`set -e; command -v ${this.program} >/dev/null || exit ${MISSING}`,
      script,
    );
  }

  async #read(job: Job): Promise<string> {
    const [stdout, stderr] = await Promise.all([job.stdout.text(), job.stderr.tail()]);
    const status = await job.exit;
    if (status === MISSING) {
      throw new SlipwayError(`${this.program} is not installed.`, 'Install it, or add its folder to path-prefix.');
    }
    if (status === REFUSED) throw new SlipwayError(`${this.refusal[0]}\n${stderr.trim()}`.trim(), this.refusal[1]);
    if (status !== 0) throw this.target.failure({ status, stdout, stderr });
    return stdout;
  }
}

export function nothingToDeploy(revision: string, folder: string): SlipwayError {
  return new SlipwayError(
    `${revision} has no files to deploy${folder ? ` in ${folder}` : ''}.`,
    'Check source, which names a folder of the repository, and exclude.',
  );
}
