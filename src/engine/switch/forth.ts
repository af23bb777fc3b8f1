import { explain } from '../../errors.js';
import { onAll } from '../../release/all.js';
import { NAME_OLD_PROCESSES, oldProcessWarning } from '../../release/in-use.js';
import { markVerified, moveForth } from '../../release/move.js';
import { type Facts, liveId } from '../../release/survey.js';
import { LockLost, type Target } from '../../release/target.js';
import { AFTER_CANCEL, grace } from '../cancellation.js';
import type { Run } from '../run.js';
import { lendAssets } from './assets.js';
import { START, switchTargets } from './index.js';

/** The `switch` and `verify` phases, for every target that has a move. They stop at the first failure. */
export async function switchAndVerify(run: Run): Promise<void> {
  const { progress, context } = run;
  const move = async (targets: readonly Target[]) => {
    // A node that is known to be out of reach stops the switch before it starts anywhere.
    await onAll(targets, (target) => target.link.shell());
    context.signal.throwIfAborted();
    run.reach(targets, 'switched');
    await onAll(targets, async (target) => {
      const facts = await moveForth(target, progress.moveOf(target), asksLast(run) ? undefined : NAME_OLD_PROCESSES);
      progress.of(target).status = 'switched';
      context.reporter.info(`current -> ${progress.moveOf(target).release.id}`, target.label);
      warnOfOldProcesses(run, target, facts);
    });
  };
  // On all nodes ahead of the first batch. Assets go first, as some servers list their files when they start.
  const startAll = () => lendAssets(run).then(() => run.processes.start(run.scope({ targets: run.moving }), true));
  let started: Promise<unknown> | undefined;
  await switchTargets(run, run.moving, {
    start: () => (started ??= startAll()),
    rename: (targets) =>
      run.act(
        targets,
        (target) => `point current at ${progress.moveOf(target).release.id}`,
        () => move(targets),
      ),
    async lead(batch, steps) {
      for (const phase of ['switch', 'verify'] as const) {
        const work = async () => {
          if (phase === 'verify') run.reach(batch, 'verifying');
          for (const step of steps[phase]) {
            if (step.event === 'switch' || step.event === 'switch.after') run.reach(batch, 'reloading');
            await run.at(step.event, () => step.take(batch));
            if (step.event === START) run.reach(batch, 'switching');
          }
          if (phase === 'verify') await run.processes.check(run.scope({ targets: batch }));
        };
        await run.section(phase, work, batch);
      }
    },
  });
  context.signal.throwIfAborted();
  run.meanwhile(markGood(run));
  await drain(run);
}

/** Stops the processes of the old release, once there is no going back to it. A cancelled run does so too. */
export async function drain(run: Run): Promise<void> {
  const targets = run.moving.filter(({ locked }) => locked);
  if (run.dryRun || !run.processes.concern(targets)) return;
  await run.settle();
  const signal = grace(run.cancelled, AFTER_CANCEL.putBack);
  await run.context.reporter.phase('drain', () => run.processes.tryToSettle(run.scope({ targets, signal })));
}

/** The point of no return: from here on, a failure is a warning. */
export async function markGood(run: Run): Promise<void> {
  const { progress, context } = run;
  run.enter('verified');
  const mark = async (target: Target) => {
    try {
      const ask = asksLast(run) ? NAME_OLD_PROCESSES : undefined;
      warnOfOldProcesses(run, target, await markVerified(target, progress.moveOf(target), ask));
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

/** Old processes are looked for after the hooks that could end them. A rollback without hooks sends nothing more by then. */
const asksLast = ({ stage, command }: Run) => command.kind !== 'rollback' || stage.hooks.size > 0;

function warnOfOldProcesses({ context: { reporter } }: Run, { label }: Target, facts: Facts): void {
  const warning = oldProcessWarning(facts, reporter.redactor);
  if (warning) reporter.warn(warning, label);
}

/** Whether the error is a lost lock, and the target is known to be on another release than this run's. */
export async function isReplaced({ progress }: Run, target: Target, error: unknown): Promise<boolean> {
  const isElsewhere = () => liveId(target.state) !== progress.moveOf(target).release.id;
  return error instanceof LockLost && target.survey().then(isElsewhere, () => false);
}
