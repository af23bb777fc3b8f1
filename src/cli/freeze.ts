import type { Command } from 'commander';
import { type FreezeOptions, freeze, unfreeze } from '../commands/freeze.js';
import { type CommonFlags, DRY_RUN, NODES, withCommonFlags } from './flags.js';
import { confirm, openSession, pickStage } from './session.js';
import type { Terminal } from './terminal.js';

export function freezeCommands(program: Command, terminal: Terminal): void {
  const define = (name: string, change: typeof freeze) =>
    withCommonFlags(program.command(name).argument('[stage]', 'may be left out when there is only one'))
      .option(...NODES)
      .option(...DRY_RUN)
      .option('-y, --yes', 'do not ask, even if the stage wants confirmation')
      .action(async (given: string | undefined, flags: CommonFlags & FreezeOptions & { yes?: boolean }) => {
        const session = await openSession(terminal, flags);
        const stage = await pickStage(terminal, session, given);
        await confirm(terminal, stage, `${name} it`, flags);
        const nodes = await change(session.context, stage, flags);
        if (flags.json) terminal.json({ stage: stage.name, nodes });
      });

  define('freeze', freeze)
    .summary('refuse deploys to a stage')
    .description(
      'Refuse deploy, prepare, activate and rollout until "unfreeze", even with --force. Rollbacks still work.',
    )
    .option('--reason <text>', 'shown to whoever is refused');
  define('unfreeze', unfreeze).summary('allow deploys again').description('Lift the freeze of a stage.');
}
