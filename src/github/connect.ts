import type { Context } from '../engine/context.js';
import type { Recorder } from '../engine/outcome.js';
import { type Access, Client, loadOctokit } from './client.js';
import { Deadline } from './deadline.js';
import { createRecorder } from './recorder.js';
import type { Surroundings } from './recording.js';

const GITHUB_COM = 'https://github.com';

export interface GitHub extends Surroundings {
  readonly recorder: Recorder;
  /** A client that gives up after this many milliseconds, or soon after the run is cancelled. */
  client(patience: number): Client;
}

type Options = Pick<Surroundings, 'saveEntry' | 'saveComment'> & { readonly token?: string | undefined };

/** `owner/name`. A remote counts only if it is on the server that the token is for. */
export function repositoryOf({ environment, checkout }: Context): string | undefined {
  const server = `${serverOf(environment)}/`;
  const remote = checkout.repositoryUrl?.startsWith(server) ? checkout.repositoryUrl.slice(server.length) : undefined;
  return environment.GITHUB_REPOSITORY || remote;
}

function serverOf(environment: Context['environment']): string {
  return (environment.GITHUB_SERVER_URL || GITHUB_COM).replace(/\/+$/, '');
}

function accessFor(context: Context, token: string | undefined): Access | undefined {
  const [owner, repo, more] = repositoryOf(context)?.split('/') ?? [];
  if (!token || !owner || !repo || more !== undefined) return undefined;
  const server = serverOf(context.environment);
  const usual = server === GITHUB_COM ? 'https://api.github.com' : `${server}/api/v3`;
  return { token, owner, repo, apiUrl: (context.environment.GITHUB_API_URL || usual).replace(/\/+$/, '') };
}

/** GitHub, if there is a token and a repository. Nothing is loaded or sent until it is used. */
export function connectGitHub(context: Context, options: Options = {}): GitHub | undefined {
  const { reporter, signal } = context;
  const access = accessFor(context, 'token' in options ? options.token : context.environment.GITHUB_TOKEN);
  if (!access) return undefined;
  reporter.redactor.add(access.token);
  const around = { access, reporter, signal, saveEntry: options.saveEntry, saveComment: options.saveComment };
  return {
    ...around,
    recorder: createRecorder(around, context.origin.run?.url),
    client(patience) {
      const deadline = new Deadline().hurriedBy(signal);
      // The time that a busy machine takes to load the library is not GitHub's.
      const count = () => deadline.within(patience);
      loadOctokit().then(count, count);
      return new Client(access, deadline);
    },
  };
}
