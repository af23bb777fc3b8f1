import { SlipwayError } from '../errors.js';
import type { ReleaseRecord } from '../release/record.js';
import { liveId, type NodeState, recordOf } from '../release/survey.js';

/** A deploy path as it was surveyed. */
export interface Surveyed {
  readonly label: string;
  readonly state: NodeState;
}

/** Other tools name a release node by node. Those that were taken over together, on one commit, count as one. */
function identity({ state }: Surveyed, id: string | undefined): string | undefined {
  const record = recordOf(state, id);
  return record?.adopted ? `adopted ${record.sequence} ${record.commit}` : id;
}

export function labels(targets: readonly { readonly label: string }[]): string {
  return targets.map(({ label }) => label).join(', ');
}

/** What the records of all nodes say together. A run can die between two nodes, so no single one is believed. */
export class History {
  constructor(private readonly targets: readonly Surveyed[]) {}

  get nextSequence(): number {
    return Math.max(0, ...this.targets.map(({ state }) => state.records.at(-1)?.sequence ?? 0)) + 1;
  }

  get namesInUse(): string[] {
    return this.targets.flatMap(({ state }) => [...state.folders, ...state.records.map(({ id }) => id)]);
  }

  get agrees(): boolean {
    const one = (name: (target: Surveyed) => string | undefined) => new Set(this.targets.map(name)).size <= 1;
    return one(({ state }) => liveId(state)) || one((target) => identity(target, liveId(target.state)));
  }

  /** A node's own record of a release, if it has the release. */
  recordOn(target: Surveyed, id: string): ReleaseRecord | undefined {
    const same = (record: ReleaseRecord) =>
      record.adopted && this.targets.some((other) => identity(other, id) === identity(target, record.id));
    const record = recordOf(target.state, id) ?? target.state.records.find(same);
    return record && target.state.folders.includes(record.id) ? record : undefined;
  }

  /** The releases that are live on some node, newest first. */
  get live(): ReleaseRecord[] {
    const records = this.targets.flatMap(({ state }) => recordOf(state, liveId(state)) ?? []);
    const distinct = records.filter(({ id }, index) => records.findIndex((other) => other.id === id) === index);
    return distinct.sort((a, b) => b.sequence - a.sequence);
  }

  /** The release that the stage is on. Where nodes disagree, the newest of theirs that was verified. */
  get settled(): ReleaseRecord | undefined {
    return this.agrees ? this.live[0] : this.live.find(({ id }) => this.isGood(id));
  }

  /** A release is marked good only after all nodes passed `verify`, so one such mark is proof, unless another objects. */
  isGood(id: string): boolean {
    const states = this.#statesOf(id);
    return states.includes('good') && !states.includes('rolled-back') && !states.includes('failed');
  }

  /** Whether it is good, or was until a rollback left it. */
  wasVerified(id: string): boolean {
    return this.isGood(id) || this.#statesOf(id).includes('rolled-back');
  }

  /** The good releases that one node has, newest first. */
  goodOn(target: Surveyed): ReleaseRecord[] {
    return target.state.records.filter(({ id }) => this.isGood(id) && this.recordOn(target, id)).reverse();
  }

  /** The newest good release that all nodes have, of those before the newest live one. */
  earlier(): string {
    const [first] = this.targets;
    const common = (first ? this.goodOn(first) : []).filter(({ id }) =>
      this.targets.every((target) => this.recordOn(target, id)),
    );
    const found = common.find(({ id }) => this.targets.some((target) => precedesLive(target, id)));
    if (found) return found.id;
    const partly = this.targets.flatMap(
      (target) => this.goodOn(target).find(({ id }) => precedesLive(target, id)) ?? [],
    );
    if (partly[0]) throw this.#notEverywhere(partly[0].id, 'No earlier good release is on every node.');
    throw new SlipwayError(
      'There is no earlier good release to roll back to.',
      'Deploy the commit that you want instead. "slipway status" shows what the nodes have kept.',
    );
  }

  /** The release with this id, or the newest one of this commit. It may be one that was rolled back from. */
  named(name: string): string {
    const records = this.targets.flatMap(({ state }) => state.records).sort((a, b) => b.sequence - a.sequence);
    const byId = records.filter(({ id }) => id === name);
    const byCommit = records.filter(({ commit }) => name.length >= 4 && commit?.startsWith(name.toLowerCase()));
    if (byId.length === 0 && new Set(byCommit.map(({ commit }) => commit)).size > 1) {
      throw new SlipwayError(`More than one commit starts with ${name}.`, 'Give more of it, or a release id.');
    }
    const matches = (byId.length > 0 ? byId : byCommit).map(({ id }) => id);
    const verified = matches.filter((id) => this.wasVerified(id));
    const everywhere = verified.filter((id) => this.targets.every((target) => this.recordOn(target, id)));
    const found = everywhere.find((id) => this.isGood(id)) ?? everywhere[0];
    if (found) return found;
    if (verified[0]) throw this.#notEverywhere(verified[0], 'Cannot roll back to it.');
    const kept = [...new Set(records.map(({ id }) => id))].filter((id) => this.wasVerified(id));
    throw new SlipwayError(
      matches[0] ? `Release ${matches[0]} never passed verify.` : `No kept release has the id or commit "${name}".`,
      kept.length > 0 ? `Releases that passed verify: ${kept.join(', ')}.` : 'Deploy the commit that you want instead.',
    );
  }

  #statesOf(id: string): ReleaseRecord['state'][] {
    return this.targets.flatMap(({ state }) => recordOf(state, id)?.state ?? []);
  }

  #notEverywhere(id: string, consequence: string): SlipwayError {
    return new SlipwayError(
      `Release ${id} is missing on ${labels(this.targets.filter((target) => !this.recordOn(target, id)))}. ${consequence}`,
      'Deploy the commit that you want, which reaches every node, or leave those nodes out with --nodes.',
    );
  }
}

/** A node whose live release is unknown or gone has left the others behind too, so any good release mends it. */
function precedesLive({ state }: Surveyed, id: string): boolean {
  const [candidate, live] = [recordOf(state, id), recordOf(state, liveId(state))];
  return candidate !== undefined && (live === undefined || candidate.sequence < live.sequence);
}

/** What can go once `release` is live and good. Folders without a record are not ours, and stay. */
export function surplus(target: Surveyed, history: History, release: string, keep: number): string[] {
  const good = history.goodOn(target).filter(({ id }) => id !== release);
  // Requests may still be running in the release that was live a moment ago.
  const kept = [release, liveId(target.state), ...good.slice(0, Math.max(keep - 1, 1)).map(({ id }) => id)];
  return target.state.records.map(({ id }) => id).filter((id) => !kept.includes(id));
}

/** Releases of earlier runs that never went live, and now never will. */
export function abandoned({ state }: Surveyed, release: string): string[] {
  const unused = state.records.filter((record) => ['preparing', 'prepared', 'failed'].includes(record.state));
  return unused.map(({ id }) => id).filter((id) => id !== release);
}
