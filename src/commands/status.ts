import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import { History } from '../engine/history/index.js';
import { type Options, targetsFor } from '../engine/options.js';
import { explain } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { addressOf } from '../manifest/resolve/address.js';
import { tryOnAll } from '../release/all.js';
import { describeHolder, parseHolder } from '../release/lock.js';
import type { ReleaseRecord } from '../release/record.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';

export interface NodeStatus {
  readonly name: string;
  readonly host: string;
  /** With the user and the port, where the manifest gives them. */
  readonly address: string;
  readonly path: string;
  readonly current: string | null;
  readonly previous: string | null;
  readonly next: string | null;
  /** Who holds its lock. */
  readonly lock: string | null;
  /** Newest first. */
  readonly releases: readonly (Pick<ReleaseRecord, 'id' | 'state' | 'commit' | 'branch' | 'created'> & {
    readonly actor: string | undefined;
  })[];
  /** Why it could not be read. */
  readonly error?: string | undefined;
}

export interface Status {
  readonly stage: string;
  /** Whether all nodes that answered are on the same release. */
  readonly consistent: boolean;
  /** The release that is live on all of them. */
  readonly release: string | null;
  readonly nodes: readonly NodeStatus[];
}

/** Reads every node, without a lock. One that does not answer is reported among the others. */
export async function status(context: Context, stage: Stage, options: Options = {}): Promise<Status> {
  const nodes = connectNodes(context, stage, targetsFor(stage, options));
  const errors = new Map<Target, string>();
  await tryOnAll(
    nodes.targets,
    (target) => target.survey(),
    (target, error) => errors.set(target, context.reporter.redactor.redact(explain(error))),
  ).finally(() => nodes.close());
  context.signal.throwIfAborted();
  const answered = nodes.targets.filter((target) => !errors.has(target));
  const history = new History(answered);
  return {
    stage: stage.name,
    consistent: history.agrees,
    release: (history.agrees && (history.settled?.id ?? (answered[0] && liveId(answered[0].state)))) || null,
    nodes: nodes.targets.map((target) => describe(target, history, errors.get(target))),
  };
}

function describe(target: Target, history: History, error: string | undefined): NodeStatus {
  const { label, settings, state } = target;
  const { current, previous, next } = state.links;
  const holder = state.facts.get('holder');
  return {
    name: label,
    host: settings.node.host,
    address: addressOf(settings.node),
    path: state.root,
    current: current?.release ?? current?.text ?? null,
    previous: previous?.release ?? null,
    next: next?.release ?? null,
    lock: holder === undefined ? null : describeHolder(parseHolder(holder)),
    releases: history.kept(target).map(({ id, state, commit, branch, created, origin }) => ({
      ...{ id, state, commit, branch, created },
      actor: origin?.actor,
    })),
    error,
  };
}
