import { explain, type SlipwayError } from '../../errors.js';
import { onAll, tryOnAll } from '../../release/all.js';
import { type Lending, shareAssets } from '../../release/assets.js';
import { fewNames } from '../../release/drift.js';
import { liveId } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import { wasVerified } from '../history/index.js';
import type { Run } from '../run.js';

/** A release lends if a browser may have loaded a page from it. One that is only prepared is not yet public. */
function lendingOn({ progress }: Run, target: Target, leaving: readonly string[]): Lending {
  const { records, folders } = target.found;
  const { release, backTo } = progress.moveOf(target);
  const stays = (id: string | undefined): id is string => !!id && folders.includes(id) && !leaving.includes(id);
  const borrowers = [...new Set([release.id, ...[liveId(target.found), backTo].filter(stays)])];
  const shown = records.filter((record) => wasVerified(record) || record.state === 'switching').map(({ id }) => id);
  return { borrowers, others: shown.filter((id) => stays(id) && !borrowers.includes(id)) };
}

/**
 * Lets the run's release, and the one that it replaces, serve the `assets` of every kept release. `leaving` names those
 * that are about to be pruned.
 */
export function lendAssets(run: Run, leaving: (target: Target) => string[] = () => []): Promise<void> {
  const { reporter, signal } = run.context;
  const targets = run.moving.filter(({ settings }) => settings.assets.length > 0);
  const describe = ({ settings }: Target) => `link ${settings.assets.join(', ')} between the kept releases`;
  const isRollback = run.command.kind === 'rollback';
  const lend = async (target: Target) => {
    const lending = lendingOn(run, target, leaving(target));
    const written = await shareAssets(target, lending, { signal, sparesReserve: isRollback });
    if (written.length === 0) return;
    reporter.warn(
      `A hook wrote ${fewNames(written)} through a link, and so changed the older release that lent it. This release now has its own. Write such files before the switch phase.`,
      target.label,
    );
  };
  const warn = ({ label }: Target, error: SlipwayError) =>
    reporter.warn(`Could not link the assets of other releases. ${explain(error)}`, label);
  // A rollback must work on a full disk, and a release that is verified stays live.
  const mayFail = isRollback || run.progress.state === 'verified';
  return run.act(targets, describe, () => (mayFail ? tryOnAll(targets, lend, warn) : onAll(targets, lend)));
}
