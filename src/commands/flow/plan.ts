import { SlipwayError } from '../../errors.js';
import { onAll } from '../../release/all.js';
import { planAdvance } from '../../release/move.js';
import { newReleaseId } from '../../release/record.js';
import type { Site } from '../../release/site.js';
import { liveId, recordOf } from '../../release/survey.js';
import { baseContexts } from '../../tasks/contexts.js';
import type { Revision } from '../../transfer/method.js';
import type { Shipment } from '../../transfer/shipment.js';
import { checkBranch } from '../options.js';
import type { ReleaseRef } from '../outcome.js';
import type { Run } from './run.js';

export function revisionOf(run: Run, shipment: Shipment, site: Site): Promise<Revision | undefined> {
  const { reporter, signal } = run.context;
  return shipment.revision({ site, contexts: baseContexts(run.scope(), site), reporter, signal });
}

/** An id may be used again only to retry a release that never went live. */
function checkUnused({ state }: Site, id: string): void {
  const record = recordOf(state, id);
  const retry = record && liveId(state) !== id && record.state !== 'good' && record.state !== 'rolled-back';
  if (retry || !(record || state.folders.includes(id))) return;
  throw new SlipwayError(`There is already a release ${id}.`, 'Give another id, or none.');
}

/** Names the new release, and plans each target's way to it and back. */
export async function planRelease(run: Run, shipment: Shipment, wanted: string | undefined): Promise<ReleaseRef> {
  const { checkout, origin } = run.context;
  const { history, sites } = run;
  const fetched = await onAll(sites, (site) => revisionOf(run, shipment, site));
  const revisions = fetched.map((revision) => revision ?? { commit: checkout.sha, branch: checkout.branch });
  for (const { branch } of revisions) checkBranch(run.stage, branch);

  const now = new Date();
  const id = wanted ?? newReleaseId(now, revisions[0]?.commit, history.namesInUse);
  await onAll(sites, async (site) => checkUnused(site, id));
  const common = {
    id,
    sequence: history.nextSequence,
    state: 'preparing',
    created: now.toISOString(),
    origin,
  } as const;
  for (const [index, site] of sites.entries()) {
    const record = { ...common, commit: revisions[index]?.commit, branch: revisions[index]?.branch };
    const advance = {
      release: record,
      ifFailed: { ...record, state: 'failed' as const },
      mend: run.brief.command !== 'prepare',
    };
    run.progress.of(site).move = planAdvance(site, history, advance);
  }
  return { id, commit: revisions[0]?.commit };
}
