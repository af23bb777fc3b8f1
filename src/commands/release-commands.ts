import type { DeployOptions } from '../engine/options.js';
import { withMerges } from '../github/merge.js';
import type { Source } from '../github/source.js';
import { staleGate } from '../github/stale.js';
import { activate } from './activate.js';
import type { Call, Command, Request } from './command.js';
import { deploy } from './deploy.js';
import { CHANGE_FLAGS, type Flag, FORCE, NO_RECORD } from './flags.js';
import { prepare } from './prepare.js';
import { type RollbackOptions, rollback } from './rollback.js';
import { rollout } from './rollout.js';

const RELEASE: Flag = [
  '--release <id>',
  'the id for the new release (default: the time and the commit)',
  { input: 'release' },
];

/** What the commands that build a release have in common. */
const BUILDING = { usesGitHub: true, inAction: 'release', inputs: ['pr'] } as const;

/** In a workflow, the gate keeps a release from replacing that of a later run. */
export function gated<F>({
  context,
  github,
  flags,
  late,
}: Omit<Source, 'manifest'> & Pick<Request<F>, 'flags' | 'late'>) {
  return { ...flags, gate: flags.force ? undefined : staleGate(context, github, late) };
}

/** Makes a release, with the pull requests that the stage merges. Without `forOne`, the stages are deployed in turn. */
function build(call: Call<DeployOptions>, forOne?: typeof deploy) {
  return withMerges(call, call.stages, call.flags, async (there, stages) =>
    forOne ? forOne(there.context, stages[0], gated(there)) : rollout(there.context, stages, gated(there)),
  );
}

export const deployCommand: Command<DeployOptions> = {
  name: 'deploy',
  summary: 'make a new release live',
  description:
    'Build, send and prepare a release on every node, then switch to it. If anything fails up to the end of verify, every node is put back.',
  hint: 'Usage: slipway deploy [stage] [stage...].',
  stage: 'several',
  flags: [...CHANGE_FLAGS, RELEASE, FORCE, NO_RECORD],
  ...BUILDING,
  confirm: 'deploy to it',
  run: (call) => build(call, call.stages.length === 1 ? deploy : undefined),
};

export const rollbackCommand: Command<RollbackOptions> = {
  name: 'rollback',
  summary: 'go back to an earlier release',
  description:
    'Switch to the newest earlier good release that all nodes have, reload and verify. Repeat it to go further back; "activate" undoes it.',
  hint: 'Usage: slipway rollback [stage] [--to <id-or-commit>].',
  stage: 'one',
  flags: [...CHANGE_FLAGS, ['--to <id-or-commit>', 'go to this release instead', { input: 'rollback' }], NO_RECORD],
  usesGitHub: true,
  inAction: 'any',
  confirm: 'roll it back',
  run({ context, stage, flags, user }) {
    const ask = user && (async (question: string) => /^y(es)?$/i.test(await user.ask(`${question} [y/N] `)));
    return rollback(context, stage, { ...flags, ask: flags.yes ? undefined : ask });
  },
};

export const prepareCommand: Command<DeployOptions> = {
  name: 'prepare',
  summary: 'get a release ready, without switching',
  description: 'Deploy up to the test phase, and leave the release as "next" for "activate".',
  hint: 'Usage: slipway prepare [stage].',
  stage: 'one',
  flags: [
    ...CHANGE_FLAGS,
    RELEASE,
    ['--shard <i/n>', 'take only the ith of n parts of the nodes; needs --release', { input: 'shard' }],
    FORCE,
  ],
  ...BUILDING,
  confirm: 'prepare a release on it',
  run: (call) => build(call, prepare),
};

export const activateCommand: Command<DeployOptions> = {
  name: 'activate',
  summary: 'switch to the prepared release, or undo a rollback',
  description:
    'Switch to "next": the release that was prepared, or the one that was rolled back from. It must be the same on every node.',
  hint: 'Usage: slipway activate [stage].',
  stage: 'one',
  flags: [
    ...CHANGE_FLAGS,
    ['--release <id>', 'refuse unless "next" is this release', { input: 'release' }],
    FORCE,
    NO_RECORD,
  ],
  usesGitHub: true,
  inAction: 'release',
  confirm: 'switch it',
  run: (call) => activate(call.context, call.stage, gated(call)),
};

export const rolloutCommand: Command<DeployOptions> = {
  name: 'rollout',
  summary: 'build once, and deploy stage by stage',
  description:
    'Deploy each stage in the order of the manifest. Stages that give the build the same variables get the same files. Stops at the first failure.',
  hint: 'Usage: slipway rollout [stage].',
  stage: 'last',
  flags: [...CHANGE_FLAGS, RELEASE, FORCE, NO_RECORD],
  ...BUILDING,
  confirm: 'deploy to it',
  run: (call) => build(call),
};
