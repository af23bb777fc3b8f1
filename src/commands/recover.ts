import { Cancelled } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { tryOnAll } from '../release/all.js';
import type { Site } from '../release/site.js';
import type { Context } from './context.js';
import { conduct } from './flow/conduct.js';
import { keep } from './flow/finish.js';
import type { Run } from './flow/run.js';
import type { Journal } from './journal.js';
import type { Outcome } from './outcome.js';

/**
 * Finishes a run whose process died, by taking up its locks. A run that had passed `verify` is kept. Any other is
 * treated as cancelled at that point: its jobs are stopped, and its nodes put back.
 */
export function recover(context: Context, stage: Stage, journal: Journal): Promise<Outcome> {
  const { kind, token, progress } = journal;
  const targets = stage.targets.filter(({ label }) => label in journal.sites);

  return conduct(context, stage, { command: 'recover', kind, targets, token }, async (run) => {
    run.progress.restore(journal);
    await tryOnAll(
      run.sites,
      (site) => takeUp(run, site),
      (site, error) => context.reporter.warn(error.message, site.label),
    );
    run.fleet.keepAlive();
    if (progress !== 'verified') throw new Cancelled();
    for (const site of run.sites) run.progress.of(site).status = 'switched';
    await keep(run);
    return kind === 'rollback' ? 'rolled-back' : 'deployed';
  });
}

async function takeUp({ progress }: Run, site: Site): Promise<void> {
  // Until the node says otherwise. If it does not answer, putting back fails too, and names it.
  site.locked = true;
  const ours = (await site.look(site.lock.probe())).get('ours') !== undefined;
  await site.survey();
  if (ours) await site.change(site.lock.renew());
  // A switched target that is no longer ours still goes through putting back, which finds out what it is on.
  site.locked = ours || (progress.state !== 'verified' && progress.has(site, 'switched'));
}
