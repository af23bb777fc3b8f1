import type { Context } from '../engine/context.js';
import type { DeployOptions } from '../engine/options.js';
import { previewFor, pullNamed, stageFor } from '../engine/stage.js';
import type { Manifest } from '../manifest/load.js';
import type { PullRequest, Stage, TargetSettings } from '../manifest/model.js';
import type { Marker } from '../release/preview.js';
import { type GitHub, repositoryOf } from './connect.js';
import { explainFailure } from './failure.js';
import { branchOf, fetchPull, wantsPreview } from './pulls.js';

export type PreviewStage = Stage & {
  readonly preview: NonNullable<Stage['preview']>;
  readonly checksElsewhere: boolean;
};

export interface PreviewOptions extends Pick<DeployOptions, 'dryRun' | 'skip' | 'gate'> {
  /** Without GitHub, the pull request's state is not checked, and it gets no comment. */
  readonly github: GitHub | undefined;
}

/** One pull request's preview: where it goes, and how its folders are known. */
export interface PreviewPlan {
  readonly stage: PreviewStage;
  readonly marker: Marker;
  /** How many leading segments of a target's path are the same for every pull request. */
  commonSegments(target: TargetSettings): number;
}

export function planPreview(context: Context, manifest: Manifest, { number, branch }: PullRequest): PreviewPlan {
  const stage = previewFor(context, manifest, { number, branch });
  const other = previewFor(context, manifest, { number: number + 1, branch: `other${branch}` });
  const repositoryId = context.environment.GITHUB_REPOSITORY_ID || undefined;
  return {
    stage: {
      ...stage,
      preview: { number, branch, label: stage.preview?.label },
      checksElsewhere: manifest.previewsCheckElsewhere,
    },
    marker: { number, branch, repository: repositoryOf(context), repositoryId },
    commonSegments(target) {
      const theirs = other.targets[stage.targets.indexOf(target)]?.path.split('/') ?? [];
      return target.path.split('/').findIndex((segment, index) => segment !== theirs[index]);
    },
  };
}

/** Whether the pull request should have a preview now. `undefined`, with a warning, when GitHub does not say. */
export async function isWanted({ preview }: PreviewStage, github: GitHub | undefined): Promise<boolean | undefined> {
  if (!github) return undefined;
  try {
    return wantsPreview(await fetchPull(github.client(4000), preview.number), preview.label);
  } catch (error) {
    const what = `Going on without knowing whether pull request ${preview.number} is open`;
    github.reporter.warn(explainFailure(what, error, 'pull-requests: write'));
    return undefined;
  }
}

/** Finds a stage or a preview by its name, for the commands that switch no release. */
export async function stageOrPreview(
  context: Context,
  manifest: Manifest,
  name: string | undefined,
  github: GitHub | undefined,
): Promise<Stage> {
  const number = pullNamed(manifest, name);
  if (number === undefined) return stageFor(context, manifest, name);
  const branch = (await branchOf(github, number)) ?? context.checkout.branch ?? '';
  return previewFor(context, manifest, { number, branch });
}
