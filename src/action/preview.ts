import { preview } from '../commands/preview.js';
import { teardown } from '../commands/teardown.js';
import { bareOutcome } from '../engine/bare-outcome.js';
import type { Context } from '../engine/context.js';
import type { DeployOptions } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { InputError } from '../errors.js';
import type { WorkflowEvent } from '../github/events.js';
import { same } from '../github/names.js';
import { planPreview } from '../github/preview-plan.js';
import { type Pull, wantsPreview } from '../github/pulls.js';
import type { Manifest } from '../manifest/load.js';
import type { Session } from './session.js';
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

/** Does what a pull request's event asks for. */
export async function followPull(
  { context, inputs, event, github }: Session,
  manifest: Manifest,
  { dryRun, skip: tasks, gate }: DeployOptions,
): Promise<Outcome> {
  const { pull, label } = event;
  if (event.name === 'merge_group') return bareOutcome('', { reason: 'A merge queue gets no preview.' });
  if (!pull) throw new InputError(`preview needs a pull request, and a ${event.name} event has none.`);
  const plan = planPreview(context, manifest, { number: pull.number, branch: pull.head.ref });
  const { name, preview: settings } = plan.stage;
  const skip = (reason: string) => bareOutcome(name, { reason });

  const wanted = wantsPreview(pull, settings.label);
  if (label !== undefined && !same(label, settings.label)) return skip('That label has no bearing on the preview.');
  if (!wanted && pull.state === 'open' && label === undefined) {
    return skip(`Pull request ${pull.number} gets a preview once it has the label "${settings.label}".`);
  }
  const noSecrets = noSecretsReason(plan.stage, inputs, context);
  if (noSecrets) return skip(noSecrets);
  if (!wanted) return teardown(context, plan, { github, dryRun, skip: tasks });
  checkCommit(context, event, pull);
  return preview(context, plan, { github, dryRun, skip: tasks, gate });
}
