import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../engine/context.js';
import { InputError } from '../errors.js';
import { meaningOf, type WorkflowEvent } from '../github/events.js';
import { explainFailure } from '../github/failure.js';
import { fetchPull, isFromFork, type Pull } from '../github/pulls.js';
import { loadManifest } from '../manifest/load.js';
import type { Stage } from '../manifest/model.js';
import type { Inputs } from './inputs.js';
import { mergingStage } from './occasion.js';
import { inLightOf, type Session } from './session.js';

/** Whether git shows that the checkout is the commit that the workflow comes from, rather than this one of a fork. */
export function isOwnCheckout({ checkout, environment }: Context, foreign: string | undefined): boolean {
  return checkout.fromGit && checkout.sha === environment.GITHUB_SHA && checkout.sha !== foreign;
}

function forkRefusal(event: WorkflowEvent): InputError {
  return new InputError(
    `Code from a fork is not deployed under ${event.name}: its manifest and build would be handed the SSH key.`,
    'Use the pull_request event. To deploy a fork, review it and push it to a branch of this repository.',
  );
}

/** For events that name a pull request, but do not say where it comes from. */
async function askForPull({ github }: Session, number: number): Promise<Pull> {
  const what = `It is not known whether pull request ${number} comes from a fork`;
  if (!github) throw new InputError(`${what}.`, 'Give the step a "github-token".');
  return fetchPull(github.client(15_000), number).catch((error) => {
    throw new InputError(explainFailure(what, error, 'pull-requests: read'));
  });
}

/** The session as if its event had named the pull request of the input `pr`. */
export async function withNamedPull(session: Session): Promise<Session> {
  const { event, inputs, context } = session;
  if (inputs.pr === undefined || inputs.pr === event.pull?.number) return session;
  if (event.pull) throw new InputError(`The input "pr" is ${inputs.pr}, but the event is about ${event.pull.number}.`);
  const named = meaningOf(await askForPull(session, inputs.pr), context.environment.GITHUB_REPOSITORY);
  // After a check, the commit is the one that was checked.
  const checked = event.upstream && {
    commit: event.commit,
    fork: event.fork || named.fork,
    noRelease: event.noRelease ?? named.noRelease,
  };
  const both = { ...event, ...named, ...checked, comment: undefined };
  return { ...session, event: both, context: inLightOf(both, context) };
}

/**
 * Why a run for a fork is skipped. Throws where the fork's code would get the secrets, or where that is not known.
 * Asked before the manifest is read, since that may be the fork's too.
 */
export async function forkReason(session: Session): Promise<string | undefined> {
  const { event, context, command, inputs } = session;
  const { pull, comment } = event;
  if (comment) {
    const found = await askForPull(session, comment.pr).catch((error) => {
      if (!isOwnCheckout(context, undefined)) throw error;
    });
    // A fork's branch can be pushed to after the merge, so only what was merged is the repository's own.
    const merged = found?.merged && [found.merge_commit_sha, found.head.sha].includes(context.checkout.sha);
    const foreign = found && !merged && isFromFork(found, context.environment.GITHUB_REPOSITORY);
    if (foreign && !isOwnCheckout(context, found.head.sha)) throw forkRefusal(event);
  }
  if (!event.fork) return undefined;
  const clean = isOwnCheckout(context, event.commit?.sha);
  if (!pull || event.upstream) {
    if (!clean) throw forkRefusal(event);
    return `Commit ${event.commit?.sha.slice(0, 7)} is on no branch of this repository, and code from a fork is not deployed.`;
  }
  if (event.secrets) {
    const ofPreview = command.inAction === 'pull';
    // A pull request that was merged is the repository's own code.
    if (pull.merged && !ofPreview) return undefined;
    // A stage that merges pull requests leaves forks out by itself, so its step has asked for nothing wrong.
    const merges = async () => {
      const manifest = await loadManifest({ workspace: context.workspace, file: inputs.manifest });
      return mergingStage(session, manifest) !== undefined;
    };
    if ((pull.state === 'open' || !ofPreview) && !(clean && (await merges()))) throw forkRefusal(event);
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
