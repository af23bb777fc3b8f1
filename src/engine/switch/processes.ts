import { explain, SlipwayError } from '../../errors.js';
import { type Changes, inspect, reconcile, STEPS } from '../../processes/control.js';
import { cronLines, setCrontab } from '../../processes/cron.js';
import { type Plan, type PlannedProcess, plansIn } from '../../processes/plan.js';
import { storePlan } from '../../processes/store.js';
import { onAll } from '../../release/all.js';
import { liveId } from '../../release/survey.js';
import { LockLost, type Target } from '../../release/target.js';
import { duration } from '../../report/plain.js';
import { lines, type Script } from '../../shell/quote.js';
import { baseContexts } from '../../tasks/contexts.js';
import type { Scope } from '../../tasks/scope.js';
import { processFailed, untilReady } from './ready.js';

/** Milliseconds that a manager may take, besides the time for draining. */
const MANAGER_TIME = 120_000;

const onSocket = ({ listen }: PlannedProcess) => listen === 'socket';
const onPort = ({ listen }: PlannedProcess) => typeof listen === 'number';

/**
 * The part of the switch that concerns processes and cron. Each step is about the release that the scope's hooks are
 * about, so it serves going back too. A target on which no release has either costs nothing.
 */
export class Processes {
  readonly #stored = new Map<Target, Plan>();
  /** The process ids of those that have answered, by name. */
  readonly #answered = new Map<Target, Map<string, number>>();

  /** Writes down what the new release runs. */
  async store(scope: Scope): Promise<void> {
    const concerned = scope.targets.filter(
      (target) => target.settings.processes.length + target.settings.cron.length > 0 || this.#planFor(scope, target),
    );
    await onAll(concerned, async (target) => {
      const { processes, cron } = target.settings;
      if (!scope.dryRun) {
        const contexts = baseContexts(scope, target);
        this.#stored.set(target, await storePlan(target, contexts, scope.reporter, scope.signal));
        return;
      }
      const runs = [...processes.map(({ name }) => `process ${name}`), ...cron.map(({ at }) => `cron entry "${at}"`)];
      if (runs.length > 0) scope.reporter.info(`Would give the release ${runs.join(', ')}.`, target.label);
    });
  }

  /** Before the rename: starts those with a socket beside the old ones and, with `trial`, tries those with a port. */
  start(scope: Scope, trial: boolean): Promise<unknown> {
    return this.#each(scope, async (target, plan) => {
      if (!plan && trial && target.settings.processes.length > 0) {
        const text = `${scope.subject(target)?.id} was deployed without "processes", so none is started for it.`;
        scope.reporter.warn(text, target.label);
      }
      if (trial) this.#warnOfLostSockets(scope, target, plan);
      const wanted = plan?.processes.filter((process) => onSocket(process) || (trial && onPort(process))) ?? [];
      if (!plan || wanted.length === 0) return;
      const { started } = await this.#run(scope, target, STEPS.start(plan.release, trial));
      const isNew = ({ name }: PlannedProcess) => started.some((one) => one.name === name);
      const tried = wanted.filter((process) => onPort(process) && isNew(process));
      // Going back, one that has never stopped is not doubted.
      const beside = wanted.filter((process) => onSocket(process) && (trial || isNew(process)));
      await Promise.all([
        this.#await(scope, target, plan, beside, 'is ready'),
        this.#await(scope, target, plan, tried, 'works on a spare port'),
      ]);
      if (tried.length > 0) await this.#run(scope, target, STEPS.endTrials(plan.release));
    });
  }

  /** After the rename: replaces workers, those with a port, and the crontab's block. */
  replace(scope: Scope): Promise<unknown> {
    return this.#each(scope, async (target, plan) => {
      const release = scope.subject(target)?.id ?? '';
      const mustStop = this.#plans(target).some(({ processes }) => !processes.every(onSocket));
      const crontab = this.#crontab(scope, target, plan);
      if (!mustStop && !crontab) return;
      this.#tell(scope, target, await this.#run(scope, target, lines(STEPS.takeOver(release), crontab)));
      const replaced = plan?.processes.filter((process) => !onSocket(process)) ?? [];
      if (plan) await this.#await(scope, target, plan, replaced, 'is up');
    });
  }

  /** After `verify`: those that answered are still the ones that run. A worker may have been told to restart. */
  check(scope: Scope): Promise<unknown> {
    return this.#each(scope, async (target, plan) => {
      for (const [name, pid] of this.#answered.get(target) ?? []) {
        const found = await inspect(target, { release: plan?.release ?? '', name });
        if (found.pid !== pid) throw processFailed(scope, found, 'was ready, but has exited since');
      }
    });
  }

  /** Leaves each target with the processes and cron entries of its live release, and no others. */
  settle(scope: Scope): Promise<unknown> {
    return this.#each(scope, async (target, plan) => {
      const script = lines(STEPS.settle, this.#crontab(scope, target, plan));
      // It can be repeated, and a second try gets a new connection.
      const changes = await this.#run(scope, target, script).catch((error) =>
        error instanceof LockLost || scope.signal.aborted ? Promise.reject(error) : this.#run(scope, target, script),
      );
      this.#tell(scope, target, changes);
      for (const { name, release } of changes.started) {
        scope.reporter.info(`Started ${name} of ${release}, which was not running.`, target.label);
      }
    });
  }

  /** The same where the run's result stands already. */
  async tryToSettle(scope: Scope): Promise<void> {
    await this.settle(scope).catch((error) =>
      scope.reporter.warn(`Processes of another release may still run, until the next run. ${explain(error)}`),
    );
  }

  concern(targets: readonly Target[]): boolean {
    return targets.some((target) => this.#plans(target).length > 0);
  }

  #plans(target: Target): Plan[] {
    const stored = this.#stored.get(target);
    return [...(stored ? [stored] : []), ...plansIn(target.state)];
  }

  #planFor(scope: Scope, target: Target): Plan | undefined {
    return this.#plans(target).find(({ release }) => release === scope.subject(target)?.id);
  }

  async #each(scope: Scope, step: (target: Target, plan: Plan | undefined) => Promise<void>): Promise<void> {
    const targets = scope.dryRun ? [] : scope.targets.filter((target) => this.concern([target]));
    await onAll(targets, (target) => step(target, this.#planFor(scope, target)));
  }

  #warnOfLostSockets({ reporter }: Scope, target: Target, plan: Plan | undefined): void {
    const sockets = (of: Plan | undefined) => of?.processes.filter(onSocket).map(({ name }) => name) ?? [];
    const live = this.#plans(target).find(({ release }) => release === liveId(target.state));
    for (const name of sockets(live).filter((one) => !sockets(plan).includes(one))) {
      const text = `current/.run/${name}.sock goes away with this switch. A web server that points there will answer 502.`;
      reporter.warn(text, target.label);
    }
  }

  #crontab(scope: Scope, target: Target, plan: Plan | undefined): Script | undefined {
    if (this.#plans(target).every(({ cron }) => cron.length === 0)) return undefined;
    return setCrontab(target.state.root, scope.subject(target)?.id, cronLines(scope.stage, target, plan));
  }

  async #run({ signal }: Scope, target: Target, script: Script): Promise<Changes> {
    const drains = this.#plans(target).flatMap(({ processes }) => processes.map(({ drain }) => drain));
    const time = MANAGER_TIME + 2 * Math.max(0, ...drains);
    const limit = AbortSignal.timeout(time);
    try {
      return await reconcile(target, script, AbortSignal.any([signal, limit]));
    } catch (error) {
      if (!limit.aborted) throw error;
      throw new SlipwayError(`The process manager did not answer within ${duration(time)}.`, 'Look at it on the node.');
    }
  }

  async #await(scope: Scope, target: Target, plan: Plan, processes: PlannedProcess[], done: string): Promise<void> {
    const answered = this.#answered.get(target) ?? new Map<string, number>();
    this.#answered.set(target, answered);
    // The first to fail ends the wait for the rest.
    const failed = new AbortController();
    const signal = AbortSignal.any([scope.signal, failed.signal]);
    const waiting = processes.map(async (process) => {
      const pid = await untilReady({ ...scope, signal }, target, plan.release, process);
      if (process.listen !== undefined) answered.set(process.name, pid);
      scope.reporter.info(`Process ${process.name} ${done}.`, target.label);
    });
    await Promise.all(waiting).finally(() => failed.abort());
  }

  #tell({ reporter }: Scope, { label }: Target, { stopped, crontab }: Changes): void {
    for (const { name, release } of stopped) reporter.info(`Stopped ${name} of ${release}.`, label);
    if (crontab) reporter.info('Updated the crontab.', label);
  }
}
