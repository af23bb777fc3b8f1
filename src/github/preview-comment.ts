import type { Context } from '../engine/context.js';
import type { Outcome } from '../engine/outcome.js';
import { Cancelled } from '../errors.js';
import { type OwnComment, upsertComment } from './comments.js';
import type { GitHub } from './connect.js';
import { publicUrl } from './entry.js';
import { ApiFailure, explainFailure } from './failure.js';
import { code, commitLink, link, table } from './markdown.js';
import type { PreviewStage } from './preview-plan.js';

interface PreviewState {
  /** Markdown. */
  readonly headline: string;
  /** The commit that the preview serves. */
  readonly serving?: { readonly commit?: string | undefined } | undefined;
  readonly onlyUpdate?: boolean;
}

export function stateAfterDeploy({ checkout }: Context, stage: PreviewStage, outcome: Outcome): PreviewState {
  const deployed = stage.checksElsewhere ? '⚠️ Deployed, but an `http` hook checked another site' : '✅ Live';
  if (outcome.result === 'deployed') return { headline: deployed, serving: outcome.release };
  const commit = checkout.sha ? commitLink(checkout.sha, checkout.repositoryUrl) : 'The new commit';
  if (outcome.error?.exitCode === 3) return { headline: `❌ ${commit} failed, and a node needs attention` };
  const headline = outcome.error instanceof Cancelled ? `⏹️ ${commit} was cancelled` : `❌ ${commit} failed to deploy`;
  return { headline, serving: outcome.previous };
}

export function previewComment(context: Context, stage: PreviewStage, state: PreviewState): OwnComment {
  const { reporter, checkout, origin } = context;
  const { headline, serving, onlyUpdate = false } = state;
  const url = serving && publicUrl(stage.url, reporter.redactor);
  const topic = reporter.redactor.redact(stage.environment);
  const columns = Object.entries({
    Preview: code(topic),
    State: headline,
    URL: url ? link(code(url), url) : '',
    Commit: serving?.commit ? commitLink(serving.commit, checkout.repositoryUrl) : '',
    Log: origin.run ? link(`Run ${origin.run.number}`, origin.run.url) : '',
  }).filter(([, cell]) => cell);
  const text = table(
    columns.map(([head]) => head),
    [columns.map(([, cell]) => cell)],
  );
  return { pr: stage.preview.number, topic, text, onlyUpdate };
}

/** Writes or updates Slipway's comment on a pull request. A failure is a warning. */
export async function postComment(github: GitHub, comment: OwnComment): Promise<void> {
  github.saveComment?.(comment);
  try {
    await upsertComment(github.client(10_000), comment);
  } catch (error) {
    github.reporter.warn(explainFailure("The pull request's comment was not written", error, 'pull-requests: write'));
    if (error instanceof ApiFailure && error.kind !== 'refused') return;
  }
  github.saveComment?.(undefined);
}
