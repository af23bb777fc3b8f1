import { onAll } from '../../release/all.js';
import { prune } from '../../release/prune.js';
import { pointLink, releaseFolder, writeRecord } from '../../release/snapshot.js';
import { recordOf } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import { lines, sh } from '../../shell/quote.js';
import { sendsFiles } from '../../transfer/method.js';
import type { Transfers } from '../../transfer/transfers.js';
import { releaseEvents, requireModules } from '../preflight.js';
import { previewChanges } from '../preview-changes.js';
import type { Run } from '../run.js';
import { mayBuild } from '../shards.js';
import { checkFetched, checkSources } from '../source-checks.js';
import { idInUse, plan, revisionOf } from './initialize.js';

/** Makes the release folder on every target, and fills it. */
export function transfer(run: Run, transfers: Transfers): Promise<void> {
  const describe = (target: Target) => transfers.methodFor(target.settings).describe(target);
  const sourceOf = async (target: Target) => run.packages.version(target, await transfers.fingerprint(target.settings));
  const work = async () => {
    const { history, preparing, progress } = run;
    for (const target of run.targets.filter((other) => !preparing.includes(other))) {
      const { id, source } = progress.moveOf(target).release;
      if (source !== (await sourceOf(target))) throw idInUse(id);
    }
    run.reach(preparing, 'opened');
    await onAll(preparing, (target) => send(run, transfers, target), run.stage.parallel);
    for (const target of preparing) {
      const source = await sourceOf(target);
      plan(run, history, target, { ...progress.moveOf(target).release, source });
    }
  };
  return run.phase('transfer', async () => {
    const { changelog, context, progress, stage, command, dryRun } = run;
    const [from, to] = [progress.previous?.commit, progress.release?.commit];
    run.changes.addCommits(changelog ? Promise.resolve(changelog) : context.changelog(from, to));
    if (mayBuild(stage) && !dryRun) {
      await requireModules(context.workspace, stage, command.targets, releaseEvents(command));
    }
    await checkSources(context, stage, command, transfers);
    await run.act(run.preparing, describe, work);
    if (dryRun) await previewChanges(run, transfers);
  });
}

async function send(run: Run, transfers: Transfers, target: Target): Promise<void> {
  const { reporter, signal } = run.context;
  const { release } = run.progress.moveOf(target);
  const folder = releaseFolder(release.id);
  if (recordOf(target.found, release.id)) {
    if (target.found.links.next?.release === release.id)
      await target.change(pointLink('next', null, target.lock.forward));
    await prune(target, [release.id], { signal, wait: true });
  }
  // The record comes first, so that there is never a folder of ours that a later run would take for someone else's.
  const open = lines(writeRecord(release, target.lock.forward), sh`[ -d releases ] || mkdir releases; mkdir ${folder}`);
  const revision = await revisionOf(run, transfers, target);
  const transfer = { target, id: release.id, folder, open, revision, reporter, signal };
  const sent = await transfers.methodFor(target.settings).send(transfer);
  if (!sendsFiles(target.settings)) await checkFetched(run.context, target, folder);
  Object.assign(run.progress.of(target), { sent, reached: 'filled' });
  await run.packages.send(target, release.id, signal);
  run.changes.addFiles(target, sent.changes);
  reporter.done(target.label);
  reporter.info(sent.summary, target.label);
}
