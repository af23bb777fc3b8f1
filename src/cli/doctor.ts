import type { Command } from 'commander';
import { describeReport, verdict } from '../doctor/report.js';
import type { Options } from '../engine/options.js';
import { samplePreview } from '../engine/stage.js';
import { type CommonFlags, NODES, withCommonFlags } from './flags.js';
import { openSession, pickStageOrPreview } from './session.js';
import type { Terminal } from './terminal.js';

export function doctorCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('doctor')
    .summary('check the checkout and the nodes, changing nothing')
    .description(
      'Check the checkout (uncommitted, unpushed and unpulled work, lock files, Composer packages) and each node (login, tools, write access, free space, shared files, sudo, runtime versions, PHP extensions). Changes nothing. Exits with 1 if it finds a problem; warnings do not count.',
    )
    .argument('[stage]', 'or "previews"; may be left out when there is only one stage')
    .option(...NODES);
  withCommonFlags(command).action(async (name: string | undefined, flags: CommonFlags & Options) => {
    const session = await openSession(terminal, flags);
    const { doctor } = await import(/* webpackChunkName: "doctor" */ '../commands/doctor.js');
    const { context, manifest } = session;
    const stage = samplePreview(context, manifest, name) ?? (await pickStageOrPreview(terminal, session, name));
    const report = await doctor(context, stage, flags);
    if (flags.json) terminal.json(report);
    else terminal.print(`${describeReport(report)}\n\n${verdict(report)}`);
    if (!report.ok) process.exitCode = 1;
  });
}
