import type { Context } from '../engine/context.js';
import type { Options } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { upsertComment } from '../github/comments.js';
import { commitLink } from '../github/markdown.js';
import { postComment, previewComment, stateAfterDeploy } from '../github/preview-comment.js';
import { isWanted, type PreviewOptions, type PreviewPlan, planPreview } from '../github/preview-plan.js';
import { branchOf } from '../github/pulls.js';
import { onAll } from '../release/all.js';
import { claimFolder } from '../release/preview.js';
import type { ReleaseRecord } from '../release/record.js';
import type { Target } from '../release/target.js';
import type { Command, Request } from './command.js';
import { deploy } from './deploy.js';
import { COMMON_FLAGS, DRY_RUN, FORCE, NO_RECORD } from './flags.js';
import { gated } from './release-commands.js';
import { teardown } from './teardown.js';

/** Deploys a pull request's preview, unless it has been closed in the meantime. */
async function preview(context: Context, plan: PreviewPlan, options: PreviewOptions): Promise<Outcome> {
  const { stage, marker } = plan;
  const { label, number } = stage.preview;
  const comments = options.dryRun ? undefined : options.github;
  const claimed = new Set<Target>();
  let wanted: boolean | undefined = true;
  let announced: Promise<unknown> | undefined;

  const claim = (target: Target) => {
    claimed.add(target);
    return claimFolder(target, marker);
  };
  const gate = async (live: readonly ReleaseRecord[]) => {
    // The folders are claimed again, as a removal may have come between the first claim and the lock.
    [wanted] = await Promise.all([isWanted(stage, options.github), onAll([...claimed], claim)]);
    if (wanted === false) return `Pull request ${number} is closed${label ? `, or lacks the label "${label}"` : ''}.`;
    const reason = await options.gate?.(live);
    if (reason === undefined && comments) {
      const { sha, repositoryUrl } = context.checkout;
      const headline = `⏳ Deploying ${sha ? commitLink(sha, repositoryUrl) : ''}`;
      comments.saveComment?.(previewComment(context, stage, { headline: '⏹️ The run was interrupted' }));
      // If this comment cannot be posted, the one at the end of the run reports the failure.
      const comment = previewComment(context, stage, { headline, serving: live[0] });
      announced = upsertComment(comments.client(4000), comment).catch(() => {});
    }
    return reason;
  };

  const outcome = await deploy(context, stage, { dryRun: options.dryRun, skip: options.skip, claim, gate });
  if (!comments) return outcome;
  if (outcome.result !== 'skipped') {
    await announced;
    await postComment(comments, previewComment(context, stage, stateAfterDeploy(context, stage, outcome)));
    // If the pull request was closed meanwhile, its removal may have ended before this deploy did.
    if (wanted && announced && !context.signal.aborted) wanted = await isWanted(stage, comments);
  }
  if (wanted !== false) return outcome;
  const removal = await teardown(context, plan, { github: comments });
  // If no preview was live, the removal only took away the folder that this run made for its lock.
  return removal.result === 'skipped' || (removal.result === 'removed' && !removal.previous) ? outcome : removal;
}

type Flags = Options & { readonly remove?: boolean; readonly branch?: string };

async function deployOrRemove({ open, words, flags, late }: Request<Flags>): Promise<Outcome> {
  const { context, manifest, github } = await open();
  const number = Number(words[0]);
  const branch = flags.branch ?? (await branchOf(github, number)) ?? context.checkout.branch ?? '';
  const plan = planPreview(context, manifest, { number, branch });
  if (flags.remove) return teardown(context, plan, { ...flags, github, force: true });
  return preview(context, plan, { ...gated({ context, github, flags, late }), github });
}

export const previewCommand: Command<Flags> = {
  name: 'preview',
  summary: "deploy or remove a pull request's preview",
  description:
    "Deploy this checkout as a pull request's preview. With GITHUB_TOKEN set, its comment is kept up to date, and the preview of a closed one is removed instead.",
  arguments: [
    {
      usage: '<number>',
      help: "the pull request's number",
      format: { pattern: /^[1-9]\d{0,14}$/, remedy: 'Give the number of a pull request.' },
    },
  ],
  flags: [
    ['--remove', 'remove the preview, even if the pull request is open'],
    ['--branch <name>', 'its branch (default: what GitHub says, or the one checked out)'],
    DRY_RUN,
    FORCE,
    NO_RECORD,
    ...COMMON_FLAGS,
  ],
  usesGitHub: true,
  inAction: 'pull',
  inputs: ['pr', 'skip'],
  run: deployOrRemove,
};

/** The Action's name for `preview --remove`. */
export const teardownCommand: Command<Flags> = {
  ...previewCommand,
  name: 'teardown',
  onlyInAction: true,
  run: (request) => deployOrRemove({ ...request, flags: { ...request.flags, remove: true } }),
};
