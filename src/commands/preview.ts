import type { Context } from '../engine/context.js';
import type { Outcome } from '../engine/outcome.js';
import { upsertComment } from '../github/comments.js';
import { commitLink } from '../github/markdown.js';
import { postComment, previewComment, stateAfterDeploy } from '../github/preview-comment.js';
import { isWanted, type PreviewOptions, type PreviewPlan } from '../github/preview-plan.js';
import { onAll } from '../release/all.js';
import { claimFolder } from '../release/preview.js';
import type { ReleaseRecord } from '../release/record.js';
import type { Target } from '../release/target.js';
import { deploy } from './deploy.js';
import { teardown } from './teardown.js';

/** Deploys a pull request's preview, unless it has been closed in the meantime. */
export async function preview(context: Context, plan: PreviewPlan, options: PreviewOptions): Promise<Outcome> {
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
    // Marked again, as a removal may have come between the claim and the lock.
    [wanted] = await Promise.all([isWanted(stage, options.github), onAll([...claimed], claim)]);
    if (wanted === false) return `Pull request ${number} is closed${label ? `, or lacks the label "${label}"` : ''}.`;
    const reason = await options.gate?.(live);
    if (reason === undefined && comments) {
      const { sha, repositoryUrl } = context.checkout;
      const headline = `⏳ Deploying ${sha ? commitLink(sha, repositoryUrl) : ''}`;
      comments.saveComment?.(previewComment(context, stage, { headline: '⏹️ The run was interrupted' }));
      // A failure here comes up again with the last word.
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
    // If it was closed during this run, the run for that may have spoken before this one did.
    if (wanted && announced && !context.signal.aborted) wanted = await isWanted(stage, comments);
  }
  if (wanted !== false) return outcome;
  const removal = await teardown(context, plan, { github: comments });
  // A late deploy that found nothing there has only taken away the folder that it made for its lock.
  return removal.result === 'skipped' || (removal.result === 'removed' && !removal.previous) ? outcome : removal;
}
