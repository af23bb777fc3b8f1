import { createHash } from 'node:crypto';
import { lines, sh, shellFile } from '../shell/quote.js';
import assetsText from './assets.sh';
import { LISTING } from './listing.js';
import type { Target } from './target.js';

/** The ids of the releases that lend their assets. */
export interface Lending {
  /** Those that may be served from during the run, with the run's own release first. */
  readonly borrowers: readonly string[];
  /** Those that only lend. */
  readonly others: readonly string[];
}

/**
 * Lets each borrower serve the assets of all these releases, and of no other. Resolves to the lent files that have been
 * written to since the run's first call.
 */
export async function shareAssets(
  target: Target,
  { borrowers, others }: Lending,
  { signal, sparesReserve }: { signal: AbortSignal; sparesReserve: boolean },
): Promise<readonly string[]> {
  const calls = target.settings.assets.map((folder) => {
    const name = createHash('sha256').update(folder).digest('hex').slice(0, 12);
    return sh`lend_assets ${[folder, name, borrowers.join('\n'), others.join('\n')]}`;
  });
  const script = lines(
    // A run gives up the reserve when the disk is full. That room is for the switch, and links would use it up.
    sparesReserve && sh`[ -s .slipway/reserve ] || { echo 'The disk is full.' >&2; exit 1; }`,
    LISTING,
    shellFile<'written'>(assetsText),
    sh`detect_stamps; scratch=$PWD/${target.lock.forward}`,
    ...calls,
    sh`true > "$scratch/lent"`,
  );
  return (await target.job(script, { signal })).all('written');
}
