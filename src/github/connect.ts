import type { Context } from '../engine/context.js';
import type { Recorder } from '../engine/outcome.js';
import { changelog } from '../git/changelog.js';
import { type Access, Client, loadOctokit } from './client.js';
import { commitsBetween, remoteOn } from './compare.js';
import { Deadline, RATE_LIMITS } from './deadline.js';
import { explainFailure } from './failure.js';
import { isEnterpriseServer } from './names.js';
import { createRecorder } from './recorder.js';
import type { Surroundings } from './recording.js';

const GITHUB_COM = 'https://github.com';

export interface GitHub extends Surroundings {
  readonly recorder: Recorder;
  /**
   * A client that gives up after `patience` milliseconds, or soon after the run is cancelled. With ten seconds or more
   * it also waits out rate limits, so do not use such a client while the nodes are locked.
   */
  client(patience: number): Client;
}

type Options = Pick<Surroundings, 'requested' | 'saveEntry' | 'saveComment'> & { readonly token?: string | undefined };

/** `owner/name`. A remote counts only if it is on the server that the token is for. */
export function repositoryOf({ environment, checkout }: Context): string | undefined {
  const server = `${serverOf(environment)}/`;
  const remote = checkout.repositoryUrl?.startsWith(server) ? checkout.repositoryUrl.slice(server.length) : undefined;
  return environment.GITHUB_REPOSITORY || remote;
}

export function serverOf(environment: Context['environment']): string {
  return (environment.GITHUB_SERVER_URL || GITHUB_COM).replace(/\/+$/, '');
}

function accessFor(context: Context, token: string | undefined): Access | undefined {
  const [owner, repo, more] = repositoryOf(context)?.split('/') ?? [];
  if (!token || !owner || !repo || more !== undefined) return undefined;
  const server = serverOf(context.environment);
  const usual = isEnterpriseServer(server) ? `${server}/api/v3` : server.replace('://', '://api.');
  return { token, owner, repo, apiUrl: (context.environment.GITHUB_API_URL || usual).replace(/\/+$/, '') };
}

/** GitHub, if there is a token and a repository. Nothing is loaded or sent until it is used. */
export function connectGitHub(context: Context, options: Options = {}): GitHub | undefined {
  const { reporter, signal } = context;
  const access = accessFor(context, 'token' in options ? options.token : context.environment.GITHUB_TOKEN);
  if (!access) return undefined;
  reporter.redactor.add(access.token);
  const { requested, saveEntry, saveComment } = options;
  const around = { access, reporter, signal, requested, saveEntry, saveComment };
  return {
    ...around,
    recorder: createRecorder(around, context.origin.run?.url),
    client(patience) {
      const deadline = new Deadline(patience >= 10_000 ? RATE_LIMITS : 0).hurriedBy(signal);
      // The time that a busy machine takes to load the library is not GitHub's.
      const count = () => deadline.within(patience);
      loadOctokit().then(count, count);
      return new Client(around, deadline);
    },
  };
}

/** The context, with what GitHub adds to it: a record of each run, and what a shallow checkout lacks. */
export function onGitHub(context: Context, github: GitHub | undefined, record: boolean): Context {
  if (!github) return context;
  const ask = (from: string, to: string) =>
    commitsBetween(github.client(4000), from, to).catch((error) => {
      github.reporter.info(explainFailure('GitHub did not list the commits', error, 'contents: read'));
      return undefined;
    });
  return {
    ...context,
    recorder: record ? github.recorder : undefined,
    remote: remoteOn(() => github.client(8000)),
    changelog: (from, to) => changelog(context.workspace, from, to, ask),
  };
}
