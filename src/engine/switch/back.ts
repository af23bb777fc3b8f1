import { setTimeout as sleep } from 'node:timers/promises';
import { asSlipwayError, explain, type SlipwayError } from '../../errors.js';
import type { Step } from '../../manifest/model.js';
import { hasRole } from '../../manifest/resolve/targets.js';
import { moveBack } from '../../release/move.js';
import { liveId, recordOf } from '../../release/survey.js';
import type { Target } from '../../release/target.js';
import { TaskFailed } from '../../tasks/hooks.js';
import type { Subject } from '../../tasks/scope.js';
import { runsOnRunner } from '../../tasks/select.js';
import { AFTER_CANCEL, grace } from '../cancellation.js';
import type { Run } from '../run.js';
import { isReplaced } from './forth.js';
import { byNode, REPLACE, START, type SwitchStep, switchTargets } from './index.js';

/** Milliseconds for which nodes that have finished a step wait for the rest, before they go on without them. */
const PATIENCE = 1500;

/** Undoes a run on every target that it changed. It carries on past a failure, and notes each as that target's trouble. */
export function putBack(run: Run): Promise<void> {
  return new WayBack(run).follow();
}

class WayBack {
  /** Targets that could not be moved. Their hooks do not run, so a node that was drained stays so. */
  readonly #stuck = new Set<Target>();
  /** Targets that were left behind for being slow. */
  readonly #late = new Set<Target>();
  /** Targets whose batch has yet to begin. */
  readonly #waiting = new Set<Target>();
  /** Checks that failed while some targets were waiting. A site's URL may have been answered by one of those. */
  readonly #doubted: [SwitchStep, Target[]][] = [];
  /** Once time is up, every hook that is left fails with the same error. */
  readonly #told = new Set<SlipwayError>();
  /** Ends the hooks of the batch under way, some time after a cancellation. */
  #signal: AbortSignal;
  #checkSignal: AbortSignal | undefined;

  constructor(private readonly run: Run) {
    this.#signal = grace(run.cancelled, AFTER_CANCEL.putBack);
  }

  async follow(): Promise<void> {
    const { run } = this;
    const { progress } = run;
    const locked = run.moving.filter((target) => target.locked);
    const disturbed = locked.filter((target) => progress.has(target, 'switching') || this.#mustRename(target));
    // With no site to go back to, a hook could only restart its service on the release that failed.
    const switching = disturbed.filter((target) => progress.moveOf(target).back.links.current);
    const others = locked.filter((t) => !switching.includes(t) && (progress.has(t, 'opened') || disturbed.includes(t)));
    const fence: SwitchStep = { event: 'fence', joint: false, take: (targets) => this.#each(targets, this.#fence) };
    const rename = (targets: readonly Target[]) => this.#each(targets, this.#rename);
    const work = async () => {
      for (const target of switching) this.#waiting.add(target);
      await Promise.all([
        ...others.map((target) => fence.take([target]).then(() => rename([target]))),
        switchTargets(run, switching, {
          rename,
          // The batch that failed goes first, so that no healthy node is drained while it is down.
          order: (batches) => batches.toReversed(),
          start: (targets, changes) => run.processes.start(run.scope({ targets, ...changes }), false),
          lead: (batch, steps) => {
            for (const target of batch) this.#waiting.delete(target);
            // A batch that hangs must not use up the time of those after it.
            if (run.cancelled.aborted) this.#signal = grace(run.cancelled, AFTER_CANCEL.putBack);
            return this.#lead(byNode(batch), [fence, ...steps.switch, ...steps.verify]);
          },
        }),
      ]);
      for (const [check, targets] of this.#doubted) await this.#take(check, targets);
      const subject = (target: Target) => this.#subject(target);
      const targets = locked.filter((target) => !this.#stuck.has(target));
      await run.processes.tryToSettle(run.scope({ targets, subject, signal: this.#signal }));
    };
    await (disturbed.length > 0 ? run.context.reporter.phase('put back', work) : work());
    if (run.stage.hooks.get('switch.before')?.length) {
      for (const { label } of others.filter((target) => progress.has(target, 'switching')))
        run.context.reporter.warn('With no release to go back to, what switch.before did is not undone.', label);
    }
    for (const target of others.filter((one) => this.#mayServe(one))) {
      progress.of(target).trouble ??=
        `had no release to go back to, and what the switch hooks started may still run ${progress.release?.id}`;
    }
  }

  /** Takes the steps in turn. A node that lags goes on by itself, so that none waits for one that hangs. */
  async #lead(nodes: readonly Target[][], [step, ...rest]: readonly SwitchStep[]): Promise<void> {
    if (!step || nodes.length === 0) return;
    const groups = step.joint ? [nodes] : nodes.map((node) => [node]);
    const done = new Set<readonly Target[][]>();
    const taking = groups.map((group) => this.#take(step, group.flat()).then(() => done.add(group) && group));
    await Promise.race([Promise.all(taking), Promise.race(taking).then(() => sleep(PATIENCE))]);
    const slow = taking.filter((_, index) => !done.has(groups[index] ?? []));
    for (const target of groups.filter((group) => !done.has(group)).flat(2)) this.#late.add(target);
    await Promise.all([
      this.#lead(groups.filter((group) => done.has(group)).flat(), rest),
      ...slow.map(async (group) => this.#lead(await group, rest)),
    ]);
  }

  async #take(step: SwitchStep, group: readonly Target[]): Promise<void> {
    const { event, take } = step;
    const { progress, context } = this.run;
    // Where only `switch.before` ran, there is no rename to prepare for, but what that did must be undone.
    const aroundRename = [START, 'switch.before', REPLACE, 'switch'].includes(event);
    const targets = group.filter((target) => !this.#stuck.has(target) && (!aroundRename || this.#mustRename(target)));
    if (targets.length === 0) return;
    const isCheck = event.startsWith('verify');
    const signal = isCheck ? this.#signalForChecks() : this.#signal;
    const onFailure = (error: SlipwayError) => {
      const gaveUp = signal.aborted && !this.#signal.aborted;
      if (event === 'verify' && this.#waiting.size > 0 && !signal.aborted) {
        if (this.#doubted.at(-1)?.[1] !== targets) this.#doubted.push([step, targets]);
        return context.reporter.info(`To be checked again once all nodes are back: ${error.message}`);
      }
      const unchecked = gaveUp ? 'The old release was not checked. ' : '';
      if (!this.#told.has(error)) context.reporter.warn(`${unchecked}${explain(error)}`);
      this.#told.add(error);
      if (gaveUp || event === 'switch.before') return;
      const failed = error instanceof TaskFailed ? error : undefined;
      const what = failed ? `"${failed.task}" failed` : `${event} did not finish`;
      for (const target of targets.filter(({ label }) => !failed?.labels.length || failed.labels.includes(label))) {
        const old = progress.moveOf(target).backTo ?? 'what it held before';
        progress.of(target).trouble ??= isCheck
          ? `went back to ${old}, but that fails verify too (${what}), so the site may be down`
          : `could not be put back: current is ${old} again, but ${what}, so services may be down or still run ${progress.release?.id}`;
      }
    };
    const facts = { ...this.run.scope().facts, state: 'failed' as const };
    const subject = (target: Target) => this.#subject(target);
    const avoid = (target: Target) => this.#stuck.has(target) || this.#late.has(target);
    await take(targets, { subject, facts, signal, onFailure, avoid }).catch((error) =>
      onFailure(asSlipwayError(error)),
    );
  }

  /** A check that hangs may well be why the run was cancelled, so it is not waited for a second time. */
  #signalForChecks(): AbortSignal {
    const { progress, targets, cancelled, failure } = this.run;
    const interrupted = cancelled.aborted && !(failure?.error instanceof TaskFailed);
    const inVerify = interrupted && targets.some((target) => progress.has(target, 'verifying'));
    this.#checkSignal ??= inVerify ? grace(cancelled, AFTER_CANCEL.check) : undefined;
    return this.#checkSignal ?? this.#signal;
  }

  /** Whether a hook on the node has begun since the rename, which may have started something. */
  #mayServe(target: Target): boolean {
    const { stage, progress } = this.run;
    const { app, node } = target.settings;
    const starts = ({ task, apps }: Step) =>
      apps.includes(app) && hasRole(node, task.roles) && !runsOnRunner(task) && task.kind !== 'http' && !task.stock;
    const hooks = ['switch', 'switch.after'].flatMap((event) => stage.hooks.get(event) ?? []);
    return progress.has(target, 'reloading') && hooks.some(starts);
  }

  /** It was switched, or an earlier run left it on a release that was never verified. */
  #mustRename(target: Target): boolean {
    const { progress } = this.run;
    return progress.has(target, 'switched') || progress.moveOf(target).backTo !== liveId(target.state);
  }

  readonly #fence = (target: Target) => target.insist(target.lock.turnRound());

  readonly #rename = async (target: Target) => {
    const { progress, context } = this.run;
    const move = progress.moveOf(target);
    await moveBack(target, move);
    if (!this.#mustRename(target)) return;
    progress.of(target).status = 'put-back';
    context.reporter.info(move.backTo ? `current -> ${move.backTo}` : 'current is as it was before.', target.label);
  };

  async #each(targets: readonly Target[], step: (target: Target) => Promise<unknown>): Promise<void> {
    const { progress, context } = this.run;
    const giveUp = async (target: Target, error: unknown) => {
      this.#stuck.add(target);
      progress.of(target).status = 'unchanged';
      const switched = progress.has(target, 'switched');
      const drained = progress.has(target, 'switching') && this.run.stage.hooks.get('switch.before')?.length;
      if (!(switched || drained) || (await isReplaced(this.run, target, error))) return;
      progress.of(target).trouble = switched
        ? `could not be put back, and may be serving ${progress.release?.id}`
        : 'could not be put back, so what switch.before did is not undone';
      context.reporter.warn(`Could not be put back. ${explain(error)}`, target.label);
    };
    const able = targets.filter((target) => !this.#stuck.has(target));
    await Promise.all(able.map((target) => step(target).catch((error) => giveUp(target, error))));
  }

  #subject(target: Target): Subject {
    const { release, backTo } = this.run.progress.moveOf(target);
    const folder = backTo === undefined ? 'current' : undefined;
    return { ...recordOf(target.state, backTo), id: backTo ?? '', folder, exists: true, previous: release.id };
  }
}
