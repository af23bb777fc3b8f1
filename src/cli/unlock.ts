import type { Command } from 'commander';
import { unlock } from '../commands/unlock.js';
import type { Options } from '../engine/options.js';
import { type CommonFlags, STAGE_OR_PREVIEW, withChangeFlags } from './flags.js';
import { confirm, openSession, pickStageOrPreview } from './session.js';
import type { Terminal } from './terminal.js';

export function unlockCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('unlock')
    .summary("free a stage's lock, and end its holder's tasks")
    .description(
      "End the holder's tasks on the nodes and free the lock. Rarely needed: the lock of a run that died frees itself.",
    )
    .argument(...STAGE_OR_PREVIEW);
  withChangeFlags(command).action(
    async (name: string | undefined, flags: CommonFlags & Options & { yes?: boolean }) => {
      const session = await openSession(terminal, flags);
      const stage = await pickStageOrPreview(terminal, session, name);
      await confirm(terminal, stage, 'unlock it', flags);
      const nodes = await unlock(session.context, stage, flags);
      if (flags.json) terminal.json({ stage: stage.name, nodes });
    },
  );
}
