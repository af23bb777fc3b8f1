import type { Stage } from '../../manifest/model.js';
import { labels } from '../../release/all.js';
import type { Target } from '../../release/target.js';
import type { Reporter } from '../../report/reporter.js';

/** The apps of one node always switch together. */
export function byNode(targets: readonly Target[]): Target[][] {
  const nodes = new Set(targets.map(({ settings }) => settings.node));
  return [...nodes].map((node) => targets.filter(({ settings }) => settings.node === node));
}

/** Splits the targets that move into batches. A share is taken of `all` the run's targets. */
export function batchesOf(moving: readonly Target[], all: readonly Target[], { batch }: Stage): Target[][] {
  const nodes = byNode(moving);
  const size = batchSize(byNode(all).length, batch);
  return Array.from({ length: Math.ceil(nodes.length / size) }, (_, at) =>
    nodes.slice(at * size, (at + 1) * size).flat(),
  );
}

/** A share is rounded down, so that no more than it is ever switching. The small addition makes 29% of 100 be 29. */
function batchSize(nodes: number, batch: Stage['batch']): number {
  if (!batch) return nodes;
  return 'count' in batch ? batch.count : Math.max(1, Math.floor(nodes * batch.share + 1e-9));
}

/** A once-only task runs with the first batch that it applies to before the rename, and with the last one after it. */
export function onceAmong(batches: readonly Target[][], event: string): Target[] {
  return (event === 'switch.before' ? batches : batches.toReversed()).flat();
}

export function announceBatch(reporter: Reporter, batches: readonly Target[][], batch: Target[]): void {
  if (batches.length > 1) reporter.info(`Batch ${batches.indexOf(batch) + 1} of ${batches.length}: ${labels(batch)}.`);
}
