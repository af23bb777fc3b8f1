import type { Outcome } from './outcome.js';

/** The outcome of a run that changed no node: failed if there is an error, skipped if there is a reason. */
export function bareOutcome(stage: string, details: Partial<Outcome> = {}): Outcome {
  const result = details.error ? 'failed' : details.reason ? 'skipped' : 'done';
  return { result, stage, nodes: [], timeline: [], captured: {}, ...details };
}
