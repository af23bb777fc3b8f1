import { SlipwayError } from '../../errors.js';
import { labels } from '../../release/all.js';
import type { ReleaseRecord } from '../../release/record.js';
import { before, type History, onEvery, type Surveyed, type Version, wasVerified } from './index.js';
import { isRepeat } from './version.js';

const DEPLOY_INSTEAD = 'Deploy the commit that you want instead. "slipway status" shows what the nodes have kept.';

/** Where a rollback leads: to the newest earlier version that is good on all. An app with nothing earlier is left out. */
export function earlier(history: History): Version {
  const earlierOn = (target: Surveyed) => history.good(target).find((release) => release !== history.liveOn(target));
  // An earlier release of the live version is the last resort.
  for (const isSame of [isRepeat, Object.is]) {
    const moves = (version: Version) => [...version].some(([target, one]) => !isSame(one, history.liveOn(target)));
    for (const targets of [history.targets, withoutNewApps(history, earlierOn)]) {
      for (const version of history.common(targets)) if (moves(version)) return version;
    }
  }
  const holder = history.targets.find(earlierOn);
  const release = holder && earlierOn(holder);
  if (!release) throw new SlipwayError('There is no earlier good release to roll back to.', DEPLOY_INSTEAD);
  const lacking = history.targets.filter((target) => !history.like(holder, release, target, history.good(target)));
  throw missing(release, lacking, 'No earlier good release is on every node.');
}

/** Good releases of other commits that lie between the live one and this version. Not every target has them. */
export function passedOver(history: History, version: Version): ReleaseRecord[] {
  return [...version].flatMap(([target, release]) => {
    const ends = [release, history.liveOn(target)].map((end) => end?.commit);
    return history.good(target).filter(({ sequence, commit }) => sequence > release.sequence && !ends.includes(commit));
  });
}

/** The newest earlier deploy of the live version, if going to this version passes over one. */
export function repeatPassedOver(history: History, version: Version): ReleaseRecord | undefined {
  const repeats = [...version].flatMap(([target, release]) => {
    const live = history.liveOn(target);
    return history
      .good(target)
      .filter((other) => other.sequence > release.sequence && other !== live && isRepeat(other, live));
  });
  return repeats.sort((a, b) => b.sequence - a.sequence)[0];
}

/**
 * The release with this id, or the newest one of this commit, if possible without uncommitted changes. It may be one
 * that was rolled back from.
 */
export function named(history: History, name: string): Version {
  const all = history.targets
    .flatMap((target) => history.records(target).map((release) => ({ target, release })))
    .sort((a, b) => b.release.sequence - a.release.sequence);
  const byId = all.filter(({ release }) => release.id === name);
  const byCommit = all.filter(({ release }) => name.length >= 4 && release.commit?.startsWith(name.toLowerCase()));
  if (byId.length === 0 && new Set(byCommit.map(({ release }) => release.commit)).size > 1) {
    throw new SlipwayError(`More than one commit starts with ${name}.`, 'Give more of it, or a release id.');
  }
  const clean = byCommit.filter(({ release }) => wasVerified(release) && !release.uncommitted);
  const matches = [byId, clean].find(({ length }) => length > 0) ?? byCommit;
  let refusal: SlipwayError | undefined;
  for (const state of ['good', 'rolled-back']) {
    for (const { target, release } of matches.filter((match) => match.release.state === state)) {
      const own = (other: Surveyed) => {
        const verified = history.kept(other).filter(wasVerified);
        const choices = [...verified.filter(({ id }) => id === release.id), ...history.good(other), ...verified];
        return history.like(target, release, other, choices);
      };
      const targets = withoutNewApps(history, (other) => own(other) ?? before(release, history.records(other))[0]);
      const version = onEvery(targets, own);
      if (version?.size) return version;
      const lacking = history.targets.filter((other) => !own(other));
      refusal ??= missing(release, lacking, 'Cannot roll back to it.');
    }
  }
  const passed = new Set(all.flatMap(({ release }) => (wasVerified(release) ? release.id : [])));
  throw (
    refusal ??
    new SlipwayError(
      matches[0]
        ? `Release ${matches[0].release.id} never passed verify.`
        : `No kept release has the id or commit "${name}".`,
      passed.size > 0 ? `Releases that passed verify: ${[...passed].join(', ')}.` : DEPLOY_INSTEAD,
    )
  );
}

/** An app is new if none of its targets reaches back that far, and pruning cannot be the reason. */
function withoutNewApps(history: History, reachesBack: (target: Surveyed) => unknown): Surveyed[] {
  const isOld = (target: Surveyed) =>
    reachesBack(target) || history.records(target).filter(wasVerified).length >= Math.max(target.settings.keep, 2);
  const apps = history.targets.filter(isOld).map(({ settings }) => settings.app);
  return history.targets.filter(({ settings }) => apps.includes(settings.app));
}

function missing({ id }: ReleaseRecord, lacking: readonly Surveyed[], consequence: string): SlipwayError {
  return new SlipwayError(
    `${lacking.length > 0 ? `Release ${id} is missing on ${labels(lacking)}. ` : ''}${consequence}`,
    'Deploy the commit that you want, which reaches every node, or leave some nodes out with --nodes.',
  );
}
