import { setOutput } from '@actions/core';
import type { Outcome } from '../engine/outcome.js';
import type { Redactor } from '../report/redactor.js';

/** Of several outcomes, the first that failed speaks for the run, or else the last that was not skipped. */
function decisive(outcomes: readonly Outcome[]): Outcome | undefined {
  const failed = outcomes.find(({ result }) => result === 'failed');
  return failed ?? outcomes.findLast(({ result }) => result !== 'skipped') ?? outcomes.at(-1);
}

export function setOutputs(outcomes: readonly Outcome[], redactor: Redactor): void {
  const outcome = decisive(outcomes);
  const captured = redactor.redactData(Object.fromEntries(outcomes.flatMap((one) => Object.entries(one.captured))));
  const outputs = {
    // First, so that no task's name can take the place of an output below.
    ...captured,
    result: outcome?.result ?? 'done',
    release: outcome?.release?.id,
    'previous-release': outcome?.previous?.id,
    url: redactor.redact(outcome?.url ?? ''),
    'deployment-id': outcome?.deploymentId,
    nodes: redactor.redactData(outcome?.nodes ?? []),
    captured,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '');
}
