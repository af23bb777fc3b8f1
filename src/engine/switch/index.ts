import type { Stage } from '../../manifest/model.js';
import { labels } from '../../release/all.js';
import type { Target } from '../../release/target.js';
import { runHook } from '../../tasks/hooks.js';
import type { Scope } from '../../tasks/scope.js';
import { spansNodes } from '../../tasks/select.js';
import { eventsOf, type Run } from '../run.js';

/** One thing that a batch goes through: a hook, the rename, or a step of its processes. */
export interface SwitchStep {
  readonly event: string;
  /** Whether the nodes must take it together, as it runs once for all or paces them. */
  readonly joint: boolean;
  take(targets: readonly Target[], changes?: Partial<Scope>): Promise<unknown>;
}

export const START = 'starting its processes';
export const REPLACE = 'replacing its processes';

/** All that differs between going forth and going back. */
export interface Direction {
  order?(batches: Target[][]): Target[][];
  /** Starts what must be ready before the rename. */
  start(targets: readonly Target[], changes?: Partial<Scope>): Promise<unknown>;
  /** Points `current` at the release. */
  rename(targets: readonly Target[]): Promise<unknown>;
  /** Leads a batch through the steps, and decides what a failure means. */
  lead(batch: readonly Target[], steps: Readonly<Record<'switch' | 'verify', SwitchStep[]>>): Promise<void>;
}

/** The one way in which `current` moves: batch by batch, through `switch.before`, the rename, `switch.after` and `verify`. */
export async function switchTargets(run: Run, targets: readonly Target[], direction: Direction): Promise<void> {
  const inTurn = batches(targets, batchSize(byNode(run.targets).length, run.stage.batch));
  const all = direction.order?.(inTurn) ?? inTurn;
  const hooks = (order: Target[], ...events: string[]): SwitchStep[] =>
    events.flatMap((event) =>
      (run.stage.hooks.get(event) ?? []).map((hook) => ({
        event,
        joint: spansNodes(run.stage, hook.task, true),
        take: (some, changes) => runHook(run.scope({ targets: some, onceAmong: order, ...changes }), hook),
      })),
    );
  // A once-only task runs ahead of the first batch that it applies to, or after the last.
  const [first, last] = [all.flat(), all.toReversed().flat()];
  const replace: SwitchStep['take'] = (some, changes) =>
    run.processes.replace(run.scope({ targets: some, ...changes }));
  const steps = {
    switch: [
      { event: START, joint: false, take: direction.start },
      ...hooks(first, 'switch.before'),
      { event: 'rename', joint: false, take: direction.rename },
      { event: REPLACE, joint: false, take: replace },
      ...hooks(last, 'switch', 'switch.after'),
    ],
    verify: hooks(last, ...eventsOf('verify')),
  };
  for (const [index, batch] of all.entries()) {
    if (all.length > 1) run.context.reporter.info(`Batch ${index + 1} of ${all.length}: ${labels(batch)}.`);
    await direction.lead(batch, steps);
  }
}

/** The apps of one node always switch together. */
export function byNode(targets: readonly Target[]): Target[][] {
  const nodes = new Set(targets.map(({ settings }) => settings.node));
  return [...nodes].map((node) => targets.filter(({ settings }) => settings.node === node));
}

/** A share is rounded down, so that no more than it is ever switching. The small addition makes 29% of 100 be 29. */
function batchSize(nodes: number, batch: Stage['batch']): number {
  if (!batch) return nodes;
  return 'count' in batch ? batch.count : Math.max(1, Math.floor(nodes * batch.share + 1e-9));
}

function batches(targets: readonly Target[], size: number): Target[][] {
  const nodes = byNode(targets);
  return Array.from({ length: Math.ceil(nodes.length / size) }, (_, at) =>
    nodes.slice(at * size, (at + 1) * size).flat(),
  );
}
