import type { Context } from '../engine/context.js';
import type { Outcome } from '../engine/outcome.js';
import { takesTag } from '../engine/refs.js';
import { isOnBranch } from '../git/refs.js';
import { asksForDeploy } from '../github/asking.js';
import { setStatus } from '../github/deployments.js';
import { explainFailure } from '../github/failure.js';
import { same } from '../github/names.js';
import { hasLabel } from '../github/pulls.js';
import type { Manifest } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import type { Session } from './session.js';

const short = (sha = '') => sha.slice(0, 7);

/** The stage that a deployment event asks for. */
export function requestedStage({ event }: Session, { stageNames, outlines }: Manifest): string | undefined {
  return stageNames.find((_, index) => same(outlines[index]?.stage.environment, event.deployment?.environment));
}

/** The stage with `merge` that the step means. Where there are no previews, a pull request needs no `stage` for it. */
export function mergingStage({ inputs, event }: Session, { outlines, hasPreviews }: Manifest): string | undefined {
  const names = outlines.flatMap(({ stage }) => (stage.mergeLabel === undefined ? [] : stage.name));
  if (inputs.stage) return names.find((name) => name === inputs.stage);
  return event.pull && !inputs.command && !hasPreviews && names.length === 1 ? names[0] : undefined;
}

/** Why neither the event nor the step asks for a deploy. A step with `command` asks for itself. */
export function notAsked({ event, inputs, command }: Session): string | undefined {
  if (inputs.command || asksForDeploy(event)) return undefined;
  const what = `The ${event.name} event${event.activity ? ` (${event.activity})` : ''}`;
  return `${what} does not ask for a deploy. To deploy on it all the same, give the step "command: ${command.name}".`;
}

/** Why the event makes no release on any stage. */
export function noOccasion(session: Session, manifest: Manifest): string | undefined {
  const { event, inputs } = session;
  // A pull request that is closed or loses its label has to be taken out of a merge.
  const leaves = event.pull?.state === 'closed' || event.activity === 'unlabeled';
  const overruled = event.upstream ? inputs.force : leaves && event.pull && mergingStage(session, manifest);
  const reason = event.noRelease ?? notAsked(session);
  if (reason && !overruled) return reason;
  if (inputs.stage) return undefined;
  if (event.unnamed === 'skip') return `On a ${event.name} event, only a step with "stage" deploys.`;
  if (event.unnamed !== 'environment' || requestedStage(session, manifest)) return undefined;
  return `No stage has the environment ${event.deployment?.environment}. Give one that "environment", or set "stage".`;
}

/** Why a deployment event is not meant for this stage. */
function otherDeployment(session: Session, manifest: Manifest, stage: Stage): string | undefined {
  const { deployment } = session.event;
  if (!deployment) return undefined;
  const { environment, state, own, production, transient } = deployment;
  if (same(environment, stage.environment)) {
    return own ? "This event comes from Slipway's own record of a run." : undefined;
  }
  if (state && state !== 'success') {
    return `The deployment to ${environment} is ${state}. Only its success starts ${stage.name}.`;
  }
  const requested = requestedStage(session, manifest);
  if (!state && requested) return `This deployment is for ${requested}.`;

  // Other environments may be known by name to the workflow alone. That is too little to go on for production.
  if (!stage.production || session.inputs.command) return undefined;
  const remedy = `To deploy it to ${stage.name} all the same, give the step "command: deploy".`;
  if (state) return transient ? `${environment} is transient, like a preview. ${remedy}` : undefined;
  return production || same(environment, stage.name) ? undefined : `This deployment is for ${environment}. ${remedy}`;
}

/** Why the event is not meant for this stage. */
export function otherOccasion(session: Session, manifest: Manifest, stage: Stage): string | undefined {
  const { event, inputs, context } = session;
  const { deployment, upstream, commit, pull, label } = event;
  const { mergeLabel } = stage;
  if (
    pull &&
    mergeLabel !== undefined &&
    !(label === undefined ? hasLabel(pull, mergeLabel) : same(label, mergeLabel))
  ) {
    return `${stage.name} changes only for pull requests that have, get or lose the label "${mergeLabel}".`;
  }
  if (deployment) return otherDeployment(session, manifest, stage);
  if (!upstream || !commit || inputs.force) return undefined;

  // GITHUB_REF is the default branch whatever was checked, so a workflow's own filters are easily forgotten.
  const guarded = stage.production || !inputs.stage;
  const branches = stage.branches.length > 0 ? stage.branches : guarded ? [upstream.defaultBranch ?? []].flat() : [];
  if (stage.tags.length > 0) {
    // For a tag, GitHub gives its name as the branch.
    if (!takesTag(stage, commit.branch))
      return `The run that passed was on ${commit.branch}, which is no tag for ${stage.name}.`;
  } else if (branches.length > 0 && !branches.includes(commit.branch ?? '')) {
    return `The run that passed was on ${commit.branch}. Here ${stage.name} is deployed only from ${branches.join(' or ')}: see its "branch" and "tag".`;
  }
  const { sha, branch } = context.checkout;
  if (sha === commit.sha || (sha !== context.environment.GITHUB_SHA && branch !== commit.branch)) return undefined;
  return `The run that passed checked ${short(commit.sha)}, but the checkout is ${short(sha)}. Give the checkout step that run's commit as "ref".`;
}

/** Why a stage is left out of a run that goes on with its other stages. */
export function heldBack({ event, inputs }: Session, stage: Stage): string | undefined {
  if (!event.prerelease || !stage.production || inputs.prerelease) return undefined;
  return `${event.prerelease} is a pre-release. To deploy those to production too, give the step "prerelease: true".`;
}

/** A deployment that was made for a commit id names no branch. It gets one that the stages take, if it is on one. */
export async function withBranch({ event, context }: Session, stages: readonly Stage[]): Promise<Context> {
  const { checkout, workspace, environment, remote } = context;
  const { sha } = checkout;
  if (!sha || sha !== event.deployment?.sha || checkout.branch || checkout.tag) return context;
  const lists = stages.map(({ branches }) => branches).filter((branches) => branches.length > 0);
  for (const branch of lists[0] ?? []) {
    if (!lists.every((branches) => branches.includes(branch))) continue;
    if ((await isOnBranch(workspace, sha, branch, environment)) || (await remote?.isOn(sha, branch))) {
      return { ...context, checkout: { ...checkout, branch } };
    }
  }
  return context;
}

/** A requested deployment that the run never took up would otherwise be pending for ever. */
export async function answerRequest(session: Session, outcome: Outcome): Promise<void> {
  const { event, inputs, github } = session;
  if (event.name !== 'deployment' || !event.deployment || event.deployment.own || !github || notAsked(session)) return;
  if (!outcome.error || outcome.deploymentId !== undefined || inputs.dryRun || !inputs.record) return;
  const description = github.reporter.redactor.redact(outcome.error.message);
  await setStatus(github.client(10_000), event.deployment.id, { state: 'failure', description }).catch((error) =>
    github.reporter.warn(explainFailure('The GitHub deployment was not recorded', error, 'deployments: write')),
  );
}
