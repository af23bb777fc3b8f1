import { explain } from '../../errors.js';
import { onAll } from '../../release/all.js';
import { markVerified, moveForth } from '../../release/move.js';
import { liveId } from '../../release/survey.js';
import { LockLost, type Target } from '../../release/target.js';
import type { Run } from '../run.js';
import { switchTargets } from './index.js';

/** The `switch` and `verify` phases, for every target that has a move. They stop at the first failure. */
export async function switchAndVerify(run: Run): Promise<void> {
  const { progress, context } = run;
  const move = async (targets: readonly Target[]) => {
    // A node that is known to be out of reach stops the switch before it starts anywhere.
    await onAll(targets, (target) => target.link.shell());
    context.signal.throwIfAborted();
    run.reach(targets, 'switched');
    await onAll(targets, async (target) => {
      await moveForth(target, progress.moveOf(target));
      progress.of(target).status = 'switched';
      context.reporter.info(`current -> ${progress.moveOf(target).release.id}`, target.label);
    });
  };
  await switchTargets(run, run.moving, {
    rename: (targets) =>
      run.act(
        targets,
        (target) => `point current at ${progress.moveOf(target).release.id}`,
        () => move(targets),
      ),
    async lead(batch, steps) {
      for (const phase of ['switch', 'verify'] as const) {
        const work = async () => {
          run.reach(batch, phase === 'switch' ? 'switching' : 'verifying');
          for (const step of steps[phase]) {
            if (step.event === 'switch' || step.event === 'switch.after') run.reach(batch, 'reloading');
            await run.at(step.event, () => step.take(batch));
          }
        };
        await run.section(phase, work, batch);
      }
    },
  });
  context.signal.throwIfAborted();
  run.meanwhile(markGood(run));
}

/** The point of no return: from here on, a failure is a warning. */
export async function markGood(run: Run): Promise<void> {
  const { progress, context } = run;
  run.enter('verified');
  const mark = async (target: Target) => {
    try {
      await markVerified(target, progress.moveOf(target));
    } catch (error) {
      if (await isReplaced(run, target, error)) return error;
      context.reporter.warn(`Could not mark the release as good. ${explain(error)}`, target.label);
    }
    return undefined;
  };
  const [lost] = (await Promise.all(run.moving.filter(({ locked }) => locked).map(mark))).filter(Boolean);
  if (!lost) return;
  // Another run has moved a node on, so this release is not live everywhere after all.
  run.enter('running');
  throw lost;
}

/** Whether the error is a lost lock, and the target is known to be on another release than this run's. */
export async function isReplaced({ progress }: Run, target: Target, error: unknown): Promise<boolean> {
  const isElsewhere = () => liveId(target.state) !== progress.moveOf(target).release.id;
  return error instanceof LockLost && target.survey().then(isElsewhere, () => false);
}
