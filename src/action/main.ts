import { appendFile } from 'node:fs/promises';
import { bareOutcome, skipSentence } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { asSlipwayError, explain, messageOf } from '../errors.js';
import { chooseCommand } from './choose.js';
import { setOutputs } from './outputs.js';
import { perform } from './perform.js';
import { openSession, type Session } from './session.js';
import { Step } from './step.js';
import { summarize } from './summary.js';

export async function main(): Promise<void> {
  const step = new Step();
  let session: Session | undefined;
  const outcomes = await step
    .race(async () => {
      session = await openSession(step, chooseCommand);
      return perform(session, step.log);
    })
    .catch((error) => [bareOutcome('', { error: asSlipwayError(error) })]);

  await conclude(step, outcomes, session).catch((error) => step.fail(asSlipwayError(error)));
  await step.exit();
}

async function conclude(step: Step, outcomes: readonly Outcome[], session: Session | undefined): Promise<void> {
  // The summary is made before `tell`, whose notices it would repeat.
  const summary = summarize(outcomes, step.log, session);
  for (const outcome of outcomes) tell(step, outcome);
  try {
    setOutputs(outcomes, step.log.redactor);
  } catch (error) {
    // The exit code tells what is live, which a full disk on the runner does not change.
    step.reporter.warn(`The outputs were not set. ${explain(error)}`);
  }
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) await appendFile(file, summary).catch((error) => step.reporter.warn(`No summary: ${messageOf(error)}`));
}

function tell(step: Step, { result, stage, release, url, reason, error }: Outcome): void {
  if (error) step.fail(error);
  else if (reason) step.reporter.notice(skipSentence(stage, reason));
  else if (result === 'deployed') step.reporter.info(`Deployed ${release?.id} to ${stage}. ${url ?? ''}`.trim());
  else if (result === 'prepared') step.reporter.info(`Prepared ${release?.id} on ${stage}.`);
  else if (result === 'restarted') step.reporter.info(`Restarted ${release?.id} on ${stage}.`);
  else if (result === 'rolled-back') step.reporter.info(`Rolled ${stage} back to ${release?.id}.`);
}
