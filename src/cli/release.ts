import type { Command } from 'commander';
import { activate } from '../commands/activate.js';
import { deploy } from '../commands/deploy.js';
import { prepare } from '../commands/prepare.js';
import { type RollbackOptions, rollback } from '../commands/rollback.js';
import { rollout } from '../commands/rollout.js';
import type { DeployOptions } from '../engine/options.js';
import { stagesNamed, stagesUpTo } from '../engine/stage.js';
import { withMerges } from '../github/merge.js';
import type { Stage } from '../manifest/model.js';
import { type CommonFlags, FORCE, NO_RECORD, withChangeFlags } from './flags.js';
import { showOutcome } from './outcome.js';
import { asker, confirm, openSession, pickStage, type Session, withGitHub } from './session.js';
import type { Terminal } from './terminal.js';

type Flags = CommonFlags & DeployOptions & RollbackOptions & { yes?: boolean; force?: boolean; record?: boolean };

const STAGE = 'may be left out when there is only one';
const MORE_USAGE: Readonly<Record<string, string>> = { deploy: ' [stage...]', rollback: ' [--to <id-or-commit>]' };
const RELEASE = ['--release <id>', 'the id for the new release (default: the time and the commit)'] as const;

/** The commands that change which release is live, or is next. */
export function releaseCommands(program: Command, terminal: Terminal): void {
  const define = (name: string, summary: string, more: string, stage = STAGE) => {
    const argument = name === 'deploy' ? '[stage...]' : '[stage]';
    return withChangeFlags(
      program.command(name).summary(summary).description(more).argument(argument, stage),
    ).showHelpAfterError(`Usage: slipway ${name} [stage]${MORE_USAGE[name] ?? ''}. Add --help to see the options.`);
  };
  const handler = (verb: string, command: typeof deploy) => async (name: string | undefined, flags: Flags) => {
    const session = await openSession(terminal, flags);
    const stage = await pickStage(terminal, session, name);
    await confirm(terminal, stage, verb, flags);
    const { context, gateFor } = withGitHub(session, flags);
    const options = { ...flags, gate: gateFor(context), ask: asker(terminal, flags) };
    showOutcome(terminal, await command(context, stage, options), flags.json);
  };
  /** For the commands that build. Without `command`, the stages are deployed in turn. */
  const building = async (session: Session, stages: [Stage, ...Stage[]], flags: Flags, command?: typeof deploy) => {
    const verb = command === prepare ? 'prepare a release on it' : 'deploy to it';
    for (const stage of stages) await confirm(terminal, stage, verb, flags);
    const ended = await withMerges(withGitHub(session, flags), stages, flags, async ({ context, gateFor }, all) => {
      const options = { ...flags, gate: gateFor(context) };
      return command ? command(context, all[0], options) : rollout(context, all, options);
    });
    showOutcome(terminal, ended, flags.json);
  };

  define(
    'deploy',
    'make a new release live',
    'Build, send and prepare a release on every node, then switch to it. If anything fails up to the end of verify, every node is put back.',
    `${STAGE}; several are deployed in turn, and share a build where they can`,
  )
    .option(...RELEASE)
    .option(...FORCE)
    .option(...NO_RECORD)
    .action(async (given: string[], flags: Flags) => {
      const session = await openSession(terminal, flags);
      const names = [...new Set(given)];
      if (names.length > 1) await building(session, stagesNamed(session.context, session.manifest, names), flags);
      else await building(session, [await pickStage(terminal, session, names[0])], flags, deploy);
    });

  define(
    'rollback',
    'go back to an earlier release',
    'Switch to the newest earlier good release that all nodes have, reload and verify. Repeat it to go further back; "activate" undoes it.',
  )
    .option('--to <id-or-commit>', 'go to this release instead')
    .option(...NO_RECORD)
    .action(handler('roll it back', rollback));

  define(
    'prepare',
    'get a release ready, without switching',
    'Deploy up to the test phase, and leave the release as "next" for "activate".',
  )
    .option(...RELEASE)
    .option('--shard <i/n>', 'take only the ith of n parts of the nodes; needs --release')
    .option(...FORCE)
    .action(async (name: string | undefined, flags: Flags) => {
      const session = await openSession(terminal, flags);
      await building(session, [await pickStage(terminal, session, name)], flags, prepare);
    });

  define(
    'activate',
    'switch to the prepared release, or undo a rollback',
    'Switch to "next": the release that was prepared, or the one that was rolled back from. It must be the same on every node.',
  )
    .option('--release <id>', 'refuse unless "next" is this release')
    .option(...FORCE)
    .option(...NO_RECORD)
    .action(handler('switch it', activate));

  define(
    'rollout',
    'build once, and deploy stage by stage',
    'Deploy each stage in the order of the manifest. Stages that give the build the same variables get the same files. Stops at the first failure.',
    'the last stage to deploy (default: the last in the manifest)',
  )
    .option(...RELEASE)
    .option(...FORCE)
    .option(...NO_RECORD)
    .action(async (name: string | undefined, flags: Flags) => {
      const session = await openSession(terminal, flags);
      await building(session, stagesUpTo(session.context, session.manifest, name), flags);
    });
}
