import { rollback } from '../commands/rollback.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { stageFor } from '../engine/stage.js';
import { asSlipwayError, explain, InputError } from '../errors.js';
import { type GitHub, repositoryOf } from '../github/connect.js';
import { publicUrl } from '../github/entry.js';
import type { Meaning } from '../github/events.js';
import { block, code, commitLink, link } from '../github/markdown.js';
import { authorize, type Order, orderIn } from '../github/orders.js';
import { postComment } from '../github/preview-comment.js';
import { atCommit, withItsManifest } from '../github/source.js';
import { verdictOf } from '../github/verdict.js';
import { loadManifest, type Manifest } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import { flagsOf } from './invoke.js';
import { makeRelease } from './release.js';
import type { Job, Session } from './session.js';
import { isOwnCheckout } from './trust.js';

type Comment = NonNullable<Meaning['comment']>;

function stageOf({ context, manifest, inputs }: Job, { verb, words }: Order): Stage {
  const open = manifest.outlines.flatMap(({ stage }) => (stage.comments ? stage.name : []));
  const [name = inputs.stage ?? (open.length === 1 ? open[0] : undefined), more] = words;
  const choice =
    open.length > 0
      ? `These take comments: ${open.join(', ')}.`
      : 'A stage opts in with "comments: true". If the workflow decides who may deploy, set "command" instead.';
  if (!name || more) throw new InputError(`Write /${verb} and the name of one stage.`, choice);
  if (!open.includes(name)) throw new InputError(`"${name}" is no stage that takes comments.`, choice);
  const stage = stageFor(context, manifest, name);
  if (verb === 'deploy' && stage.mergeLabel !== undefined) {
    throw new InputError(`${name} merges pull requests.`, `Give this one the label "${stage.mergeLabel}".`);
  }
  return stage;
}

/** The rules are those of the default branch, whatever is checked out: a pull request cannot open a stage to itself. */
async function withOwnRules<T>(session: Session, work: (job: Job) => Promise<T>): Promise<T> {
  const { context, inputs } = session;
  const [sha, file] = [context.environment.GITHUB_SHA, inputs.manifest];
  if (context.checkout.failure) throw context.checkout.failure;
  if (!sha || isOwnCheckout(context, undefined)) {
    return work({ ...session, manifest: await loadManifest({ workspace: context.workspace, file }) });
  }
  return withItsManifest(session, { sha, file }, ({ manifest, context: { saveJournal } }) =>
    work({
      ...session,
      context: { ...context, saveJournal },
      manifest: { ...manifest, sources: { ...manifest.sources, workspace: context.workspace } },
    }),
  );
}

export function takesComments({ outlines }: Manifest, name: string | undefined): boolean {
  return outlines.some(({ stage }) => stage.comments && stage.name === (name ?? stage.name));
}

/** A step that names a stage without `comments` leaves /deploy to its workflow's own rules. /rollback never deploys. */
export async function isOrder(session: Session): Promise<boolean> {
  const { event, inputs } = session;
  const order = orderIn(event.comment?.body ?? '');
  if (!order || !inputs.stage || order.verb === 'rollback') return order !== undefined;
  // Where the default branch's rules cannot be read, the checkout's own manifest is asked next.
  return withOwnRules(session, async ({ manifest }) => takesComments(manifest, inputs.stage)).catch(() => false);
}

async function carryOut(session: Session, github: GitHub, comment: Comment, order: Order): Promise<Outcome> {
  const { head } = await authorize(github.client(15_000), repositoryOf(session.context), comment, order);
  return withOwnRules(session, async (job) => {
    const stage = stageOf(job, order);
    if (order.verb === 'rollback') {
      // The hooks of a rollback must not run in a checkout that nobody has vouched for.
      const { sha } = job.context.checkout;
      const vouched = isOwnCheckout(job.context, undefined) && sha ? sha : head.sha;
      return atCommit(job, { sha: vouched }, ({ context, manifest }) =>
        rollback(context, stageFor(context, manifest, stage.name), flagsOf(job)),
      );
    }
    // The commit is fetched by its id, so that a push from now on changes nothing.
    const [outcome] = await atCommit(job, { sha: head.sha, branch: head.ref }, (there) =>
      makeRelease(there, [stage.name]),
    );
    return outcome as Outcome;
  });
}

function replyFor({ context: { checkout, reporter } }: Session, outcome: Outcome): string {
  const { result, release, reason, error, timeline, nodes } = outcome;
  const { redactor } = reporter;
  const stage = code(redactor.redact(outcome.stage));
  const commit = release?.commit ? commitLink(release.commit, checkout.repositoryUrl) : code(release?.id ?? '');
  const url = publicUrl(outcome.url, redactor);
  const site = url ? ` ${link(code(url), url)}` : '';
  if (result === 'deployed') return `✅ Deployed ${commit} to ${stage}.${site}`;
  if (result === 'rolled-back') return `↩️ Rolled ${stage} back to ${commit}.${site}`;
  if (!error) return `⏭️ Skipped.\n\n${block(redactor.redact(reason ?? ''))}`;
  // What a task has printed stays in the log, where the runner masks secrets that Slipway does not know.
  if (release || timeline.length > 1) {
    return `❌ ${stage}\n\n${block(redactor.redact(verdictOf(outcome, nodes.length, nodes.length).description))}`;
  }
  return `🚫 Refused. Nothing was changed.\n\n${block(redactor.redact(explain(error)))}`;
}

/** Does what a comment on a pull request asks for, and replies there. */
export async function obey(session: Session): Promise<Outcome> {
  const { event, inputs, context, github } = session;
  const { comment } = event;
  const order = comment && orderIn(comment.body);
  const skip = (reason: string) => bareOutcome(inputs.stage ?? '', { reason });
  if (!comment || !order)
    return skip('This is no new comment on a pull request that starts with /deploy or /rollback.');
  const [name = inputs.stage ?? ''] = order.words;
  if (inputs.stage && name !== inputs.stage) return skip('The comment is for another stage.');
  if (!github) throw new InputError('Who may comment has to be asked of GitHub.', 'Give the step a "github-token".');

  const { run } = context.origin;
  const reply = (text: string) => ({
    pr: comment.pr,
    topic: `reply ${comment.id}`,
    text: `${text}\n\nFor ${code(`/${order.verb}`)} by ${code(comment.user.login)}${run ? `: ${link(`run ${run.number}`, run.url)}` : ''}`,
    onlyUpdate: false,
  });
  if (!inputs.dryRun) github.saveComment?.(reply('⏹️ The run was interrupted. Its log says what is live.'));
  const outcome = await carryOut(session, github, comment, order).catch((error) =>
    bareOutcome(name, { error: asSlipwayError(error) }),
  );
  if (!inputs.dryRun) await postComment(github, reply(replyFor(session, outcome)));
  return outcome;
}
