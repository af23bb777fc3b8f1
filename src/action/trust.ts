import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../engine/context.js';
import { InputError } from '../errors.js';
import { isFromFork, type WorkflowEvent } from '../github/event.js';
import type { Stage } from '../manifest/model.js';
import type { Inputs } from './inputs.js';

/**
 * Why a run for a fork is skipped. Throws where the fork's code would get the secrets.
 * Asked before the manifest is read, since that may be the fork's too.
 */
export function forkReason(event: WorkflowEvent, { environment, checkout }: Context, preview: boolean) {
  const repository = environment.GITHUB_REPOSITORY;
  const refusal = new InputError(
    `Code from a fork is not deployed under ${event.name}: its manifest and build would be handed the SSH key.`,
    'Use the pull_request event. To preview a fork, review it and push it to a branch of this repository.',
  );
  const { pull_request: pull, workflow_run: run } = event;
  if (run && run.head_sha === checkout.sha && isFromFork(run.head_repository, repository)) throw refusal;
  if (!pull || !isFromFork(pull.head.repo, repository)) return undefined;
  if (event.name === 'pull_request_target') {
    // Once merged, it is the repository's own code.
    if (pull.merged && !preview) return undefined;
    if (pull.state === 'open' || !preview) throw refusal;
  }
  return `Pull request ${pull.number} comes from a fork, and code from a fork is not deployed.`;
}

function hasOwnKeys({ SSH_AUTH_SOCK, HOME }: Context['environment']): boolean {
  const folder = join(HOME ?? homedir(), '.ssh');
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return Boolean(SSH_AUTH_SOCK) || files.some((name) => name === 'config' || name.startsWith('id_'));
}

/**
 * Why a run that got no secrets is skipped. That is normal for Dependabot, and no reason to block a pull request.
 * Any other run goes on to fail, so that a lost secret is noticed.
 */
export function noSecretsReason(stage: Stage, { credentials }: Inputs, { environment }: Context): string | undefined {
  const dependabot = environment.GITHUB_ACTOR === 'dependabot[bot]';
  if ((!dependabot && !stage.preview) || credentials.key || credentials.password) return undefined;
  const served = stage.targets.every(({ node: { local, ssh } }) => local || ssh.key || ssh.keyFile || ssh.password);
  if (served || hasOwnKeys(environment)) return undefined;
  const why = dependabot ? 'Dependabot has secrets of its own, under Settings.' : 'Check the secret behind "ssh-key".';
  return `This run has no SSH key or password. ${why}`;
}
