import { tasksMayRead } from '../manifest/expressions/reads.js';
import type { ReleaseRef } from './outcome.js';
import type { Run } from './run.js';

/** Notes which release the run is about, once every target's move is planned. */
export async function announce(run: Run, { id, commit, merged }: ReleaseRef): Promise<void> {
  const { context, stage, progress, command, targets, timeline } = run;
  progress.release = { id, commit, merged };
  run.saveJournal();
  if (!command.onlyPrepares) {
    const packages = run.moving.flatMap((target) => Object.entries(progress.moveOf(target).release.packages ?? {}));
    run.recording = context.recorder?.begin({
      stage,
      kind: command.kind === 'rollback' ? 'rollback' : 'deploy',
      release: progress.release,
      previous: progress.previous,
      nodes: targets.map(({ label }) => label),
      packages: packages.length > 0 ? Object.fromEntries(packages) : undefined,
      partial: run.isPartial,
      timeline,
    });
  }
  await readChangelog(run);
}

/** It takes two git processes, so it is read only if a task could ask for it. */
export async function readChangelog(run: Run): Promise<void> {
  const { stage, progress, context } = run;
  if (!tasksMayRead(stage, 'git', 'changelog')) return;
  run.changelog = await context.changelog(progress.previous?.commit, progress.release?.commit);
}
