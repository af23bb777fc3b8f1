import { asSlipwayError, explain, type SlipwayError } from '../../errors.js';
import type { Step } from '../../manifest/model.js';
import { eventsOf } from '../../manifest/model.js';
import { hasRole } from '../../manifest/resolve/targets.js';
import { moveBack } from '../../release/move.js';
import { liveId, recordOf } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import { runHook, TaskFailed } from '../../tasks/hooks.js';
import type { Scope, Subject } from '../../tasks/scope.js';
import { runsOnRunner, spansNodes } from '../../tasks/select.js';
import { AFTER_CANCEL, grace } from '../cancellation.js';
import type { Run } from '../run.js';
import { announceBatch, batchesOf, byNode, onceAmong } from './batches.js';
import { Convoy } from './convoy.js';
import { isReplaced } from './forth.js';

/** One batch on its way back. */
interface Batch {
  readonly run: Run;
  /** All the batches, in the order in which they go back. */
  readonly all: readonly Target[][];
  readonly convoy: Convoy;
  /** Ends the batch's hooks, some time after a cancellation. */
  readonly signal: AbortSignal;
  /** Ends the old release's checks. */
  checkSignal(): AbortSignal;
  /** Takes a check that failed, while other batches have yet to go back. The site's URL may be answered by those. */
  readonly checkLater: ((check: (last: Batch) => Promise<void>) => void) | undefined;
}

/** Undoes a run on every target that it changed. It carries on past a failure, and notes each as that target's trouble. */
export async function putBack(run: Run): Promise<void> {
  const { progress, context } = run;
  const locked = run.moving.filter((target) => target.locked);
  const disturbed = locked.filter((target) => progress.has(target, 'switching') || mustRename(run, target));
  // With no site to go back to, a hook could only restart its service on the release that failed.
  const withSite = disturbed.filter((target) => progress.moveOf(target).back.links.current);
  const others = locked.filter(
    (one) => !withSite.includes(one) && (progress.has(one, 'opened') || disturbed.includes(one)),
  );

  const work = async () => {
    const undoOthers = others.map((target) => endJobs(run, target).then(() => rename(run, target)));
    await Promise.all([undoBatches(run, withSite), ...undoOthers]);
    const targets = locked.filter((target) => !progress.of(target).stuck);
    const signal = grace(run.cancelled, AFTER_CANCEL.putBack);
    await run.processes.tryToKeepOnlyLive(run.scope({ targets, signal, subject: (target) => oldRelease(run, target) }));
  };
  await (disturbed.length > 0 ? context.reporter.phase('put back', work) : work());
  for (const target of others) noteWhatStays(run, target);
}

/** The batch that failed goes first, so that no healthy node is drained while it is down. */
async function undoBatches(run: Run, targets: readonly Target[]): Promise<void> {
  const all = batchesOf(targets, run.targets, run.stage).toReversed();
  const hasShortChecks = wasCancelledInVerify(run);
  let shortSignal: AbortSignal | undefined;
  // The short time is for all the checks together, and counts from the first.
  const shortly = () => (shortSignal ??= grace(run.cancelled, AFTER_CANCEL.check));
  const postponed: ((last: Batch) => Promise<void>)[] = [];
  for (const members of all) {
    announceBatch(run.context.reporter, all, members);
    const isLast = members === all.at(-1);
    const nodes = byNode(members);
    // Each batch has its own time, so that one that hangs does not use up that of the next.
    const signal = grace(run.cancelled, AFTER_CANCEL.putBack);
    const batch: Batch = {
      ...{ run, all, signal, convoy: new Convoy(nodes) },
      checkSignal: hasShortChecks ? shortly : () => signal,
      checkLater: isLast ? undefined : (check) => postponed.push(check),
    };
    await Promise.all(nodes.map((node) => undoNode(batch, node)));
    if (isLast) for (const check of postponed) await check(batch);
  }
}

/** The steps of a switch, toward the old release. Before each, the node waits briefly for the others in its batch. */
async function undoNode(batch: Batch, node: readonly Target[]): Promise<void> {
  const { run, convoy } = batch;
  const { processes } = run;
  const onEach = (work: typeof endJobs) => async (targets: readonly Target[]) => {
    await Promise.all(targets.map((target) => work(run, target)));
  };
  const hooks = async (...events: string[]) => {
    for (const event of events) {
      for (const hook of run.stage.hooks.get(event) ?? []) {
        const take = step(batch, event, (scope) => runHook(scope, hook));
        await (spansNodes(run.stage, hook.task, true) ? convoy.together(node, take) : convoy.each(node, take));
      }
    }
  };
  await convoy.each(node, onEach(endJobs));
  await convoy.each(
    node,
    step(batch, 'starting its processes', (scope) => processes.start(scope, 'back')),
  );
  await hooks('switch.before');
  await convoy.each(node, onEach(rename));
  await convoy.each(
    node,
    step(batch, 'replacing its processes', (scope) => processes.replace(scope, 'back')),
  );
  await hooks('switch', 'switch.after', ...eventsOf('verify'));
}

/** Ends the run's jobs on a target, and shuts out its scripts that are still on their way there. */
function endJobs(run: Run, target: Target): Promise<void> {
  return unlessStuck(run, target, () => target.change(target.lock.turnRound(), 'repeatable'));
}

function rename(run: Run, target: Target): Promise<void> {
  const { progress, context } = run;
  const move = progress.moveOf(target);
  return unlessStuck(run, target, async () => {
    await moveBack(target, move);
    if (!mustRename(run, target)) return;
    progress.of(target).status = 'put-back';
    context.reporter.info(move.backTo ? `current -> ${move.backTo}` : 'current is as it was before.', target.label);
  });
}

/** A target on which this work fails is stuck. It takes no further step, so a node that was drained stays so. */
async function unlessStuck(run: Run, target: Target, work: () => Promise<unknown>): Promise<void> {
  const { progress, context, stage } = run;
  const state = progress.of(target);
  if (state.stuck) return;
  try {
    await work();
  } catch (error) {
    Object.assign(state, { stuck: true, status: 'unchanged' });
    const switched = progress.has(target, 'switched');
    const drained = progress.has(target, 'switching') && stage.hooks.has('switch.before');
    if (!(switched || drained) || (await isReplaced(run, target, error))) return;
    state.trouble = switched
      ? `could not be put back, and may be serving ${progress.release?.id}`
      : 'could not be put back, so what switch.before did is not undone';
    context.reporter.warn(`Could not be put back. ${explain(error)}`, target.label);
  }
}

/** Makes a step out of work for the old release. `name` is a hook's event, or says what the step does. A failure is noted, and the next step still follows. */
function step(batch: Batch, name: string, work: (scope: Scope) => Promise<unknown>) {
  const { run, convoy, checkLater } = batch;
  const { progress, context } = run;
  const isCheck = name.startsWith('verify');
  // A target that was never renamed only needs the steps that undo `switch.before`.
  const isDue = (target: Target) => isCheck || name === 'switch.after' || mustRename(run, target);

  return async (group: readonly Target[]): Promise<void> => {
    const targets = group.filter((target) => !progress.of(target).stuck && isDue(target));
    if (targets.length === 0) return;
    const signal = isCheck ? batch.checkSignal() : batch.signal;
    const onFailure = (error: SlipwayError) => {
      if (name === 'verify' && checkLater && !signal.aborted) {
        checkLater((last) => step(last, name, work)(targets));
        context.reporter.info(`To be checked again once all nodes are back: ${error.message}`);
      } else if (signal.aborted && !batch.signal.aborted) {
        warnOnce(run, error, `The old release was not checked. ${explain(error)}`);
      } else {
        warnOnce(run, error, explain(error));
        if (name !== 'switch.before') noteTrouble(run, targets, name, error);
      }
    };
    const scope = run.scope({
      ...{ targets, signal, onFailure },
      subject: (target) => oldRelease(run, target),
      facts: { ...run.scope().facts, state: 'failed' },
      onceAmong: onceAmong(batch.all, name),
      avoid: (target) => progress.of(target).stuck === true || convoy.isLate(target),
    });
    await work(scope).catch((error) => onFailure(asSlipwayError(error)));
    for (const target of isCheck ? targets : []) progress.of(target).checked = true;
  };
}

const reported = new WeakSet<SlipwayError>();

/** Once time is up, every step that is left fails with the same error. */
function warnOnce({ context }: Run, error: SlipwayError, text: string): void {
  if (!reported.has(error)) context.reporter.warn(text);
  reported.add(error);
}

function noteTrouble({ progress }: Run, targets: readonly Target[], name: string, error: SlipwayError): void {
  const failed = error instanceof TaskFailed ? error : undefined;
  const what = failed ? `"${failed.task}" failed` : `${name} did not finish`;
  for (const target of targets.filter(({ label }) => !failed?.labels.length || failed.labels.includes(label))) {
    const old = progress.moveOf(target).backTo ?? 'what it held before';
    progress.of(target).trouble ??= name.startsWith('verify')
      ? `went back to ${old}, but that fails verify too (${what}), so the site may be down`
      : `could not be put back: current is ${old} again, but ${what}, so services may be down or still run ${progress.release?.id}`;
  }
}

/** On a target with no release to go back to, no hook runs again, so what the hooks have done stays. */
function noteWhatStays({ stage, progress, context }: Run, target: Target): void {
  if (stage.hooks.has('switch.before') && progress.has(target, 'switching')) {
    context.reporter.warn('With no release to go back to, what switch.before did is not undone.', target.label);
  }
  const { app, node } = target.settings;
  const mayStartService = ({ task, apps }: Step) =>
    apps.includes(app) && hasRole(node, task.roles) && !runsOnRunner(task) && task.kind !== 'http' && !task.stock;
  const hooks = ['switch', 'switch.after'].flatMap((event) => stage.hooks.get(event) ?? []);
  if (progress.has(target, 'reloading') && hooks.some(mayStartService)) {
    progress.of(target).trouble ??=
      `had no release to go back to, and what the switch hooks started may still run ${progress.release?.id}`;
  }
}

/** A check that hangs may well be why the run was cancelled, so it is not waited for a second time. */
function wasCancelledInVerify({ progress, targets, cancelled, failure }: Run): boolean {
  const interrupted = cancelled.aborted && !(failure?.error instanceof TaskFailed);
  return interrupted && targets.some((target) => progress.has(target, 'verifying'));
}

/** Whether the target was switched, or an earlier run left it on a release that was never verified. */
function mustRename({ progress }: Run, target: Target): boolean {
  return progress.has(target, 'switched') || progress.moveOf(target).backTo !== liveId(target.found);
}

/** The release that a target goes back to, as its hooks see it. */
export function oldRelease({ progress }: Run, target: Target): Subject {
  const { release, backTo } = progress.moveOf(target);
  const folder = backTo === undefined ? 'current' : undefined;
  return { ...recordOf(target.found, backTo), id: backTo ?? '', folder, exists: true, previous: release.id };
}
