import { onAll } from '../../release/all.js';
import { prune } from '../../release/prune.js';
import type { Site } from '../../release/site.js';
import { pointLink, releaseFolder, writeRecord } from '../../release/snapshot.js';
import { recordOf } from '../../release/survey.js';
import { lines, sh } from '../../shell/quote.js';
import type { Shipment } from '../../transfer/shipment.js';
import { revisionOf } from './plan.js';
import type { Run } from './run.js';

/** Makes the release folder on every target, and fills it. */
export function transfer(run: Run, shipment: Shipment): Promise<void> {
  const describe = (site: Site) => shipment.methodFor(site.target).describe(site);
  return run.act(run.sites, describe, async () => {
    // Every source is checked before any node is written to.
    const leftOut = (await shipment.sources(run.brief.targets)).flatMap((source) => source.leftOut);
    if (leftOut.length > 0)
      run.context.reporter.warn(`Left out, as not a file, folder or link: ${leftOut.join(', ')}.`);
    for (const site of run.sites) run.progress.of(site).reached = 'opened';
    run.saveJournal();
    await onAll(run.sites, (site) => send(run, shipment, site), run.stage.parallel);
  });
}

async function send(run: Run, shipment: Shipment, site: Site): Promise<void> {
  const { reporter, signal } = run.context;
  const { release } = run.progress.moveOf(site);
  const folder = releaseFolder(release.id);
  if (recordOf(site.state, release.id)) {
    if (site.state.links.next?.release === release.id) await site.change(pointLink('next', null, site.lock.forward));
    await prune(site, [release.id], { signal, wait: true });
  }
  // The record comes first, so that there is never a folder of ours that a later run would take for someone else's.
  const open = lines(writeRecord(release, site.lock.forward), sh`[ -d releases ] || mkdir releases; mkdir ${folder}`);
  const revision = await revisionOf(run, shipment, site);
  const sent = await shipment.methodFor(site.target).send({ site, folder, open, revision, reporter, signal });
  const course = run.progress.of(site);
  course.sent = sent;
  course.reached = 'filled';
  reporter.done(site.label);
  reporter.info(sent.summary, site.label);
}
