import type { Outcome } from '../engine/outcome.js';
import { Cancelled } from '../errors.js';
import { count, duration } from '../report/plain.js';
import type { Status } from './deployments.js';

export type Verdict = Pick<Status, 'state' | 'description'>;

function timings({ timeline }: Outcome): string {
  const [first, last] = [timeline[0], timeline.at(-1)];
  if (!first || !last) return '';
  const slowest = timeline.filter((timing) => timing.duration >= 50).toSorted((a, b) => b.duration - a.duration);
  const phases = slowest.slice(0, 5).map((timing) => `${timing.phase} ${duration(timing.duration)}`);
  return ` after ${duration(last.start + last.duration - first.start)}${phases.length ? ` (${phases.join(', ')})` : ''}`;
}

/** How a run ended, in a deployment's terms. GitHub has no state for a cancelled one. */
export function verdictOf(outcome: Outcome, nodes: number, stageNodes: number): Verdict {
  if (outcome.result === 'deployed' || outcome.result === 'rolled-back') {
    const where = `${nodes < stageNodes ? `${nodes} of ` : ''}${count(stageNodes, 'node')}`;
    const live = outcome.result === 'deployed' ? 'Live' : 'Live again';
    return { state: 'success', description: `${live} on ${where}${timings(outcome)}` };
  }
  const stranded = outcome.nodes.filter(({ status }) => status === 'attention').map(({ name }) => name);
  if (stranded.length > 0) {
    return { state: 'error', description: `Failed, and may still be live on ${stranded.join(', ')}` };
  }
  const left = outcome.nodes.some(({ status }) => status === 'put-back') ? 'was put back' : 'is as it was';
  if (outcome.error instanceof Cancelled) return { state: 'error', description: `Cancelled. The stage ${left}` };
  const phase = outcome.timeline.find(({ ok }) => !ok)?.phase;
  return { state: 'failure', description: `Failed${phase ? ` in ${phase}` : ''}. The stage ${left}` };
}
