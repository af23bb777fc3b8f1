import { messageOf, type SlipwayError } from '../errors.js';
import { NodesFailed, onAll } from '../release/all.js';
import type { Target } from '../release/target.js';
import { attempt } from './attempt.js';
import { type Assignment, createCall, labelOf } from './call.js';
import { kindOf } from './kinds.js';
import { waves } from './waves.js';

/** Runs a task without its hooks: once on the runner, or on its targets wave by wave. */
export async function perform(assignment: Assignment): Promise<string | undefined> {
  const { scope, task, targets, onRunner } = assignment;
  const runOn = async (target: Target) => {
    const output = await (scope.dryRun && task.kind !== 'steps' ? show : attempt)(assignment, target);
    if (task.capture !== undefined) scope.captured.set(task.capture, target.label, output ?? '');
    return output;
  };
  if (onRunner && targets[0]) {
    scope.reporter.task(task.name, ['local']);
    return runOn(targets[0]);
  }
  const outputs: (string | undefined)[] = [];
  const failures = new Map<string, SlipwayError>();
  for (const nodes of waves([...new Set(targets.map(({ settings }) => settings.node))], task)) {
    const wave = targets.filter(({ settings }) => nodes.includes(settings.node));
    scope.reporter.task(
      task.name,
      wave.map(({ label }) => label),
    );
    try {
      outputs.push(...(await onAll(wave, runOn)));
    } catch (error) {
      // A failure stops later waves, unless it is one that the run carries on after.
      if (!(error instanceof NodesFailed && (task.continueOnError || scope.onFailure))) throw error;
      for (const [label, failure] of error.failures) failures.set(label, failure);
    }
  }
  if (failures.size > 0) throw new NodesFailed(failures);
  return outputs[0];
}

/** For a dry run. What cannot be worked out without running earlier tasks is said, and is no failure. */
async function show(assignment: Assignment, target: Target): Promise<string> {
  const { scope, task } = assignment;
  let text: string;
  try {
    text = await kindOf(task).describe(task, createCall(assignment, target, scope.signal));
  } catch (error) {
    scope.signal.throwIfAborted();
    text = `Cannot be shown yet: ${messageOf(error)}`;
  }
  const notes = [task.if && `if: ${task.if}`, task.sudo && `sudo: ${task.sudo}`, task.cwd && `cwd: ${task.cwd}`];
  const heading = notes.some(Boolean) ? `# ${notes.filter(Boolean).join('; ')}\n` : '';
  scope.reporter.info(heading + text.trimEnd(), labelOf(assignment, target));
  return `<output of ${task.name}>`;
}
