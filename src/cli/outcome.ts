import { isReport, type Result } from '../commands/command.js';
import { skipSentence } from '../engine/bare-outcome.js';
import type { Outcome } from '../engine/outcome.js';
import { count, duration } from '../report/plain.js';
import type { Terminal } from './terminal.js';

function asJson({ release, previous, deploymentId, error, ...rest }: Outcome) {
  return {
    ...rest,
    release: release?.id ?? null,
    commit: release?.commit ?? null,
    previousRelease: previous?.id ?? null,
    deploymentId: deploymentId ?? null,
    error: error && { message: error.message, remedy: error.remedy, exitCode: error.exitCode },
  };
}

function sentence({ result, stage, release, nodes, timeline, url, reason }: Outcome): string | undefined {
  const [first, last] = [timeline[0], timeline.at(-1)];
  const took = first && last ? ` in ${duration(last.start + last.duration - first.start)}` : '';
  const where = `${stage} (${count(new Set(nodes.map(({ name }) => name.split('/')[0])).size, 'node')})${took}.`;
  const sentences = {
    deployed: `Deployed ${release?.id} to ${where}${url ? ` ${url}` : ''}`,
    prepared: `Prepared ${release?.id} on ${where} To make it live: slipway activate ${stage} --release ${release?.id}`,
    'rolled-back': `Rolled back to ${release?.id} on ${where}`,
    restarted: `Restarted ${release?.id} on ${where}`,
    removed: `Removed ${stage}.`,
    skipped: skipSentence(stage, reason),
    failed: undefined,
    done: undefined,
  };
  return sentences[result];
}

function afterFailure({ stage, nodes, error, release, previous }: Outcome): string | undefined {
  if (error?.exitCode !== 1 || !release || release.id === previous?.id) return undefined;
  const live = [...new Set(nodes.map((node) => node.release))];
  if (live.length > 1) return `The nodes of ${stage} are as they were.`;
  const moved = nodes.some(({ status }) => status === 'put-back');
  return live[0] ? `${stage} is ${moved ? 'back' : 'still'} on ${live[0]}.` : `No release is live on ${stage}.`;
}

/** Prints a command's result, and sets the exit code. A rollout has an outcome for each stage. */
export function show(terminal: Terminal, result: Result, json = false): void {
  if (isReport(result)) {
    if (json) terminal.json(result.json);
    else if (result.text !== undefined) terminal.print(result.text);
    if (result.exitCode) process.exitCode = result.exitCode;
    return;
  }
  if (json) terminal.json(Array.isArray(result) ? result.map(asJson) : asJson(result));
  for (const outcome of [result].flat()) {
    if (outcome.error) terminal.fail(outcome.error, outcome.error.exitCode);
    const text = outcome.error ? afterFailure(outcome) : sentence(outcome);
    if (text && !json) terminal.print(text);
  }
}
