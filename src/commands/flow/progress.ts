import type { Move } from '../../release/move.js';
import type { Site } from '../../release/site.js';
import { liveId } from '../../release/survey.js';
import type { Sent } from '../../transfer/method.js';
import { type Journal, REACHED, type Reached } from '../journal.js';
import type { NodeOutcome, ReleaseRef } from '../outcome.js';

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
  readonly #courses = new Map<Site, Course>();
  state: Journal['progress'] = 'running';
  release: ReleaseRef | undefined;
  previous: ReleaseRef | undefined;

  constructor(private readonly sites: readonly Site[]) {}

  of(site: Site): Course {
    const course = this.#courses.get(site) ?? { reached: 'locked' };
    this.#courses.set(site, course);
    return course;
  }

  moveOf(site: Site): Move {
    const { move } = this.of(site);
    if (!move) throw new Error(`No move is planned for ${site.label}.`);
    return move;
  }

  has(site: Site, reached: Reached): boolean {
    return REACHED.indexOf(this.of(site).reached) >= REACHED.indexOf(reached);
  }

  nodes(): NodeOutcome[] {
    return this.sites.map((site) => {
      const { move, sent, status = 'unchanged' } = this.of(site);
      const live = { switched: move?.release.id, 'put-back': move?.backTo, removed: undefined, attention: undefined };
      return {
        name: site.label,
        host: site.target.node.host,
        path: site.state.root,
        status,
        release: status === 'unchanged' || status === 'prepared' ? liveId(site.state) : live[status],
        sentFiles: sent?.files,
        sentBytes: sent?.bytes,
      };
    });
  }

  toJournal(): Pick<Journal, 'progress' | 'release' | 'previous' | 'moves' | 'sites'> {
    const moves: Move[] = [];
    const texts: string[] = [];
    const sites = this.sites.map((site) => {
      const { move, reached, status } = this.of(site);
      // Once it is over, only a target that could not be put back is worth another try.
      if (this.state === 'over' && status !== 'attention') return [site.label, [-1, 'locked']];
      const text = JSON.stringify(move);
      if (move && !texts.includes(text)) moves[texts.push(text) - 1] = move;
      return [site.label, [texts.indexOf(text), reached]];
    });
    const { state: progress, release, previous } = this;
    return { progress, release, previous, moves, sites: Object.fromEntries(sites) };
  }

  restore({ progress, release, previous, moves, sites }: Journal): void {
    this.state = progress;
    this.release = release;
    this.previous = previous;
    for (const site of this.sites) {
      const [move = -1, reached = 'locked'] = sites[site.label] ?? [];
      this.#courses.set(site, { move: moves[move], reached });
    }
  }
}
