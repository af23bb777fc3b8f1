import { bareOutcome } from '../engine/bare-outcome.js';
import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import type { Outcome } from '../engine/outcome.js';
import { InputError, SlipwayError } from '../errors.js';
import type { GitHub } from '../github/connect.js';
import { latestStatus, listDeployments } from '../github/deployments.js';
import { ApiFailure, explainFailure } from '../github/failure.js';
import { type PreviewPlan, planPreview } from '../github/preview-plan.js';
import { fetchPull, wantsPreview } from '../github/pulls.js';
import type { Source } from '../github/source.js';
import { SAMPLE_NUMBER } from '../manifest/load.js';
import { NodesFailed, tryOnAll } from '../release/all.js';
import { findMarkers, sameRepository } from '../release/preview.js';
import { count } from '../report/plain.js';
import type { Command } from './command.js';
import { COMMON_FLAGS } from './flags.js';
import { teardown } from './teardown.js';

/** The numbers of the pull requests that have a preview, each with its branch if a node's marker names it. */
type Found = Map<number, string | undefined>;

/** Removes the previews that GitHub says are no longer wanted. There is an outcome for each, and for what went wrong. */
async function sweep({ context, manifest, github }: Source, dryRun: boolean | undefined): Promise<Outcome[]> {
  const sample = planPreview(context, manifest, { number: SAMPLE_NUMBER, branch: 'sample' });
  if (!github) {
    throw new InputError(
      'sweep has to ask GitHub which pull requests are closed.',
      'Set GITHUB_TOKEN, and GITHUB_REPOSITORY too unless this is a clone of the repository.',
    );
  }
  const found: Found = new Map();
  const outcomes: Outcome[] = [];
  const unread = await findOnNodes(context, sample, found);
  if (unread) outcomes.push(bareOutcome('previews', { error: unread }));
  if (sample.stage.record && context.recorder) await findOnGitHub(github, found);

  let kept = 0;
  for (const [number, branch] of [...found].sort(([a], [b]) => a - b)) {
    context.signal.throwIfAborted();
    const pull = await fetchPull(github.client(15_000), number).catch((error: unknown) => ({ error }));
    if ('error' in pull) {
      const what = `The preview of pull request ${number} was left, as its state is not known`;
      const error = new SlipwayError(explainFailure(what, pull.error, 'pull-requests: write'));
      outcomes.push(bareOutcome(`pr-${number}`, { error }));
      if (!(pull.error instanceof ApiFailure && pull.error.status === 404)) return outcomes;
    } else if (wantsPreview(pull, sample.stage.preview.label)) {
      kept++;
    } else {
      context.reporter.info(`Pull request ${number} ${pull.state === 'open' ? 'lacks the label' : 'is closed'}.`);
      const plan = planPreview(context, manifest, { number, branch: branch ?? pull.head.ref });
      outcomes.push(await teardown(context, plan, { github, dryRun }));
    }
  }
  context.reporter.info(`Found ${count(found.size, 'preview')}, ${kept} of them still wanted.`);
  return outcomes;
}

/** Resolves to an error for the nodes that could not be read. */
async function findOnNodes(context: Context, sample: PreviewPlan, found: Found): Promise<SlipwayError | undefined> {
  const nodes = connectNodes(context, sample.stage, sample.stage.targets);
  const failures = new Map<string, SlipwayError>();
  await tryOnAll(
    nodes.targets,
    async (target) => {
      for (const marker of await findMarkers(target, sample.commonSegments(target.settings))) {
        if (sameRepository(marker, sample.marker)) found.set(marker.number, marker.branch);
      }
    },
    (target, error) => failures.set(target.label, error),
  ).finally(() => nodes.close());
  return failures.size > 0 ? new NodesFailed(failures) : undefined;
}

/** A preview whose folder was removed while GitHub was down still shows there as active. */
async function findOnGitHub(github: GitHub, found: Found): Promise<void> {
  const client = github.client(30_000);
  const seen = new Set(found.keys());
  try {
    for await (const { id, payload } of listDeployments(client, {}, 100)) {
      if (payload?.pr === undefined || seen.has(payload.pr)) continue;
      seen.add(payload.pr);
      if ((await latestStatus(client, id))?.state !== 'inactive') found.set(payload.pr, undefined);
    }
  } catch (error) {
    github.reporter.warn(explainFailure('Deployments were not searched for previews', error, 'deployments: write'));
  }
}

export const sweepCommand: Command = {
  name: 'sweep',
  summary: 'remove the previews of closed pull requests',
  description: 'Find the previews on the nodes, and remove those that GitHub says are closed. Needs GITHUB_TOKEN.',
  flags: [['--dry-run', 'say what would be removed, changing nothing', { input: 'dry-run' }], ...COMMON_FLAGS],
  usesGitHub: true,
  inAction: 'any',
  run: async ({ open, flags }) => sweep(await open(), flags.dryRun),
};
