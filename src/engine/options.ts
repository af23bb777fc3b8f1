import { InputError } from '../errors.js';
import type { Stage, TargetSettings } from '../manifest/model.js';
import { unknown } from '../manifest/suggest.js';
import { RELEASE_ID, type ReleaseRecord } from '../release/record.js';
import type { Target } from '../release/target.js';

export interface Options {
  /** Node names and roles, as a list or separated by commas or spaces. Narrows the run to those nodes. */
  readonly nodes?: string | readonly string[] | undefined;
  readonly dryRun?: boolean | undefined;
  /** The names of tasks to leave out. */
  readonly skip?: readonly string[] | undefined;
}

export interface DeployOptions extends Options {
  /** The release's id. Made from the time and the commit unless given. */
  readonly release?: string | undefined;
  /** `i/n`, for `prepare`: this run takes every nth node, starting with the ith. */
  readonly shard?: string | undefined;
  /** Whether an earlier stage, or an earlier try, may have made this release live on all these nodes. */
  readonly inRollout?: boolean | undefined;
  /** Runs under the lock, before anything changes. A string skips the run, and is the reason. */
  readonly gate?: ((live: readonly ReleaseRecord[]) => Promise<string | undefined>) | undefined;
  /** Runs for each target before each try for its lock, when Slipway has made nothing there yet. */
  readonly claim?: ((target: Target) => Promise<void>) | undefined;
}

function named(stage: Stage, wanted: Options['nodes']): readonly TargetSettings[] {
  const words = [wanted ?? []].flat().flatMap((text) => text.split(/[\s,]+/).filter(Boolean));
  if (words.length === 0) return stage.targets;
  const answersTo = ({ node }: TargetSettings) => [node.name, ...node.roles];
  const known = [...new Set(stage.targets.flatMap(answersTo))];
  const stray = words.find((word) => !known.includes(word));
  if (stray) throw new InputError(unknown('node or role', stray, known), `${stage.name} has ${known.join(', ')}.`);
  return stage.targets.filter((target) => answersTo(target).some((name) => words.includes(name)));
}

export function targetsFor(stage: Stage, { nodes, shard }: DeployOptions): readonly TargetSettings[] {
  const targets = named(stage, nodes);
  if (!shard) return targets;
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(shard.trim())?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) {
    throw new InputError(`"${shard}" is not a shard.`, 'Write it as i/n and count from 1: 1/3, 2/3 and 3/3.');
  }
  const all = [...new Set(targets.map(({ node }) => node))];
  return targets.filter(({ node }) => all.indexOf(node) % total === index - 1);
}

export function checkRelease(
  { release, shard }: DeployOptions,
  command: { name: string; onlyPrepares?: boolean },
): void {
  if (release !== undefined && !RELEASE_ID.test(release)) {
    throw new InputError(
      `"${release}" cannot be a release id.`,
      'Use up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or digit.',
    );
  }
  if (shard && !command.onlyPrepares) {
    throw new InputError(`${command.name} cannot be sharded.`, 'Run prepare for each shard, then activate once.');
  }
  if (shard && !release) {
    throw new InputError(
      'Shards need a release id in common.',
      'Give each the same release. In a workflow: release: ${{ github.run_id }}',
    );
  }
}
