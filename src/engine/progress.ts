import type { Move } from '../release/move.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';
import type { Sent } from '../transfer/method.js';
import { type Journal, REACHED, type Reached } from './journal.js';
import type { NodeOutcome, ReleaseRef } from './outcome.js';

/** What a run has done to one target. */
export interface Course {
  move?: Move | undefined;
  reached: Reached;
  sent?: Sent;
  /** Set by whatever settles it. Until then the target is unchanged. */
  status?: NodeOutcome['status'];
}

/** What a run has done so far: enough to undo it, and to say how it ended. */
export class Progress {
  readonly #courses = new Map<Target, Course>();
  state: Journal['progress'] = 'running';
  release: ReleaseRef | undefined;
  previous: ReleaseRef | undefined;

  constructor(private readonly targets: readonly Target[]) {}

  of(target: Target): Course {
    const course = this.#courses.get(target) ?? { reached: 'locked' };
    this.#courses.set(target, course);
    return course;
  }

  moveOf(target: Target): Move {
    const { move } = this.of(target);
    if (!move) throw new Error(`No move is planned for ${target.label}.`);
    return move;
  }

  has(target: Target, reached: Reached): boolean {
    return REACHED.indexOf(this.of(target).reached) >= REACHED.indexOf(reached);
  }

  nodes(): NodeOutcome[] {
    return this.targets.map((target) => {
      const { move, sent, status = 'unchanged' } = this.of(target);
      const live = { switched: move?.release.id, 'put-back': move?.backTo, removed: undefined, attention: undefined };
      return {
        name: target.label,
        host: target.settings.node.host,
        path: target.state.root,
        status,
        release: status === 'unchanged' || status === 'prepared' ? liveId(target.state) : live[status],
        sentFiles: sent?.files,
        sentBytes: sent?.bytes,
      };
    });
  }

  toJournal(): Pick<Journal, 'progress' | 'release' | 'previous' | 'moves' | 'targets'> {
    const moves: Move[] = [];
    const texts: string[] = [];
    const targets = this.targets.map((target) => {
      const { move, reached, status } = this.of(target);
      // Once it is over, only a target that could not be put back is worth another try.
      if (this.state === 'over' && status !== 'attention') return [target.label, [-1, 'locked']];
      const text = JSON.stringify(move);
      if (move && !texts.includes(text)) moves[texts.push(text) - 1] = move;
      return [target.label, [texts.indexOf(text), reached]];
    });
    const { state: progress, release, previous } = this;
    return { progress, release, previous, moves, targets: Object.fromEntries(targets) };
  }

  restore({ progress, release, previous, moves, targets }: Journal): void {
    this.state = progress;
    this.release = release;
    this.previous = previous;
    for (const target of this.targets) {
      const [move = -1, reached = 'locked'] = targets[target.label] ?? [];
      this.#courses.set(target, { move: moves[move], reached });
    }
  }
}
