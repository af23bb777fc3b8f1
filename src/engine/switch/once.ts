import type { Stage, TargetSettings } from '../../manifest/model.js';
import { hasRole } from '../../manifest/resolve/targets.js';
import { cronFilesOn } from '../../processes/control.js';
import { type Plan, plansIn } from '../../processes/plan.js';
import type { Target } from '../../release/target.js';
import { askOthers } from '../connect.js';
import type { Context } from '../context.js';
import { departed } from '../departures.js';

/** `once` cron entries of one app and the same roles belong on the same node, and move together. */
function groupOf({ apps }: Stage, { app }: TargetSettings, roles: readonly string[]): string {
  return `${apps.length > 1 ? app.name : ''}:${roles.toSorted().join()}`;
}

/** Decides which node runs each `once` cron entry. It goes by the crontabs themselves, so that no entry is on two nodes. */
export class OnceEntries {
  /** The groups that each target of the stage had in its crontab when the run began. Nothing if it did not answer. */
  readonly #held = new Map<TargetSettings, readonly string[] | undefined>();
  /** The groups that this run has left each of its targets with. */
  readonly #given = new Map<TargetSettings, readonly string[]>();
  #reading: Promise<void> | undefined;

  constructor(
    private readonly context: Context,
    private readonly stage: Stage,
    private readonly targets: readonly Target[],
  ) {}

  /** Reads the crontabs of the whole stage, once a run. */
  read(): Promise<void> {
    this.#reading ??= this.#read();
    return this.#reading;
  }

  /**
   * The entries of its plan that belong in a target's crontab. `planOf` gives each target's plan. Entries change hands
   * only in the `final` step, as batches come one after another and may yet be put back.
   */
  entriesFor(target: Target, planOf: (target: Target) => Plan | undefined, final: boolean): Plan['cron'] {
    const { settings } = target;
    const entries = (planOf(target)?.cron ?? []).filter(({ once }) => !once || this.#runs(target, once, planOf, final));
    const groups = entries.flatMap(({ once }) => (once ? groupOf(this.stage, settings, once) : []));
    this.#given.set(settings, [...new Set(groups)]);
    return entries;
  }

  heldBy(settings: TargetSettings): string[] {
    return [...(this.#given.get(settings) ?? this.#held.get(settings) ?? [])];
  }

  #runs(
    target: Target,
    roles: readonly string[],
    planOf: (target: Target) => Plan | undefined,
    final: boolean,
  ): boolean {
    const { stage, targets } = this;
    const group = groupOf(stage, target.settings, roles);
    const inRun = (settings: TargetSettings) => targets.find((one) => one.settings === settings);
    const holds = (settings: TargetSettings) => this.#held.get(settings)?.includes(group) ?? false;
    const candidates = stage.targets.filter(({ app, node }) => app === target.settings.app && hasRole(node, roles));

    if (stage.targets.some((settings) => !inRun(settings) && holds(settings))) return false;
    const mayBeElsewhere =
      departed(stage, targets).some(({ once }) => once.includes(group)) ||
      candidates.some((settings) => !inRun(settings) && !this.#held.get(settings));
    const mustWait = !final && targets.some(({ settings }) => holds(settings));
    if (mayBeElsewhere || mustWait || !candidates[0] || !inRun(candidates[0])) return holds(target.settings);

    const hasEntry = (other: Target) =>
      planOf(other)?.cron.some(({ once }) => once && groupOf(stage, other.settings, once) === group);
    return candidates.flatMap((settings) => inRun(settings) ?? []).find(hasEntry) === target;
  }

  async #read(): Promise<void> {
    const { context, stage, targets } = this;
    const read = async (target: Target) => {
      const files = await cronFilesOn(target);
      const entries = plansIn(target.found).flatMap(({ cron }) => cron.filter(({ file }) => files.includes(file)));
      const groups = entries.flatMap(({ once }) => (once ? groupOf(stage, target.settings, once) : []));
      this.#held.set(target.settings, [...new Set(groups)]);
    };
    const own = targets.map(({ settings }) => settings);
    // A target of the run that cannot be read fails at its next step.
    await Promise.allSettled([...targets.map(read), askOthers(context, stage, own, read)]);

    for (const other of stage.targets.filter((settings) => !own.includes(settings))) {
      const isBehind = stage.targets.indexOf(other) > 0;
      const held = this.#held.get(other);
      if (!held)
        context.reporter.warn(`${other.label} did not answer, so no node takes over a "once" cron entry in this run.`);
      else if (held.length > 0 && isBehind)
        context.reporter.notice(`${other.label} keeps its "once" cron entries, as it is not in this run.`);
    }
  }
}
