import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import { History } from '../engine/history/index.js';
import { type Options, targetsFor } from '../engine/options.js';
import { explain } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { addressOf } from '../manifest/resolve/address.js';
import { listProcesses, type ProcessState } from '../processes/control.js';
import { plansIn, runFolder } from '../processes/plan.js';
import { tryOnAll } from '../release/all.js';
import { describeFreeze, freezeOf } from '../release/freeze.js';
import { describeHolder, parseHolder } from '../release/lock.js';
import type { ReleaseRecord } from '../release/record.js';
import { measureRescued } from '../release/rescued.js';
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
  /** Who froze it, when and why. */
  readonly frozen: string | null;
  /** Newest first. */
  readonly releases: readonly (Pick<
    ReleaseRecord,
    'id' | 'state' | 'commit' | 'uncommitted' | 'branch' | 'tag' | 'merged' | 'created'
  > & {
    readonly actor: string | undefined;
  })[];
  /** Those of the live release, and any other that has not been stopped yet. */
  readonly processes: readonly ProcessState[];
  /** The size of `.slipway/rescued`. */
  readonly rescuedBytes: number;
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
  const processes = new Map<Target, ProcessState[]>();
  const rescued = new Map<Target, number | undefined>();
  await tryOnAll(
    nodes.targets,
    async (target) => {
      rescued.set(target, (await Promise.all([target.survey(), measureRescued(target)]))[1]);
      if (plansIn(target.state).length > 0) processes.set(target, await listProcesses(target));
    },
    (target, error) => errors.set(target, context.reporter.redactor.redact(explain(error))),
  ).finally(() => nodes.close());
  context.signal.throwIfAborted();
  const answered = nodes.targets.filter((target) => !errors.has(target));
  const history = new History(answered);
  return {
    stage: stage.name,
    consistent: history.agrees,
    release: (history.agrees && (history.settled?.id ?? (answered[0] && liveId(answered[0].state)))) || null,
    nodes: nodes.targets.map((target) => ({
      ...describe(target, history, errors.get(target)),
      processes: processes.get(target) ?? [],
      rescuedBytes: rescued.get(target) ?? 0,
    })),
  };
}

/** A sentence for each process that should run and does not. While a run holds the lock, it may be replacing them. */
export function processesDown({ nodes }: Status): string[] {
  return nodes.flatMap(({ name: node, path, current, lock, processes }) =>
    processes
      .filter(({ release, state }) => release === current && (state === 'stopped' || state === 'restarting') && !lock)
      .map(
        ({ name, state }) =>
          `${node}: process ${name} ${state === 'stopped' ? 'is not running' : 'keeps exiting'}. Its output is in ${path}/${runFolder(current ?? '')}/${name}/log.`,
      ),
  );
}

function describe(
  target: Target,
  history: History,
  error: string | undefined,
): Omit<NodeStatus, 'processes' | 'rescuedBytes'> {
  const { label, settings, state } = target;
  const { current, previous, next } = state.links;
  const holder = state.facts.get('holder');
  const freeze = freezeOf(state);
  return {
    name: label,
    host: settings.node.host,
    address: addressOf(settings.node),
    path: state.root,
    current: current?.release ?? current?.text ?? null,
    previous: previous?.release ?? null,
    next: next?.release ?? null,
    lock: holder === undefined ? null : describeHolder(parseHolder(holder)),
    frozen: freeze ? describeFreeze(freeze) : null,
    releases: history.kept(target).map(({ id, state, commit, uncommitted, branch, tag, merged, created, origin }) => ({
      ...{ id, state, commit, uncommitted, branch, tag, merged, created },
      actor: origin?.actor,
    })),
    error,
  };
}
