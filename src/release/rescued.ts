import { bytes } from '../report/plain.js';
import { saying, sh } from '../shell/quote.js';
import type { Facts } from './reply.js';
import type { Target } from './target.js';

/** Run in the deploy path. */
export const MEASURE_RESCUED = saying<'rescued-size'>(sh`
  for rescued in .slipway/rescued/*; do
    if [ -e "$rescued" ]; then say rescued-size "$(du -sk .slipway/rescued 2>/dev/null)"; fi
    break
  done`);

/** The space that rescued files take, in bytes. Nothing if there are none. */
export function rescuedSize(facts: Facts<'rescued-size'>): number | undefined {
  const size = facts.get('rescued-size');
  return size === undefined ? undefined : (Number.parseInt(size, 10) || 0) * 1024;
}

/** Asked beside the survey, it costs no round trip. */
export async function measureRescued(target: Target): Promise<number | undefined> {
  return rescuedSize(await target.look(MEASURE_RESCUED));
}

export function describeRescued(root: string, size: number): string {
  return `${root}/.slipway/rescued holds ${bytes(size)} of files from pruned releases, which Slipway never deletes.`;
}
