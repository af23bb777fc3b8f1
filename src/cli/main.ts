import { Command, CommanderError } from 'commander';
import { SlipwayError } from '../errors.js';
import { VERSION } from '../version.js';
import { doctorCommand } from './doctor.js';
import { execCommands } from './exec.js';
import { freezeCommands } from './freeze.js';
import { initCommand } from './init.js';
import { listCommand } from './list.js';
import { logCommand } from './log.js';
import { previewCommand } from './preview.js';
import { releaseCommands } from './release.js';
import { runCommand } from './run.js';
import { statusCommand } from './status.js';
import { sweepCommand } from './sweep.js';
import { Terminal } from './terminal.js';
import { unlockCommand } from './unlock.js';
import { validateCommand } from './validate.js';

const COMMANDS = [
  releaseCommands,
  previewCommand,
  sweepCommand,
  runCommand,
  execCommands,
  statusCommand,
  logCommand,
  listCommand,
  initCommand,
  validateCommand,
  doctorCommand,
  freezeCommands,
  unlockCommand,
];

const FOOTER = `
Environment:
  SLIPWAY_SSH_KEY, SLIPWAY_SSH_PASSPHRASE, SLIPWAY_SSH_PASSWORD
                       else the agent, ~/.ssh/config and the usual key files
  SLIPWAY_KNOWN_HOSTS  known_hosts lines or SHA256: pins, besides ~/.ssh/known_hosts
  GITHUB_TOKEN         records runs as GitHub deployments

Exit codes:
  0 done   1 failed, and the stage is as it was   2 bad input   3 failed, and a node needs attention`;

export async function main(): Promise<void> {
  const terminal = new Terminal();
  const program = new Command('slipway')
    .description('Deploy a folder to servers over SSH: on all of them, or on none.')
    .version(VERSION)
    .addHelpText('afterAll', FOOTER)
    .showHelpAfterError('Add --help to see the options.')
    .hook('preAction', (_, command) => {
      terminal.detail = command.opts();
    })
    .exitOverride();
  for (const add of COMMANDS) add(program, terminal);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else terminal.fail(error, error instanceof SlipwayError ? error.exitCode : 1);
  }
  await terminal.exit();
}
