import { type Command, InvalidArgumentError } from 'commander';
import { preview } from '../commands/preview.js';
import { teardown } from '../commands/teardown.js';
import { planPreview } from '../github/preview-plan.js';
import { branchOf } from '../github/pulls.js';
import { type CommonFlags, DRY_RUN, FORCE, NO_RECORD, withCommonFlags } from './flags.js';
import { showOutcome } from './outcome.js';
import { openSession, withGitHub } from './session.js';
import type { Terminal } from './terminal.js';

type Flags = CommonFlags & { remove?: boolean; branch?: string; dryRun?: boolean; force?: boolean; record: boolean };

function pullNumber(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('Give the number of a pull request.');
  return Number(text);
}

export function previewCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('preview')
    .summary("deploy or remove a pull request's preview")
    .description(
      "Deploy this checkout as a pull request's preview. With GITHUB_TOKEN set, its comment is kept up to date, and the preview of a closed one is removed instead.",
    )
    .argument('<number>', "the pull request's number", pullNumber)
    .option('--remove', 'remove the preview, even if the pull request is open')
    .option('--branch <name>', 'its branch (default: what GitHub says, or the one checked out)')
    .option(...DRY_RUN)
    .option(...FORCE)
    .option(...NO_RECORD);
  withCommonFlags(command).action(async (number: number, flags: Flags) => {
    const session = await openSession(terminal, flags);
    const { context, github, gateFor } = withGitHub(session, flags);
    const branch = flags.branch ?? (await branchOf(github, number)) ?? context.checkout.branch ?? '';
    const plan = planPreview(context, session.manifest, { number, branch });
    const options = { github, dryRun: flags.dryRun };
    const outcome = flags.remove
      ? await teardown(context, plan, { ...options, force: true })
      : await preview(context, plan, { ...options, gate: gateFor(context) });
    showOutcome(terminal, outcome, flags.json);
  });
}
