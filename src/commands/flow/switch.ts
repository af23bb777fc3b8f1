import type { Stage } from '../../manifest/model.js';
import { onAll } from '../../release/all.js';
import { labels } from '../../release/history.js';
import { applySwitch } from '../../release/move.js';
import type { Site } from '../../release/site.js';
import type { Run } from './run.js';

/** A share is rounded down, so that no more than it is ever switching. The small addition makes 29% of 100 be 29. */
function batchSize(nodes: number, batch: Stage['batch']): number {
  if (!batch) return nodes;
  return 'count' in batch ? batch.count : Math.max(1, Math.floor(nodes * batch.share + 1e-9));
}

/** The apps of one node always switch together. */
function batches(sites: readonly Site[], batch: Stage['batch']): Site[][] {
  const nodes = [...new Set(sites.map(({ target }) => target.node))];
  const size = batchSize(nodes.length, batch);
  return Array.from({ length: Math.ceil(nodes.length / size) }, (_, index) =>
    sites.filter(({ target }) => Math.floor(nodes.indexOf(target.node) / size) === index),
  );
}

/** Makes the planned release live and verifies it, batch by batch. */
export async function switchAndVerify(run: Run): Promise<void> {
  const all = batches(run.sites, run.stage.batch);
  const describe = (site: Site) => `point current at ${run.progress.moveOf(site).release.id}`;
  for (const [index, sites] of all.entries()) {
    // A once-only task runs ahead of the first batch that it applies to, or after the last.
    const before = { sites, onceAmong: all.flat() };
    const after = { sites, onceAmong: all.toReversed().flat() };
    const switchBatch = async () => {
      if (all.length > 1) run.context.reporter.info(`Batch ${index + 1} of ${all.length}: ${labels(sites)}.`);
      reach(run, sites, 'switching');
      await run.fire('switch.before', before);
      await run.act(sites, describe, () => switchAll(run, sites));
      await run.fire(['switch', 'switch.after'], after);
    };
    await run.section('switch', switchBatch, sites);
    await run.phase('verify', undefined, after);
  }
  run.context.signal.throwIfAborted();
}

function reach(run: Run, sites: readonly Site[], reached: 'switching' | 'switched'): void {
  for (const site of sites) run.progress.of(site).reached = reached;
  run.saveJournal();
}

async function switchAll(run: Run, sites: readonly Site[]): Promise<void> {
  // A node that is known to be out of reach stops the switch before it starts anywhere.
  await onAll(sites, (site) => site.link.shell());
  run.context.signal.throwIfAborted();
  reach(run, sites, 'switched');
  await onAll(sites, async (site) => {
    const move = run.progress.moveOf(site);
    await applySwitch(site, move);
    run.progress.of(site).status = 'switched';
    run.context.reporter.info(`current -> ${move.release.id}`, site.label);
  });
}
