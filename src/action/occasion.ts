import type { Outcome } from '../engine/outcome.js';
import { takesTag } from '../engine/refs.js';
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

/** Why the event makes no release on any stage. */
export function noOccasion(session: Session, manifest: Manifest): string | undefined {
  const { event, inputs } = session;
  // A closed pull request has to be taken out of a merge.
  const overruled = event.upstream ? inputs.force : event.pull && mergingStage(session, manifest);
  if (event.noRelease && !overruled) return event.noRelease;
  if (inputs.stage) return undefined;
  if (event.unnamed === 'skip') return `On a ${event.name} event, only a step with "stage" deploys.`;
  if (event.unnamed !== 'environment' || requestedStage(session, manifest)) return undefined;
  return `No stage has the environment ${event.deployment?.environment}. Give one that "environment", or set "stage".`;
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
  if (deployment) {
    const requested = requestedStage(session, manifest);
    if (same(deployment.environment, stage.environment)) {
      return deployment.own ? "This event comes from Slipway's own record of a run." : undefined;
    }
    // A status of another stage may well start this one. A request for another stage may not.
    return requested && event.name === 'deployment' ? `This deployment is for ${requested}.` : undefined;
  }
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

/** A requested deployment that the run never took up would otherwise be pending for ever. */
export async function answerRequest({ event, inputs, github }: Session, outcome: Outcome): Promise<void> {
  if (event.name !== 'deployment' || !event.deployment || event.deployment.own || !github) return;
  if (!outcome.error || outcome.deploymentId !== undefined || inputs.dryRun || !inputs.record) return;
  const description = github.reporter.redactor.redact(outcome.error.message);
  await setStatus(github.client(10_000), event.deployment.id, { state: 'failure', description }).catch((error) =>
    github.reporter.warn(explainFailure('The GitHub deployment was not recorded', error, 'deployments: write')),
  );
}
