import { explain } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { tryOnAll } from '../release/all.js';
import { fewNames, findDrift } from '../release/drift.js';
import { liveId, recordOf } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { count } from '../report/plain.js';
import type { Context } from './context.js';
import type { History, Version } from './history/index.js';
import { passedOver, repeatPassedOver } from './history/rollback.js';

/** Names the releases that a rollback to this version goes past, and how to reach them. */
export function namePassedOver({ reporter }: Context, stage: Stage, history: History, version: Version): void {
  const commits = [...new Set(passedOver(history, version).map(({ commit }) => commit?.slice(0, 7)))];
  if (commits.length > 0) {
    reporter.warn(
      `This passes over commit ${commits.join(', ')}, which not every node has from one build. To go there, use --to with --nodes.`,
    );
  }
  const repeat = repeatPassedOver(history, version);
  if (repeat) {
    reporter.warn(
      `This passes over ${repeat.id}, an earlier deploy of the live commit. Its uploads and variables may differ. To undo only the last deploy, run: slipway rollback ${stage.name} --to ${repeat.id}`,
    );
  }
}

/** Names the site's data that a rollback takes offline. It comes after the switch, so that it never delays one. */
export async function nameDataLeftBehind(
  { reporter, signal }: Context,
  targets: readonly Target[],
  version: Version,
): Promise<void> {
  const name = async (target: Target) => {
    const release = version.get(target);
    const left = liveId(target.found);
    if (!release || left === undefined || left === release.id) return;
    const unshared =
      recordOf(target.found, left)?.shared?.filter((path) => release.shared?.includes(path) === false) ?? [];
    const missed = unshared.filter((path) => !release.shared?.some((folder) => path.startsWith(`${folder}/`)));
    if (missed.length > 0) {
      reporter.warn(
        `${release.id} was made before ${missed.join(', ')} became shared, so it does not see what shared/ holds there.`,
        target.label,
      );
    }
    const paths = (await findDrift(target, signal)).map(({ path }) => path);
    if (paths.length === 0) return;
    reporter.warn(
      `${release.id} lacks what was written into ${left} on the node (${count(paths.length, 'file')}): ${fewNames(paths)}. It stays in ${target.found.root}/releases/${left}. Copy what the site needs, and list it under shared.`,
      target.label,
    );
  };
  await tryOnAll(targets, name, ({ label }, error) =>
    reporter.warn(`Could not look for files that the rollback leaves behind. ${explain(error)}`, label),
  );
}
