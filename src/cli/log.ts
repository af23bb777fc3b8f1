import type { Command } from 'commander';
import { log } from '../commands/log.js';
import type { Options } from '../engine/options.js';
import { pullNamed } from '../engine/stage.js';
import { type CommonFlags, NODES, STAGE_OR_PREVIEW, withCommonFlags } from './flags.js';
import { openSession, pickStageOrPreview } from './session.js';
import { table } from './table.js';
import type { Terminal } from './terminal.js';

export function logCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('log')
    .summary("list earlier runs, or show one's log")
    .description('List the runs whose logs the nodes have kept, or show one log in full.')
    .argument(...STAGE_OR_PREVIEW)
    .argument('[run]', 'a run from the list, a release id, or "last"')
    .option('--release <id>', 'show the newest run that was about this release')
    .option(...NODES);
  type Flags = CommonFlags & Options & { release?: string };
  withCommonFlags(command).action(async (first: string | undefined, second: string | undefined, flags: Flags) => {
    const session = await openSession(terminal, flags);
    const { stageNames } = session.manifest;
    const isStage = first === stageNames[0] || pullNamed(session.manifest, first) !== undefined;
    const stageLeftOut = second === undefined && stageNames.length === 1 && !isStage;
    const stage = await pickStageOrPreview(terminal, session, stageLeftOut ? undefined : first);
    const logs = await log(session.context, stage, { ...flags, run: flags.release ?? (stageLeftOut ? first : second) });
    const rows = logs.runs.map(({ id, command, result, release, actor }) => [
      id,
      command,
      result,
      release ?? '',
      actor,
    ]);
    const list =
      rows.length > 0 ? table([['RUN', 'COMMAND', 'RESULT', 'RELEASE', 'BY'], ...rows]) : 'No logs are kept yet.';
    if (flags.json) terminal.json(logs);
    else terminal.print(logs.text?.trimEnd() ?? list);
  });
}
