import { explain, messageOf } from '../errors.js';
import type { Phase, Stage, TargetSettings } from '../manifest/model.js';
import type { Nodes } from '../release/nodes.js';
import { liveId, recordOf } from '../release/survey.js';
import type { Target } from '../release/target.js';
import type { Timing } from '../report/events.js';
import { Shell } from '../shell/shell.js';
import { Captured } from '../tasks/captured.js';
import { fire } from '../tasks/hooks.js';
import type { RunFacts } from '../tasks/kind.js';
import type { Scope, Subject } from '../tasks/scope.js';
import { connectNodes, thisMachine, withoutKeys } from './connect.js';
import type { Context } from './context.js';
import { History } from './history.js';
import type { Recording } from './outcome.js';
import { Progress } from './progress.js';

export interface Brief {
  /** As the user knows it, such as `prepare`. */
  readonly command: string;
  /** Whose `.failed` hooks it has. */
  readonly kind: RunFacts['kind'];
  readonly targets: readonly TargetSettings[];
  readonly dryRun?: boolean | undefined;
  /** Given only to take up the locks of a run that died. */
  readonly token?: string;
}

interface Failure {
  readonly phase: Phase;
  /** The targets that the phase ran on. */
  readonly targets: readonly Target[];
  readonly error: unknown;
  /** False if it was a `.before` hook that failed. */
  readonly began: boolean;
}

export function eventsOf(phase: Phase): string[] {
  return [`${phase}.before`, phase, `${phase}.after`];
}

/** One command on one stage: its nodes, its progress, and its way to run phases and hooks. */
export class Run {
  readonly nodes: Nodes;
  readonly targets: readonly Target[];
  readonly progress: Progress;
  readonly dryRun: boolean;
  readonly timeline: Timing[] = [];
  readonly captured = new Captured();
  readonly localShell: Shell;
  recording: Recording | undefined;
  changelog = '';
  failure: Failure | undefined;
  #firing: string | undefined;

  constructor(
    readonly context: Context,
    readonly stage: Stage,
    readonly brief: Brief,
  ) {
    this.nodes = connectNodes(context, stage, brief.targets, brief.token);
    this.targets = this.nodes.targets;
    this.progress = new Progress(this.targets);
    this.dryRun = brief.dryRun ?? false;
    this.localShell = new Shell(thisMachine(context, stage));
  }

  get history(): History {
    return new History(this.targets);
  }

  /** Runs a phase: its `.before` hooks, Slipway's own work, its hooks, its `.after` hooks. */
  phase(phase: Phase, work?: () => Promise<void>, changes: Partial<Scope> = {}): Promise<void> {
    const whole = async () => {
      await this.fire(`${phase}.before`, changes);
      await work?.();
      await this.fire([phase, `${phase}.after`], changes);
    };
    return this.section(phase, whole, changes.targets);
  }

  /** A phase in the log and the timeline, for work that fires the hooks itself. */
  async section<T>(phase: Phase, work: () => Promise<T>, targets = this.targets): Promise<T> {
    this.context.signal.throwIfAborted();
    try {
      return await this.context.reporter.phase(phase, work);
    } catch (error) {
      this.failure = { phase, targets, error, began: !this.#firing?.endsWith('.before') };
      throw error;
    }
  }

  async fire(events: string | readonly string[], changes: Partial<Scope> = {}): Promise<void> {
    for (const event of [events].flat()) {
      this.#firing = event;
      if (this.stage.hooks.has(event)) await fire(this.scope(changes), event);
      this.#firing = undefined;
    }
  }

  /** Does Slipway's own work on some targets or, in a dry run, says what it would be. */
  async act(
    targets: readonly Target[],
    describe: (target: Target) => string | undefined,
    work: () => Promise<unknown>,
  ): Promise<void> {
    if (!this.dryRun) {
      await work();
      return;
    }
    for (const target of targets) {
      const text = describe(target);
      if (text) this.context.reporter.info(`Would ${text}.`, target.label);
    }
  }

  scope(changes: Partial<Scope> = {}): Scope {
    const { workspace, environment, taskEnv, checkout, origin, reporter, signal } = this.context;
    const { stage, targets, dryRun, captured, localShell, changelog, failure } = this;
    const verified = this.progress.state === 'verified';
    return {
      ...{ workspace, checkout, origin, reporter, signal },
      ...{ stage, targets, dryRun, captured, localShell, changelog },
      environment: { ...environment, ...taskEnv },
      taskEnv: withoutKeys(taskEnv, stage),
      args: {},
      depth: 0,
      subject: (target) => this.#subject(target),
      facts: {
        kind: this.brief.kind,
        state: verified ? 'succeeded' : failure ? 'failed' : 'running',
        error: failure && !verified ? messageOf(failure.error) : undefined,
        previousCommit: this.progress.previous?.commit,
        repositoryUrl: checkout.repositoryUrl,
        runUrl: origin.run?.url,
      },
      // The release is live and stays so.
      onFailure: verified ? (error) => reporter.warn(explain(error)) : undefined,
      ...changes,
    };
  }

  /** Call it before a step that would need undoing, so that a kill cannot come between the two. */
  saveJournal(): void {
    if (this.dryRun) return;
    const { stage, brief, nodes, progress } = this;
    const pull = stage.preview && { number: stage.preview.number, branch: stage.preview.branch };
    this.context.saveJournal?.({
      stage: stage.name,
      pull,
      kind: brief.kind,
      token: nodes.token,
      ...progress.toJournal(),
    });
  }

  close(): void {
    this.nodes.close();
    this.localShell.close();
  }

  /** The release that the run is moving to, or else the live one. */
  #subject(target: Target): Subject | undefined {
    const { move } = this.progress.of(target);
    const live = liveId(target.state);
    if (move) return { ...move.release, exists: this.progress.has(target, 'filled'), previous: live };
    if (live === undefined || this.brief.kind === 'deploy') return undefined;
    return { ...recordOf(target.state, live), id: live, exists: true, previous: target.state.links.previous?.release };
  }
}
