import type { Target } from '../release/target.js';
import { lines, sh, shellFile } from '../shell/quote.js';
import assetsText from './assets.sh';

/** Lets each of these releases serve the assets of all. One whose folder is gone is passed over. */
export async function shareAssets(target: Target, releases: readonly string[], signal: AbortSignal): Promise<void> {
  const calls = target.settings.assets.map((folder) => sh`share_assets ${folder} ${releases}`);
  await target.work(lines(shellFile(assetsText), ...calls), { signal });
}
