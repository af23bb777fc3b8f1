import { SlipwayError } from '../../errors.js';
import type { ReleaseRecord } from '../../release/record.js';
import { type History, onEvery, type Surveyed, type Version, wasVerified } from './index.js';

/** Where `activate` leads: to what `next` names, which every target must have waiting, or live already. */
export function waiting(history: History, id: string | undefined): { release: ReleaseRecord; version: Version } {
  const nextOn = (target: Surveyed) =>
    history
      .kept(target)
      .find(({ id, state }) => id === target.found.links.next?.release && state !== 'preparing' && state !== 'failed');
  const holders = history.targets.filter(nextOn);
  const holder = holders.find((target) => nextOn(target)?.id === id) ?? holders[0];
  const release = holder && nextOn(holder);
  if (!release) throw new SlipwayError('No release is prepared, and none was rolled back from.', 'Run prepare first.');

  const own = (target: Surveyed) => {
    const live = history.liveOn(target);
    // Releases that were only prepared are told apart by their ids, as each may have phases left.
    const choices = [nextOn(target), live?.state === 'good' ? live : undefined].flatMap((record) =>
      record && (record.id === release.id || wasVerified(release)) ? record : [],
    );
    // Apps may come from different repositories, but one app is the same commit everywhere.
    const peer = holders.find(({ settings }) => settings.app === target.settings.app) ?? holder;
    const record = history.like(holder, release, target, choices);
    if (!record || (record === nextOn(target) && record.commit !== nextOn(peer)?.commit)) return undefined;
    // Shards count by their own nodes alone, so the release gets its place in the stage's order only now.
    return record.state === 'prepared' ? { ...record, resume: undefined, sequence: history.nextSequence } : record;
  };
  const version = (id ?? release.id) === release.id ? onEvery(history.targets, own) : undefined;
  if (version) return { release, version };
  const views = history.targets.map((target) => {
    const { id = 'none', commit } = nextOn(target) ?? {};
    return `${target.label} has ${id}${commit ? ` (commit ${commit.slice(0, 7)})` : ''}`;
  });
  throw new SlipwayError(
    `Not every node has release ${id ?? release.id} prepared, from one commit: ${views.join(', ')}.`,
    wasVerified(release)
      ? 'It was live on some nodes only. Name those with --nodes, or deploy it again.'
      : 'Run prepare again, for all nodes or for the shards that are behind.',
  );
}
