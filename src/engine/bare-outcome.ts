import type { Outcome } from './outcome.js';

/** The outcome of a run that changed no node: failed if there is an error, skipped if there is a reason. */
export function bareOutcome(stage: string, details: Partial<Outcome> = {}): Outcome {
  const result = details.error ? 'failed' : details.reason ? 'skipped' : 'done';
  return { result, stage, nodes: [], timeline: [], captured: {}, ...details };
}

export const DRY_RUN = 'A dry run changes nothing.';

/** The last line of a run that was skipped. A dry run should not read as a refusal. */
export function skipSentence(stage: string, reason: string | undefined): string {
  if (reason === DRY_RUN) return `Dry run of ${stage}: nothing was changed.`;
  return `Skipped${stage ? ` ${stage}` : ''}. ${reason}`;
}
