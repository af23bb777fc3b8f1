import type { Command } from 'commander';
import { validate } from '../commands/validate.js';
import { readableEnv } from '../engine/logins.js';
import { releaseEvents } from '../engine/preflight.js';
import { samplePreview, stageFor } from '../engine/stage.js';
import { requireVariables } from '../manifest/check/variables.js';
import { ManifestError } from '../manifest/problems.js';
import { type CommonFlags, withCommonFlags } from './flags.js';
import { openSession } from './session.js';
import type { Terminal } from './terminal.js';

export function validateCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('validate')
    .summary('check the manifest, without connecting')
    .description(
      'Check every stage, task and expression of the manifest, and report all mistakes at once. Exits with 2 if there are any. It needs no secrets, unless a stage is named.',
    )
    .argument('[stage]', "also fill in this stage's settings from the environment and the commit, as a deploy would");
  withCommonFlags(command).action(async (name: string | undefined, flags: CommonFlags) => {
    const loading = openSession(terminal, flags).then(({ context, manifest }) => {
      if (!name) return manifest;
      const stage = samplePreview(context, manifest, name) ?? stageFor(context, manifest, name);
      requireVariables(stage, stage.targets, releaseEvents('deploy'), readableEnv(context));
      return manifest;
    });
    const result = await validate(loading);
    if (flags.json) {
      terminal.json(result);
      if (!result.valid) process.exitCode = 2;
    } else if (result.valid) {
      terminal.print(
        `${result.file} is valid: ${[...result.stages, ...(result.previews ? ['previews'] : [])].join(', ')}.`,
      );
    } else throw new ManifestError(result.problems);
  });
}
