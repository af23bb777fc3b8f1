import type { Stage } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import { applySwitch } from '../release/move.js';
import type { Target } from '../release/target.js';
import { labels } from './history.js';
import type { Run } from './run.js';

/** A share is rounded down, so that no more than it is ever switching. The small addition makes 29% of 100 be 29. */
function batchSize(nodes: number, batch: Stage['batch']): number {
  if (!batch) return nodes;
  return 'count' in batch ? batch.count : Math.max(1, Math.floor(nodes * batch.share + 1e-9));
}

/** The apps of one node always switch together. */
function batches(targets: readonly Target[], batch: Stage['batch']): Target[][] {
  const nodes = [...new Set(targets.map(({ settings }) => settings.node))];
  const size = batchSize(nodes.length, batch);
  return Array.from({ length: Math.ceil(nodes.length / size) }, (_, index) =>
    targets.filter(({ settings }) => Math.floor(nodes.indexOf(settings.node) / size) === index),
  );
}

/** Makes the planned release live and verifies it, batch by batch. */
export async function switchAndVerify(run: Run): Promise<void> {
  const all = batches(run.targets, run.stage.batch);
  const describe = (target: Target) => `point current at ${run.progress.moveOf(target).release.id}`;
  for (const [index, targets] of all.entries()) {
    // A once-only task runs ahead of the first batch that it applies to, or after the last.
    const before = { targets, onceAmong: all.flat() };
    const after = { targets, onceAmong: all.toReversed().flat() };
    const switchBatch = async () => {
      if (all.length > 1) run.context.reporter.info(`Batch ${index + 1} of ${all.length}: ${labels(targets)}.`);
      reach(run, targets, 'switching');
      await run.fire('switch.before', before);
      await run.act(targets, describe, () => switchAll(run, targets));
      await run.fire(['switch', 'switch.after'], after);
    };
    await run.section('switch', switchBatch, targets);
    await run.phase('verify', undefined, after);
  }
  run.context.signal.throwIfAborted();
}

function reach(run: Run, targets: readonly Target[], reached: 'switching' | 'switched'): void {
  for (const target of targets) run.progress.of(target).reached = reached;
  run.saveJournal();
}

async function switchAll(run: Run, targets: readonly Target[]): Promise<void> {
  // A node that is known to be out of reach stops the switch before it starts anywhere.
  await onAll(targets, (target) => target.link.shell());
  run.context.signal.throwIfAborted();
  reach(run, targets, 'switched');
  await onAll(targets, async (target) => {
    const move = run.progress.moveOf(target);
    await applySwitch(target, move);
    run.progress.of(target).status = 'switched';
    run.context.reporter.info(`current -> ${move.release.id}`, target.label);
  });
}
