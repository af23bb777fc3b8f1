import { CommanderError } from 'commander';
import { COMMANDS } from '../commands/index.js';
import { SlipwayError } from '../errors.js';
import { perform } from './perform.js';
import { programOf } from './program.js';
import { Terminal } from './terminal.js';

export async function main(): Promise<void> {
  const terminal = new Terminal();
  try {
    await programOf(COMMANDS, (command, parsed) => perform(terminal, command, parsed)).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else terminal.fail(error, error instanceof SlipwayError ? error.exitCode : 1);
  }
  await terminal.exit();
}
