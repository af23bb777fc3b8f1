import type { Stages } from '../commands/command.js';
import { stagesFor } from '../commands/stages.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { atCommit, withItsManifest } from '../github/source.js';
import type { Stage } from '../manifest/model.js';
import { invoke } from './invoke.js';
import { heldBack, withBranch } from './occasion.js';
import type { Job } from './session.js';

/** With the input `pr`, the pull request is fetched, unless it is what is checked out. */
export function atPull<T>(job: Job, work: (job: Job) => Promise<T>): Promise<T> {
  const { commit } = job.event;
  return job.inputs.pr && commit ? atCommit(job, commit, work) : work(job);
}

/** Runs a command that makes a release on what the job has checked out, but for the stages that are held back. */
export async function makeRelease(given: Job, names: readonly string[]): Promise<Outcome[]> {
  const stagesIn = (job: Job) => stagesFor(job.command.stage ?? 'one', job, names);
  const job = { ...given, context: await withBranch(given, await stagesIn(given)) };

  const stages: Stage[] = [];
  const skipped: Outcome[] = [];
  for (const stage of await stagesIn(job)) {
    const reason = heldBack(job, stage);
    if (reason) skipped.push(bareOutcome(stage.name, { reason }));
    else stages.push(stage);
  }
  const [first, ...rest] = stages;
  return first ? [...(await invoke(job, { stages: [first, ...rest] })), ...skipped] : skipped;
}

/** Makes the release that the event means for these stages. */
export function release(job: Job, [stage, ...more]: Stages): Promise<Outcome[]> {
  const { pull } = job.event;
  const names = [stage, ...more].map(({ name }) => name);
  const work = (there: Job) => makeRelease(there, names);
  if (stage.mergeLabel === undefined) return atPull(job, work);
  const { branch } = job.context.checkout;
  if (!pull?.base || (branch !== undefined && branch !== pull.head.ref)) return work(job);
  // The checkout is the pull request's, which may not even belong in the merge.
  const base = stage.branches.includes(pull.base.ref) ? pull.base.ref : (stage.branches[0] ?? pull.base.ref);
  return withItsManifest(job, { branch: base, file: job.inputs.manifest }, work);
}
