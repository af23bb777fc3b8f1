import { bareOutcome } from '../engine/bare-outcome.js';
import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import { warnOfDeparted } from '../engine/departures.js';
import { History } from '../engine/history/index.js';
import { type Options, targetsFor } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { AttentionError, explain, SlipwayError } from '../errors.js';
import { concerns, type Health, NO_HEALTH, readHealth, toTheMinute } from '../logs/health.js';
import type { Stage } from '../manifest/model.js';
import { addressOf } from '../manifest/resolve/address.js';
import { listProcesses, type ProcessState } from '../processes/control.js';
import { plansIn } from '../processes/plan.js';
import { tryOnAll } from '../release/all.js';
import { describeFreeze, freezeOf } from '../release/freeze.js';
import { describeHolder, parseHolder } from '../release/lock.js';
import { describeRescued, measureRescued } from '../release/rescued.js';
import { liveId } from '../release/survey.js';
import type { Target } from '../release/target.js';
import { columns } from '../report/columns.js';
import { count } from '../report/plain.js';
import { maskStoredSecrets } from '../secrets/mask.js';
import type { Command } from './command.js';
import { COMMON_FLAGS, NODES } from './flags.js';

type Status = Awaited<ReturnType<typeof status>>;

/** Reads every node, without a lock. A node that does not answer is reported among the others. */
async function status(context: Context, stage: Stage, options: Options) {
  const nodes = connectNodes(context, stage, targetsFor(stage, options));
  const errors = new Map<Target, string>();
  const processes = new Map<Target, ProcessState[]>();
  const rescued = new Map<Target, number | undefined>();
  const health = new Map<Target, Health>();
  await tryOnAll(
    nodes.targets,
    async (target) => {
      rescued.set(target, (await Promise.all([target.survey(), measureRescued(target)]))[1]);
      maskStoredSecrets(target, context.reporter.redactor);
      health.set(target, await readHealth(target));
      if (plansIn(target.found).length > 0) processes.set(target, await listProcesses(target));
    },
    (target, error) => errors.set(target, context.reporter.redactor.redact(explain(error))),
  ).finally(() => nodes.close());
  context.signal.throwIfAborted();
  const answered = nodes.targets.filter((target) => !errors.has(target));
  const history = new History(answered);
  warnOfDeparted(context.reporter, stage, answered);
  return {
    stage: stage.name,
    /** Whether all nodes that answered are on the same release. */
    consistent: history.agrees,
    /** The release that is live on all of them. */
    release: (history.agrees && (history.stageRelease?.id ?? (answered[0] && liveId(answered[0].found)))) || null,
    nodes: nodes.targets.map((target) => ({
      ...readNode(target, history, errors.get(target)),
      /** The processes of the live release, and any other that has not been stopped yet. */
      processes: processes.get(target) ?? [],
      rescuedBytes: rescued.get(target) ?? 0,
      ...(health.get(target) ?? NO_HEALTH),
    })),
  };
}

/** A sentence for each process that should run and does not. While a run holds the lock, it may be replacing them. */
function processesDown({ stage, nodes }: Status): string[] {
  return nodes.flatMap(({ name: node, current, lock, processes }) =>
    processes
      .filter(({ release, state }) => release === current && (state === 'stopped' || state === 'restarting') && !lock)
      .map(
        ({ name, state }) =>
          `${node}: process ${name} ${state === 'stopped' ? 'is not running' : 'keeps exiting'}. See "slipway logs ${stage} ${name}".`,
      ),
  );
}

/** What needs a look, and leaves the exit code as it is. */
function warnings({ stage, nodes }: Status): string[] {
  return nodes.flatMap((node) => concerns(node, stage).map((text) => `${node.name}: ${text}`));
}

function readNode(target: Target, history: History, error: string | undefined) {
  const { label, settings, found } = target;
  const { current, previous, next } = found.links;
  const holder = found.facts.get('holder');
  const freeze = freezeOf(found);
  return {
    name: label,
    host: settings.node.host,
    address: addressOf(settings.node),
    path: found.root,
    current: current?.release ?? current?.text ?? null,
    previous: previous?.release ?? null,
    next: next?.release ?? null,
    lock: holder === undefined ? null : describeHolder(parseHolder(holder)),
    frozen: freeze ? describeFreeze(freeze) : null,
    /** Newest first. */
    releases: history.kept(target).map(({ id, state, commit, uncommitted, branch, tag, merged, created, origin }) => ({
      ...{ id, state, commit, uncommitted, branch, tag, merged, created },
      actor: origin?.actor,
    })),
    /** Why the node could not be read. */
    error,
  };
}

function headline({ stage, consistent, release, nodes }: Status): string {
  const silent = nodes.filter(({ error }) => error).length;
  if (silent === nodes.length) return `${stage}: no node could be read.`;
  if (!consistent) return `${stage}: the nodes disagree. The next deploy or rollback brings them in line.`;
  const where = silent > 0 ? 'on the nodes that answered' : 'on every node';
  return release ? `${stage}: ${release} is live ${where}.` : `${stage}: no release is live.`;
}

function describe(node: Status['nodes'][number]): string {
  const title = `${node.name}  ${node.address}  ${node.path}`;
  if (node.error) return `${title}\n${node.error.replace(/^/gm, '  ')}`;
  const rows = node.releases.map(({ id, state, commit, uncommitted, merged = [], created, actor }) => [
    (['current', 'previous', 'next'] as const).filter((link) => node[link] === id).join(', '),
    id,
    state === 'switching' ? 'unverified' : state,
    [
      commit?.slice(0, 7) ?? '',
      ...merged.map(({ number }) => `#${number}`),
      ...(uncommitted ? [count(uncommitted, 'uncommitted file')] : []),
    ].join(' + '),
    toTheMinute(created),
    actor ?? '',
  ]);
  if (node.current && !node.releases.some(({ id }) => id === node.current))
    rows.unshift(['current', node.current, 'no record', '', '', '']);
  const processes = node.processes.map(({ name, release, state, via, pid, address, restarts }) => [
    `process ${name}`,
    release,
    state,
    via ?? '',
    pid ? `pid ${pid}` : '',
    address?.startsWith('/') ? 'socket' : address ? `port ${address}` : '',
    restarts > 0 ? count(restarts, 'restart') : '',
  ]);
  const jobs = node.cron.map(({ name, at, run, last }) => [
    name,
    at,
    last ? `${last.exitStatus ? 'failed' : 'succeeded'} ${toTheMinute(last.ended)}` : 'no run yet',
    run,
  ]);
  const parts = [
    title,
    node.frozen && `  Frozen ${node.frozen}`,
    node.lock && `  Locked by ${node.lock}`,
    columns(rows, '  ') || '  No releases.',
  ];
  const rescued = node.rescuedBytes > 0 && `  ${describeRescued(node.path, node.rescuedBytes)}`;
  return [...parts, columns(processes, '  '), columns(jobs, '  '), rescued].filter(Boolean).join('\n');
}

function problem(found: Status): SlipwayError | undefined {
  const { stage, consistent, nodes } = found;
  if (!consistent) {
    return new AttentionError(`The nodes of ${stage} disagree.`, 'The next deploy or rollback brings them in line.');
  }
  const down = processesDown(found);
  if (down.length > 0) return new AttentionError(down.join('\n'), 'Mend the cause, and deploy again.');
  const unread = nodes.flatMap(({ name, error }) => (error ? `${name}: ${error}` : []));
  return unread.length > 0 ? new SlipwayError(unread.join('\n')) : undefined;
}

/** What is live, as outputs and a summary. It fails where the nodes disagree, so a scheduled run can keep watch. */
function showInAction(context: Context, stage: Stage, found: Status): Outcome {
  for (const { name, current, lock, frozen, error, processes } of found.nodes) {
    if (!error) context.reporter.info(`${current ?? 'No release'} is live.${lock ? ` Locked by ${lock}.` : ''}`, name);
    if (frozen) context.reporter.notice(`${name} is frozen ${frozen}`);
    for (const one of processes) {
      const restarts = one.restarts > 0 ? `, after ${count(one.restarts, 'restart')}` : '';
      context.reporter.info(`Process ${one.name} of ${one.release} is ${one.state}${restarts}.`, name);
    }
  }
  for (const text of warnings(found)) context.reporter.warn(text);
  for (const { name, path, rescuedBytes } of found.nodes) {
    if (rescuedBytes > 0) context.reporter.info(describeRescued(path, rescuedBytes), name);
  }
  const first = found.nodes.find(({ error }) => !error);
  const ref = (id: string | null | undefined) =>
    id && found.consistent ? { ...first?.releases.find((release) => release.id === id), id } : undefined;
  return bareOutcome(stage.name, {
    url: stage.url,
    release: ref(found.release),
    previous: ref(first?.previous),
    nodes: found.nodes.map(({ name, host, path, current, error }) => {
      return { name, host, path, status: error ? 'attention' : 'unchanged', release: current ?? undefined };
    }),
    error: problem(found),
  });
}

export const statusCommand: Command<Options> = {
  name: 'status',
  summary: 'show what is live and kept on each node',
  description:
    'Show the releases, processes, cron jobs and lock on each node. Exits with 3 if the nodes disagree or a process is down, and with 1 if one cannot be read.',
  stage: 'or-preview',
  flags: [NODES, ...COMMON_FLAGS],
  inAction: 'any',
  async run({ context, stage, flags }) {
    const found = await status(context, stage, flags);
    return {
      text: [
        [headline(found), ...processesDown(found), ...warnings(found)].join('\n'),
        ...found.nodes.map(describe),
      ].join('\n\n'),
      json: found,
      exitCode: problem(found)?.exitCode,
      forAction: () => [showInAction(context, stage, found)],
    };
  },
};
