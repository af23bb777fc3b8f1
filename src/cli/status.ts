import type { Command } from 'commander';
import { type NodeStatus, processesDown, type Status, status } from '../commands/status.js';
import type { Options } from '../engine/options.js';
import { describeRescued } from '../release/rescued.js';
import { count } from '../report/plain.js';
import { type CommonFlags, NODES, STAGE_OR_PREVIEW, withCommonFlags } from './flags.js';
import { openSession, pickStageOrPreview } from './session.js';
import { table } from './table.js';
import type { Terminal } from './terminal.js';

function headline({ stage, consistent, release, nodes }: Status): string {
  const silent = nodes.filter(({ error }) => error).length;
  if (silent === nodes.length) return `${stage}: no node could be read.`;
  if (!consistent) return `${stage}: the nodes disagree. The next deploy or rollback brings them in line.`;
  const where = silent > 0 ? 'on the nodes that answered' : 'on every node';
  return release ? `${stage}: ${release} is live ${where}.` : `${stage}: no release is live.`;
}

function describe(node: NodeStatus): string {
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
    `${created.slice(0, 16).replace('T', ' ')} UTC`,
    actor ?? '',
  ]);
  if (node.current && !node.releases.some(({ id }) => id === node.current))
    rows.unshift(['current', node.current, 'no record', '', '', '']);
  const processes = node.processes.map(({ name, release, state, via, pid, address }) => [
    `process ${name}`,
    release,
    state,
    via ?? '',
    pid ? `pid ${pid}` : '',
    address?.startsWith('/') ? 'socket' : address ? `port ${address}` : '',
  ]);
  const parts = [
    title,
    node.frozen && `  Frozen ${node.frozen}`,
    node.lock && `  Locked by ${node.lock}`,
    table(rows, '  ') || '  No releases.',
  ];
  const rescued = node.rescuedBytes > 0 && `  ${describeRescued(node.path, node.rescuedBytes)}`;
  return [...parts, table(processes, '  '), rescued].filter(Boolean).join('\n');
}

export function statusCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('status')
    .summary('show what is live and kept on each node')
    .description(
      'Show the releases, processes and lock on each node. Exits with 3 if the nodes disagree or a process is down, and with 1 if one cannot be read.',
    )
    .argument(...STAGE_OR_PREVIEW)
    .option(...NODES);
  withCommonFlags(command).action(async (name: string | undefined, flags: CommonFlags & Options) => {
    const session = await openSession(terminal, flags);
    const result = await status(session.context, await pickStageOrPreview(terminal, session, name), flags);
    const down = processesDown(result);
    if (flags.json) terminal.json(result);
    else terminal.print([[headline(result), ...down].join('\n'), ...result.nodes.map(describe)].join('\n\n'));
    if (!result.consistent || down.length > 0) process.exitCode = 3;
    else if (result.nodes.some(({ error }) => error)) process.exitCode = 1;
  });
}
