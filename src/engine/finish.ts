import { explain, type SlipwayError } from '../errors.js';
import { tryOnAll } from '../release/all.js';
import { applyVerified } from '../release/move.js';
import { prune } from '../release/prune.js';
import { LockLost, type Target } from '../release/target.js';
import { surplus } from './history.js';
import { isReplaced } from './put-back.js';
import { eventsOf, type Run } from './run.js';
import { switchAndVerify } from './switch.js';

function warning(run: Run, text: string): (target: Target, error: SlipwayError) => void {
  return (target, error) => run.context.reporter.warn(`${text} ${explain(error)}`, target.label);
}

/** Even with nothing to set, marking shows that the lock is still held. With no wait after it, the switch showed that. */
function needsMark({ stage, targets, progress }: Run, target: Target): boolean {
  const { links, records } = progress.moveOf(target).verified;
  return Object.keys(links).length + records.length > 0 || stage.hooks.size > 0 || targets.length > 1;
}

/** The point of no return: from here on, a failure is a warning. */
export async function keep(run: Run): Promise<void> {
  run.progress.state = 'verified';
  run.saveJournal();
  let replaced: LockLost | undefined;
  const mark = (target: Target) => applyVerified(target, run.progress.moveOf(target).verified);
  const markOrCheck = (target: Target) =>
    mark(target).catch(async (error) => {
      if (error instanceof LockLost && (await isReplaced(run, target))) replaced = error;
      // Setting the same records again does no harm, and a second try gets a new connection.
      else await mark(target);
    });
  await tryOnAll(
    run.targets.filter((target) => target.locked && needsMark(run, target)),
    markOrCheck,
    warning(run, 'Could not mark the release as good.'),
  );
  if (!replaced) return;
  // Another run has moved a node on, so this release is not live everywhere after all.
  run.progress.state = 'running';
  run.saveJournal();
  throw replaced;
}

export function removeReleases(
  run: Run,
  targets: readonly Target[],
  pick: (target: Target) => string[],
): Promise<void> {
  const { reporter, signal } = run.context;
  const describe = (target: Target) => (pick(target).length > 0 ? `remove ${pick(target).join(', ')}` : undefined);
  const remove = async (target: Target) => {
    const { removed, warnings } = await prune(target, pick(target), {
      signal,
      wait: run.progress.state !== 'verified',
    });
    if (removed.length > 0) reporter.info(`Removed ${removed.join(', ')}.`, target.label);
    for (const text of warnings) reporter.warn(text, target.label);
  };
  return run.act(targets, describe, () => tryOnAll(targets, remove, warning(run, 'Could not remove old releases.')));
}

/** Marking can still end in a put-back. No hook may run before that is ruled out, and no link's release may go. */
function mustWaitForMarks({ stage, targets }: Run, pick: (target: Target) => string[]): boolean {
  const linked = (target: Target) => Object.values(target.state.links).map(({ release }) => release);
  const losesLinked = (target: Target) => pick(target).some((id) => linked(target).includes(id));
  return eventsOf('cleanup').some((event) => stage.hooks.has(event)) || targets.some(losesLinked);
}

/** The end of a deploy, once its release is prepared. */
export async function goLive(run: Run): Promise<'deployed'> {
  await switchAndVerify(run);
  const { history } = run;
  const pick = (target: Target) =>
    surplus(target, history, run.progress.moveOf(target).release.id, target.settings.keep);
  const keeping = keep(run);
  if (mustWaitForMarks(run, pick)) await keeping;
  const cleaning = run.phase('cleanup', () => removeReleases(run, run.targets, pick));
  // Both must have ended before the failure of either leads to a put-back, or to unlocking.
  await Promise.allSettled([keeping, cleaning]);
  await Promise.all([keeping, cleaning]);
  await run.fire('deploy.after');
  return 'deployed';
}
