import type { Phase } from '../manifest/model.js';
import { linkScript } from './phases/update.js';
import type { Run } from './run.js';
import { mayBuild } from './shards.js';

/**
 * Starts early on what a later phase will ask for, as the run or one of its phases begins. It saves time and nothing
 * else: a run does the same without it.
 */
export function workAhead(run: Run, phase?: Phase): void {
  if (run.dryRun) return;
  const { stage, command, targets } = run;
  if (phase === undefined) {
    // Jobs need channels, and a rollback without hooks starts none.
    const hasJobs = command.kind !== 'rollback' || stage.hooks.size > 0;
    for (const { link } of hasJobs ? targets : []) link.shell().then((shell) => shell.warm(), ignore);
    // With no hook that could still write files, they can be listed and hashed while the nodes answer.
    if (!mayBuild(stage)) command.transfers?.readAhead(command.targets).catch(ignore);
  }
  // Linking follows the transfer at once, unless a hook, another target or the end of a shard comes between.
  const waits =
    targets.length > 1 || command.choose || stage.hooks.has('transfer') || stage.hooks.has('transfer.after');
  if (phase === 'transfer' && !waits) for (const target of run.preparing) target.sendAhead(linkScript(run, target));
}

/** The phase that needs it meets the same failure. */
function ignore(): void {}
