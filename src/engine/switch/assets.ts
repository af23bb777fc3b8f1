import { shareAssets } from '../../processes/assets.js';
import { onAll } from '../../release/all.js';
import { liveId } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import type { Run } from '../run.js';

/** The release to come, and those that a browser may have loaded a page from. One that is only prepared is not yet public. */
function releasesOn({ progress }: Run, target: Target): string[] {
  const { records, folders } = target.state;
  const shown = records.filter(({ state }) => ['good', 'rolled-back', 'switching'].includes(state)).reverse();
  const ids = [liveId(target.state) ?? [], shown.map(({ id }) => id)].flat().filter((id) => folders.includes(id));
  return [...new Set([progress.moveOf(target).release.id, ...ids])];
}

/** Lets every kept release serve the `assets` of all, and of none that has been pruned. */
export function lendAssets(run: Run): Promise<void> {
  const targets = run.moving.filter(({ settings }) => settings.assets.length > 0);
  const describe = ({ settings }: Target) => `link ${settings.assets.join(', ')} between the kept releases`;
  return run.act(targets, describe, () =>
    onAll(targets, (target) => shareAssets(target, releasesOn(run, target), run.context.signal)),
  );
}
