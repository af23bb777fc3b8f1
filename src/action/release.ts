import { activate } from '../commands/activate.js';
import { deploy } from '../commands/deploy.js';
import { prepare } from '../commands/prepare.js';
import { rollout } from '../commands/rollout.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Context } from '../engine/context.js';
import type { DeployOptions } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { stagesNamed, stagesUpTo } from '../engine/stage.js';
import { withMerges } from '../github/merge.js';
import { atCommit, withItsManifest } from '../github/source.js';
import { staleGate } from '../github/stale.js';
import type { Stage } from '../manifest/model.js';
import { heldBack, withBranch } from './occasion.js';
import type { Job } from './session.js';

export function optionsOf({ inputs, event, context, github }: Job): DeployOptions {
  const { release, nodes, shard, skip, dryRun, force } = inputs;
  const gate = force ? undefined : staleGate(context, github, event.upstream !== undefined);
  return { release, nodes, shard, skip, dryRun, gate };
}

/** With the input `pr`, the pull request is fetched, unless it is what is checked out. */
export function atPull<T>(job: Job, work: (job: Job) => Promise<T>): Promise<T> {
  const { commit } = job.event;
  return job.inputs.pr && commit ? atCommit(job, commit, work) : work(job);
}

/** Runs `deploy`, `prepare`, `activate` or `rollout` on what the job has checked out. */
export async function makeRelease(given: Job, names: readonly string[]): Promise<Outcome[]> {
  const { command, manifest } = given;
  const stagesIn = (context: Context) =>
    command === 'rollout' ? stagesUpTo(context, manifest, names[0]) : stagesNamed(context, manifest, names);
  const job = { ...given, context: await withBranch(given, stagesIn(given.context)) };

  const stages: Stage[] = [];
  const skipped: Outcome[] = [];
  for (const stage of stagesIn(job.context)) {
    const reason = heldBack(job, stage);
    if (reason) skipped.push(bareOutcome(stage.name, { reason }));
    else stages.push(stage);
  }
  const [first, ...rest] = stages;
  if (!first) return skipped;
  if (command === 'activate') return [await activate(job.context, first, optionsOf(job))];
  const outcomes = await withMerges(job, [first, ...rest], job.inputs, async (there, all) => {
    if (command === 'rollout' || all.length > 1) return rollout(there.context, all, optionsOf(there));
    return [await (command === 'prepare' ? prepare : deploy)(there.context, all[0], optionsOf(there))];
  });
  return [...outcomes, ...skipped];
}

/** Makes the release that the event means for these stages. */
export function release(job: Job, [stage, ...more]: readonly [Stage, ...Stage[]]): Promise<Outcome[]> {
  const { pull } = job.event;
  const work = (there: Job) =>
    makeRelease(
      there,
      [stage, ...more].map(({ name }) => name),
    );
  if (stage.mergeLabel === undefined) return atPull(job, work);
  const { branch } = job.context.checkout;
  if (!pull?.base || (branch !== undefined && branch !== pull.head.ref)) return work(job);
  // The checkout is the pull request's, which may not even belong in the merge.
  const base = stage.branches.includes(pull.base.ref) ? pull.base.ref : (stage.branches[0] ?? pull.base.ref);
  return withItsManifest(job, { branch: base, file: job.inputs.manifest }, work);
}
