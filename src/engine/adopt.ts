import { findSharedLinks, planAdoption, REMOVE_EMPTY_CURRENT, unlistedShared } from '../release/adopt.js';
import type { Target } from '../release/target.js';
import type { Reporter } from '../report/reporter.js';

/** Takes over what another tool left in a deploy path, without changing what is served. */
export async function adopt(reporter: Reporter, target: Target): Promise<void> {
  const { facts, links } = target.found;
  if (facts.get('empty') === 'current') {
    if (target.dryRun) reporter.info('Would remove the empty folder current.', target.label);
    await target.change(REMOVE_EMPTY_CURRENT);
  }
  const adoption = planAdoption(target.found, target.lock.forward);
  if (!adoption) {
    if (!links.current || links.current.release) return;
    const why = `current leads to ${links.current.text}, which is not a folder directly under releases/`;
    reporter.warn(`${why}. A rollback cannot return to it.`, target.label);
    return;
  }

  const unlisted = unlistedShared(await target.look(findSharedLinks(adoption.release)), target.settings.shared).sort();
  if (unlisted.length > 0) {
    const warning =
      'The live release has links into shared/ that new releases will lack. To keep them, list under "shared"';
    reporter.warn(`${warning}: ${unlisted.join(', ')}`, target.label);
  }
  const what = `over the live release ${adoption.release}, which Slipway did not make`;
  await target.change(adoption.script);
  reporter.info(`${target.dryRun ? 'Would take' : 'Took'} ${what}.`, target.label);
  target.found = adoption.state;
}
