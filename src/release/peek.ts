import { type JobOptions, runJob } from '../shell/job.js';
import { lines, type Script } from '../shell/quote.js';
import { visit } from './deploy-path.js';
import type { Target } from './target.js';

/** Runs a script that changes nothing but may take long, in the deploy path if there is one. It needs no lock. */
export async function peek(target: Target, script: Script, options: JobOptions): Promise<Buffer> {
  return runJob(await target.link.shell(), lines(visit(target.settings.path), script), options, async (job) => {
    const [stdout, stderr] = await Promise.all([job.stdout.bytes(), job.stderr.tail()]);
    target.check({ status: await job.exit, stdout: '', stderr });
    return stdout;
  });
}
