import type { Command } from 'commander';
import { sweep } from '../commands/sweep.js';
import { connectGitHub } from '../github/connect.js';
import { showOutcome } from './outcome.js';
import { type CommonFlags, openSession, withCommonFlags } from './session.js';
import type { Terminal } from './terminal.js';

export function sweepCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('sweep')
    .summary('remove the previews of closed pull requests')
    .description('Find the previews on the nodes, and remove those that GitHub says are closed. Needs GITHUB_TOKEN.')
    .option('--dry-run', 'say what would be removed, changing nothing');
  withCommonFlags(command).action(async (flags: CommonFlags & { dryRun?: boolean }) => {
    const { context, manifest } = await openSession(terminal, flags);
    const github = connectGitHub(context);
    const outcomes = await sweep({ ...context, recorder: github?.recorder }, manifest, {
      github,
      dryRun: flags.dryRun,
    });
    showOutcome(terminal, outcomes, flags.json);
  });
}
