import type { TargetSettings } from '../../manifest/model.js';
import type { ReleaseRecord } from '../../release/record.js';
import { liveId, type NodeState, recordOf } from '../../release/survey.js';
import { sameVersion } from './version.js';

/** A target as it was read. */
export interface Surveyed {
  readonly label: string;
  readonly settings: Pick<TargetSettings, 'app' | 'keep'>;
  readonly found: NodeState;
}

/** One version, as each target's own release of it. */
export type Version = ReadonlyMap<Surveyed, ReleaseRecord>;

/** Whether it passed `verify`, even if a rollback has left it since. */
export const wasVerified = ({ state }: ReleaseRecord): boolean => state === 'good' || state === 'rolled-back';

/** What the records of some targets say. Nothing in this folder reads or changes a node. */
export class History {
  readonly #records: ReadonlyMap<Surveyed, ReleaseRecord[]>;

  constructor(readonly targets: readonly Surveyed[]) {
    const corrected = (target: Surveyed, record: ReleaseRecord) => {
      const state = this.#trueState(target, record);
      return state === record.state ? record : { ...record, state };
    };
    const read = (target: Surveyed) => target.found.records.map((record) => corrected(target, record)).reverse();
    this.#records = new Map(targets.map((target) => [target, read(target)]));
  }

  /** A target's records, newest first, with their true states. */
  records(target: Surveyed): ReleaseRecord[] {
    return this.#records.get(target) ?? [];
  }

  /** Those whose folders are still there. */
  kept(target: Surveyed): ReleaseRecord[] {
    return this.records(target).filter(({ id }) => target.found.folders.includes(id));
  }

  good(target: Surveyed): ReleaseRecord[] {
    return this.kept(target).filter(({ state }) => state === 'good');
  }

  liveOn(target: Surveyed): ReleaseRecord | undefined {
    return this.records(target).find(({ id }) => id === liveId(target.found));
  }

  /** The releases that are live on some target, newest first. */
  get live(): ReleaseRecord[] {
    const records = this.targets.flatMap((target) => this.liveOn(target) ?? []);
    return [...new Map(records.map((record) => [record.id, record])).values()].sort((a, b) => b.sequence - a.sequence);
  }

  /** The release that the stage is on. Where targets disagree, the newest of theirs that was verified. */
  get stageRelease(): ReleaseRecord | undefined {
    const live = new History(this.#inStep()).live;
    return this.agrees ? live[0] : live.find(wasVerified);
  }

  get agrees(): boolean {
    const targets = this.#inStep();
    return targets.every((one) => {
      const live = this.liveOn(one);
      return targets.every((other) =>
        live
          ? this.like(one, live, other, [this.liveOn(other) ?? []].flat())
          : liveId(one.found) === liveId(other.found),
      );
    });
  }

  get nextSequence(): number {
    return Math.max(0, ...this.targets.map((target) => this.records(target)[0]?.sequence ?? 0)) + 1;
  }

  /** The first of another target's releases that is the same version as this one. */
  like(target: Surveyed, release: ReleaseRecord, other: Surveyed, among: readonly ReleaseRecord[]) {
    return among.find((record) => sameVersion(release, record, target.settings.app === other.settings.app));
  }

  /** The versions that are good on every target, newest first. Each lies before the last on all of them. */
  *common(targets = this.targets): Generator<Version> {
    const left = new Map(targets.map((target) => [target, this.good(target)]));
    const oldest = (version: Version) => Math.min(...[...version.values()].map(({ sequence }) => sequence));
    for (const [first] = targets; first; ) {
      const [newest] = (left.get(first) ?? [])
        .flatMap(
          (release) => onEvery(targets, (other) => this.like(first, release, other, left.get(other) ?? [])) ?? [],
        )
        // A version that came back on one target is still an old one for the others.
        .sort((a, b) => oldest(b) - oldest(a));
      if (!newest) return;
      yield newest;
      for (const [target, release] of newest) left.set(target, before(release, left.get(target) ?? []));
    }
  }

  /** An app that a rollback left behind, as it had nothing to go back to, is no disagreement. */
  #inStep(): Surveyed[] {
    return this.targets.filter((target) => {
      const [live, ...earlier] = this.good(target);
      const left = (other: Surveyed) =>
        other.settings.app !== target.settings.app &&
        this.records(other).some(
          (record) => record.state === 'rolled-back' && live && sameVersion(live, record, false),
        );
      return earlier.length > 0 || !this.targets.some(left);
    });
  }

  /** A run can die between two steps, and a person can move `current`, so a record may not be up to date. */
  #trueState({ found }: Surveyed, record: ReleaseRecord): ReleaseRecord['state'] {
    // A run marks its release only after all its targets have passed `verify`, so one mark proves them all.
    const proves = (other?: ReleaseRecord) => other && other.run === record.run && wasVerified(other);
    const proved = record.state === 'switching' && this.targets.some((t) => proves(recordOf(t.found, record.id)));
    if (!proved && !wasVerified(record)) return record.state;
    const live = recordOf(found, liveId(found));
    if (live && record.sequence > live.sequence) return 'rolled-back';
    return proved || record === live ? 'good' : record.state;
  }
}

export function before({ sequence }: ReleaseRecord, records: readonly ReleaseRecord[]): ReleaseRecord[] {
  return records.filter((record) => record.sequence < sequence);
}

/** A release for each target, or nothing if one has none. */
export function onEvery(
  targets: readonly Surveyed[],
  find: (target: Surveyed) => ReleaseRecord | undefined,
): Version | undefined {
  const found = new Map<Surveyed, ReleaseRecord>();
  for (const target of targets) {
    const release = find(target);
    if (!release) return undefined;
    found.set(target, release);
  }
  return found;
}
