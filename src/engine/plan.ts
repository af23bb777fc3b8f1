import { SlipwayError } from '../errors.js';
import { onAll } from '../release/all.js';
import { planAdvance } from '../release/move.js';
import { newReleaseId } from '../release/record.js';
import { liveId, recordOf } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { baseContexts } from '../tasks/contexts.js';
import type { Revision } from '../transfer/method.js';
import type { Transfers } from '../transfer/transfers.js';
import { checkBranch } from './options.js';
import type { ReleaseRef } from './outcome.js';
import type { Run } from './run.js';

export function revisionOf(run: Run, transfers: Transfers, target: Target): Promise<Revision | undefined> {
  const { reporter, signal } = run.context;
  return transfers.revision({ target, contexts: baseContexts(run.scope(), target), reporter, signal });
}

/** An id may be used again only to retry a release that never went live. */
function checkUnused({ state }: Target, id: string): void {
  const record = recordOf(state, id);
  const retry = record && liveId(state) !== id && record.state !== 'good' && record.state !== 'rolled-back';
  if (retry || !(record || state.folders.includes(id))) return;
  throw new SlipwayError(`There is already a release ${id}.`, 'Give another id, or none.');
}

/** Names the new release, and plans each target's way to it and back. */
export async function planRelease(run: Run, transfers: Transfers, wanted: string | undefined): Promise<ReleaseRef> {
  const { checkout, origin } = run.context;
  const { history, targets } = run;
  const fetched = await onAll(targets, (target) => revisionOf(run, transfers, target));
  const revisions = fetched.map((revision) => revision ?? { commit: checkout.sha, branch: checkout.branch });
  for (const { branch } of revisions) checkBranch(run.stage, branch);

  const now = new Date();
  const id = wanted ?? newReleaseId(now, revisions[0]?.commit, history.namesInUse);
  await onAll(targets, async (target) => checkUnused(target, id));
  const common = {
    id,
    sequence: history.nextSequence,
    state: 'preparing',
    created: now.toISOString(),
    origin,
  } as const;
  for (const [index, target] of targets.entries()) {
    const record = { ...common, commit: revisions[index]?.commit, branch: revisions[index]?.branch };
    const advance = {
      release: record,
      ifFailed: { ...record, state: 'failed' as const },
      mend: run.brief.command !== 'prepare',
    };
    run.progress.of(target).move = planAdvance(target, history, advance);
  }
  return { id, commit: revisions[0]?.commit };
}
