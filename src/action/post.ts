import { recover } from '../commands/recover.js';
import type { Journal } from '../engine/progress.js';
import { stageFor } from '../engine/stage.js';
import { asSlipwayError } from '../errors.js';
import { connectGitHub } from '../github/connect.js';
import { postComment, previewComment, stateAfterDeploy } from '../github/preview-comment.js';
import { planPreview } from '../github/preview-plan.js';
import { DeploymentRecording } from '../github/recording.js';
import { type Source, withItsManifest } from '../github/source.js';
import { loadManifest } from '../manifest/load.js';
import { readAccess } from './inputs.js';
import { contextFor } from './session.js';
import { hasCredentials, takeLeftovers } from './state.js';
import { Step } from './step.js';

const LOST_INPUTS = `The runner did not give the post step its SSH key or password, as happens in nested composite actions.
Give that input the same name in each of them.`;

/** Finishes what the main step could not: because it was killed, or because GitHub was down. */
export async function post(): Promise<void> {
  const left = await takeLeftovers();
  if (!left) return;

  const { journal, entries = [], comment } = left;
  const step = new Step();
  const fail = (error: unknown) => void step.fail(asSlipwayError(error));
  await step
    .race(async () => {
      const inputs = { ...readAccess(step.log.redactor), ...left.inputs };
      const context = await contextFor(step, inputs);
      if (journal && left.hadCredentials && !hasCredentials(inputs)) context.reporter.warn(LOST_INPUTS);
      const github = connectGitHub(context, { token: inputs.githubToken });
      const recovered = journal && (await takeOver({ context, github }, inputs.manifest, journal).catch(fail));
      if (recovered?.outcome.error?.exitCode === 3) fail(recovered.outcome.error);
      if (!github) return;
      for (const entry of entries) {
        const recording = new DeploymentRecording(github, entry);
        if (entry.verdict) await recording.close(entry.verdict);
        else if (recovered) await recording.finish(recovered.outcome);
        else await recording.close({ state: 'error', description: 'The run was killed. Its nodes need a look' });
      }
      if (comment) await postComment(github, recovered?.comment ?? comment);
    })
    .catch(fail);
  await step.exit();
}

async function takeOver(source: Omit<Source, 'manifest'>, file: string | undefined, journal: Journal) {
  const { workspace, reporter } = source.context;
  reporter.info(`The run on ${journal.stage} did not finish. Taking over.`);
  const sha = journal.manifestCommit;
  if (sha) return withItsManifest(source, { sha, file }, (there) => finish(there, journal));
  return finish({ ...source, manifest: await loadManifest({ workspace, file }) }, journal);
}

async function finish({ context, manifest }: Source, journal: Journal) {
  const preview = journal.pull && planPreview(context, manifest, journal.pull).stage;
  const outcome = await recover(context, preview ?? stageFor(context, manifest, journal.stage), journal);
  const deployed = preview && journal.kind === 'deploy' && journal.progress !== 'over';
  return {
    outcome,
    comment: deployed ? previewComment(context, preview, stateAfterDeploy(context, preview, outcome)) : undefined,
  };
}
