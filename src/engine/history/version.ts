import type { ReleaseRecord } from '../../release/record.js';

/**
 * Whether two releases hold the same code. Those of one commit and one source do, whatever their ids. So do those of
 * one id, as shards build the same commit into different bytes.
 */
export function sameVersion(a: ReleaseRecord, b: ReleaseRecord, sameApp = true): boolean {
  // Apps have different sources, and may come from different repositories.
  if (a.commit !== b.commit) return !sameApp && a.id === b.id;
  if (a.id === b.id) return true;
  // Other tools name a release node by node. Those that were taken over together count as one.
  if (a.adopted && b.adopted && a.sequence === b.sequence) return true;
  return sameApp && a.source && b.source ? a.source === b.source : a.commit !== undefined;
}

/** Whether going from one to the other would change nothing that the commit decides, as after a job that was run again. */
export function isRepeat(a: ReleaseRecord, b: ReleaseRecord | undefined): boolean {
  return a === b || (b?.state === 'good' && a.commit !== undefined && sameVersion(a, b));
}
