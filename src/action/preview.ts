import { teardown } from '../commands/teardown.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Context } from '../engine/context.js';
import type { Outcome } from '../engine/outcome.js';
import { InputError } from '../errors.js';
import type { WorkflowEvent } from '../github/events.js';
import { same } from '../github/names.js';
import { planPreview } from '../github/preview-plan.js';
import { type Pull, wantsPreview } from '../github/pulls.js';
import { flagsOf, invoke } from './invoke.js';
import { notAsked } from './occasion.js';
import { atPull } from './release.js';
import type { Job } from './session.js';
import { noSecretsReason } from './trust.js';

const CHECK_OUT_HEAD = 'Give the checkout step "ref: ${{ github.event.pull_request.head.sha }}".';

/** The deployment is always on the commit that is checked out, so the default checkout has to be pointed out. */
function checkCommit({ checkout, environment, reporter }: Context, event: WorkflowEvent, pull: Pull): void {
  if (checkout.sha === pull.head.sha || checkout.sha !== environment.GITHUB_SHA) return;
  if (event.name === 'pull_request_target') {
    throw new InputError(`Under ${event.name}, the default checkout does not hold the pull request.`, CHECK_OUT_HEAD);
  }
  reporter.notice(`This is a test merge, whose deployment does not show on the pull request. ${CHECK_OUT_HEAD}`);
}

/** Does what a pull request's event asks for. `teardown` removes its preview even while it is open. */
export async function followPull(job: Job): Promise<Outcome | Outcome[]> {
  const { context, inputs, event, github, manifest, command } = job;
  const { pull, label } = event;
  if (!pull) {
    if (event.name === 'merge_group') return bareOutcome('', { reason: 'A merge queue gets no preview.' });
    throw new InputError(
      `${command.name} needs a pull request, and a ${event.name} event has none.`,
      'Give the input "pr".',
    );
  }
  const plan = planPreview(context, manifest, { number: pull.number, branch: pull.head.ref });
  const { name, preview: settings } = plan.stage;
  const skip = (reason: string) => bareOutcome(name, { reason });

  const force = command.name === 'teardown';
  const wanted = !force && wantsPreview(pull, settings.label);
  if (!force && label !== undefined && !same(label, settings.label))
    return skip('That label has no bearing on the preview.');
  if (!force && !wanted && pull.state === 'open' && label === undefined) {
    return skip(`Pull request ${pull.number} gets a preview once it has the label "${settings.label}".`);
  }
  // Whoever has asked for this run by hand expects more than a notice.
  const noSecrets = inputs.pr ? undefined : noSecretsReason(plan.stage, inputs, context);
  if (noSecrets) return skip(noSecrets);
  const subject = { words: [String(pull.number)], flags: { ...flagsOf(job), branch: pull.head.ref } };
  if (force) return invoke(job, subject);
  if (!wanted) return teardown(context, plan, { ...subject.flags, github, force: false });
  if (event.noRelease && !inputs.force) return skip(event.noRelease);
  const unasked = notAsked(job);
  if (unasked && !inputs.force) return skip(unasked);
  return atPull(job, (there) => {
    if (!inputs.pr) checkCommit(context, event, pull);
    return invoke(there, subject);
  });
}
