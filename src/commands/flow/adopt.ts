import { findSharedLinks, planAdoption, REMOVE_EMPTY_CURRENT, unlistedShared } from '../../release/adopt.js';
import type { Site } from '../../release/site.js';
import type { Run } from './run.js';

/** Takes over what another tool left in a deploy path, without changing what is served. */
export async function adopt(run: Run, site: Site): Promise<void> {
  const { reporter } = run.context;
  const { facts, links } = site.state;
  if (facts.get('empty') === 'current') {
    await run.act(
      [site],
      () => 'remove the empty folder current',
      () => site.change(REMOVE_EMPTY_CURRENT),
    );
  }
  const adoption = planAdoption(site.state, site.lock.forward);
  if (!adoption) {
    if (!links.current || links.current.release) return;
    const why = `current leads to ${links.current.text}, which is not a folder directly under releases/`;
    reporter.warn(`${why}. A rollback cannot return to it.`, site.label);
    return;
  }

  const unlisted = unlistedShared(await site.look(findSharedLinks(adoption.release)), site.target.shared).sort();
  if (unlisted.length > 0) {
    const warning =
      'The live release has links into shared/ that new releases will lack. To keep them, list under "shared"';
    reporter.warn(`${warning}: ${unlisted.join(', ')}`, site.label);
  }
  const what = `over the live release ${adoption.release}, which Slipway did not make`;
  await run.act(
    [site],
    () => `take ${what}`,
    async () => {
      await site.change(adoption.script);
      reporter.info(`Took ${what}.`, site.label);
    },
  );
  site.state = adoption.state;
}
