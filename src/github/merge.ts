import type { Context } from '../engine/context.js';
import type { Options } from '../engine/options.js';
import { admit } from '../engine/refs.js';
import { stageFor } from '../engine/stage.js';
import { InputError, SlipwayError } from '../errors.js';
import { askGit } from '../git/ask.js';
import { leadsTo } from '../git/refs.js';
import type { Worktree } from '../git/worktree.js';
import type { Stage, Strings } from '../manifest/model.js';
import { type OwnComment, upsertComment } from './comments.js';
import { type GitHub, repositoryOf } from './connect.js';
import { explainFailure } from './failure.js';
import { block, code } from './markdown.js';
import { hasLabel, isFromFork, openPulls, type Pull } from './pulls.js';
import { inWorktree, moved, type Source } from './source.js';

/** Why a pull request is left out. */
type Obstacle =
  /** The pull request conflicts in `files` with the `others`, or with the branch itself if there are none. */
  | { readonly files: readonly string[]; readonly others: readonly Pull[] }
  /** The pull request would bring along commits of its `base`, which is another branch. */
  | { readonly base: string };

const merge = (tree: Worktree, { number, head }: Pull) => tree.merge(head.sha, `Merge pull request #${number}`);

/** Finds whom a pull request conflicts with, by trying it on the branch alone and then with each other one. */
async function blame(
  tree: Worktree,
  base: string,
  pull: Pull,
  earlier: readonly Pull[],
  files: string[],
): Promise<Obstacle> {
  const fails = async (...pulls: Pull[]) => {
    await tree.checkOut(base);
    for (const other of pulls) if (await merge(tree, other)) return other === pull;
    return false;
  };
  if (await fails(pull)) return { files, others: [] };
  const others: Pull[] = [];
  for (const other of earlier) if (await fails(other, pull)) others.push(other);
  return { files, others: others.length > 0 ? others : [...earlier] };
}

/** Whether the pull request holds commits of its base branch that the worktree's HEAD lacks. */
async function bringsAlong(tree: Worktree, { head }: Pull, base: string, env: Strings): Promise<boolean> {
  const tip = await tree.fetchBranch(base);
  const [forkPoint] = (await askGit(tree.root, ['merge-base', tip, head.sha], env)) ?? [];
  return forkPoint !== undefined && !(await leadsTo(tree.root, forkPoint, 'HEAD', env));
}

/** Merges in number order. Resolves to what became of each. */
async function mergeAll(
  tree: Worktree,
  { checkout, environment }: Context,
  start: string,
  pulls: readonly Pull[],
): Promise<Map<Pull, Obstacle | undefined>> {
  await tree.fetch(
    pulls.map(({ head }) => head.sha),
    true,
  );
  await tree.checkOut(start);
  const results = new Map<Pull, Obstacle | undefined>();
  for (const pull of pulls) {
    const base = pull.base?.ref;
    if (base && base !== checkout.branch && (await bringsAlong(tree, pull, base, environment))) {
      results.set(pull, { base });
      continue;
    }
    const files = await merge(tree, pull);
    const [reached, earlier] = [await tree.head(), [...results.keys()].filter((other) => !results.get(other))];
    results.set(pull, files && (await blame(tree, start, pull, earlier, files)));
    if (files) await tree.checkOut(reached);
  }
  return results;
}

const numbers = (pulls: readonly { number: number }[]) => pulls.map(({ number }) => `#${number}`).join(', ');

const AS_TEXT = { name: (name: string) => name, files: (files: readonly string[]) => ` ${files.join(', ')}.` };
const AS_MARKDOWN: typeof AS_TEXT = { name: code, files: (files) => `\n\n${block(files.join('\n'))}` };

/** The rest of a sentence whose subject is the pull request. */
function describe(obstacle: Obstacle, branch: string, { name, files }: typeof AS_TEXT): string {
  if ('base' in obstacle) {
    return `is based on ${name(obstacle.base)}, and would bring along commits of that branch that ${name(branch)} lacks.`;
  }
  if (obstacle.files.length === 0) return `shares no history with ${name(branch)}.`;
  return `conflicts with ${numbers(obstacle.others) || name(branch)} in${files(obstacle.files)}`;
}

function commentOn(pull: Pull, obstacle: Obstacle | undefined, stage: string, branch: string): OwnComment {
  const text = obstacle
    ? `⚠️ Left out of ${code(stage)}: this ${describe(obstacle, branch, AS_MARKDOWN)}`
    : `✅ This is no longer left out of ${code(stage)}.`;
  return { pr: pull.number, topic: `merge ${stage}`, text, onlyUpdate: !obstacle };
}

async function labelled({ context }: Source, github: GitHub, label: string): Promise<Pull[]> {
  const open = await openPulls(github.client(30_000)).catch((error) => {
    throw new SlipwayError(explainFailure('The pull requests to merge are not known', error, 'pull-requests: write'));
  });
  const pulls = open.filter((pull) => hasLabel(pull, label)).sort((a, b) => a.number - b.number);
  const forks = pulls.filter((pull) => isFromFork(pull, repositoryOf(context)));
  if (forks.length > 0) context.reporter.notice(`Left out, as code from a fork is not deployed: ${numbers(forks)}.`);
  return pulls.filter((pull) => !forks.includes(pull));
}

/** Does the work on these stages. For one with `merge`, it is given a worktree that has the pull requests merged. */
export async function withMerges<S extends Source, T>(
  source: S,
  stages: readonly [Stage, ...Stage[]],
  { dryRun }: Options,
  work: (source: S, stages: readonly [Stage, ...Stage[]]) => Promise<T>,
): Promise<T> {
  const stage = stages.find(({ mergeLabel }) => mergeLabel !== undefined);
  if (stage?.mergeLabel === undefined) return work(source, stages);
  const { context, github } = source;
  const { checkout, reporter } = context;
  if (stages.length > 1) {
    throw new InputError(
      `${stage.name} merges pull requests, so no other stage can share its build.`,
      'Deploy it by itself.',
    );
  }
  if (checkout.failure) throw checkout.failure;
  const base = checkout.sha;
  if (!github || !base) {
    throw new InputError(
      `${stage.name} merges pull requests into a checkout, and has to ask GitHub for them.`,
      'Run this in a clone of the repository, with GITHUB_TOKEN set.',
    );
  }
  await admit(context, stage);
  if (stage.requireCleanCheckout) {
    const { requireCleanCheckout } = await import(/* webpackChunkName: "doctor" */ '../doctor/checkout.js');
    await requireCleanCheckout(context, stage);
  }
  const branch = checkout.branch ?? base.slice(0, 7);
  const pulls = await labelled(source, github, stage.mergeLabel);

  return inWorktree(source, async (tree) => {
    const results = await mergeAll(tree, context, base, pulls);
    for (const [pull, obstacle] of results) {
      if (obstacle) reporter.warn(`#${pull.number} is left out: it ${describe(obstacle, branch, AS_TEXT)}`);
      if (dryRun) continue;
      const comment = reporter.redactor.redactData(commentOn(pull, obstacle, stage.name, branch));
      await upsertComment(github.client(10_000), comment).catch((error) =>
        reporter.warn(explainFailure(`The comment on #${pull.number} was not written`, error, 'pull-requests: write')),
      );
    }
    const merged = pulls.filter((pull) => !results.get(pull)).map(({ number, head }) => ({ number, commit: head.sha }));
    reporter.info(`Merged into ${branch} at ${base.slice(0, 7)}: ${numbers(merged) || 'no pull request'}.`);
    const there = await moved(source, tree, { ...checkout, merged });
    return work(there, [stageFor(there.context, there.manifest, stage.name)]);
  });
}
