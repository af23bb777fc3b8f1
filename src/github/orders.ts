import { InputError } from '../errors.js';
import type { Client } from './client.js';
import type { Meaning } from './events.js';
import { ApiFailure, explainFailure } from './failure.js';
import { fetchPull, isFromFork, type Pull } from './pulls.js';

type Comment = NonNullable<Meaning['comment']>;

/** What a comment asks for. */
export interface Order {
  readonly verb: 'deploy' | 'rollback';
  /** The words after the verb. */
  readonly words: readonly string[];
}

/** Only the first line counts, so that quoting an order gives none. */
export function orderIn(body: string): Order | undefined {
  const [first, ...words] =
    body
      .trimStart()
      .split(/[\r\n]/)[0]
      ?.trim()
      .split(/\s+/) ?? [];
  return first === '/deploy' || first === '/rollback'
    ? { verb: first === '/deploy' ? 'deploy' : 'rollback', words }
    : undefined;
}

async function mayWrite(client: Client, username: string): Promise<boolean> {
  // The event's `author_association` would not do: a member or collaborator may have read access only.
  const route = 'GET /repos/{owner}/{repo}/collaborators/{username}/permission';
  const { permission } = await client
    .request<{ permission: string }>(route, { username })
    .catch(orNothing({ permission: '' }));
  return permission === 'admin' || permission === 'write';
}

/**
 * Whether the head was there before the comment. The event does not name it, and a commit's own date can be anything,
 * so this goes by the time at which GitHub received the last push. Within one second the order is not known.
 */
async function precedes(client: Client, pull: Pull, { created_at }: Comment): Promise<boolean> {
  const query = { ref: `refs/heads/${pull.head.ref}`, per_page: 1 };
  const [push] = await client
    .request<{ after: string; timestamp: string }[]>('GET /repos/{owner}/{repo}/activity', query)
    .catch(orNothing([]));
  if (push) return push.after === pull.head.sha && Date.parse(push.timestamp) < Date.parse(created_at);
  // Where GitHub keeps no such list, nothing at all may have happened to the pull request since.
  return Date.parse(pull.updated_at ?? '') <= Date.parse(created_at);
}

function orNothing<T>(nothing: T) {
  return (error: unknown): T => {
    if (error instanceof ApiFailure && error.status === 404) return nothing;
    throw error;
  };
}

/** The pull request as it was when the comment was made. Refuses an order that may not be given, or cannot be checked. */
export async function authorize(
  client: Client,
  repository: string | undefined,
  comment: Comment,
  { verb }: Order,
): Promise<Pull> {
  const unknown = (what: string, permission: 'contents: read' | 'pull-requests: write') => (error: unknown) => {
    throw new InputError(explainFailure(`It is not known ${what}`, error, permission));
  };
  const { login } = comment.user;
  if (!(await mayWrite(client, login).catch(unknown(`whether ${login} has write access`, 'contents: read')))) {
    throw new InputError(`/${verb} needs write access to this repository, which ${login} does not have.`);
  }
  const pull = await fetchPull(client, comment.pr).catch(
    unknown('what the pull request holds', 'pull-requests: write'),
  );
  if (isFromFork(pull, repository)) {
    throw new InputError(
      'This pull request comes from a fork, and code from a fork is not deployed.',
      'Review it, and push it to a branch of this repository.',
    );
  }
  if (pull.state !== 'open') {
    // A closed pull request gets no more commits, and its branch may be gone.
    if (verb === 'rollback') return pull;
    throw new InputError('This pull request is closed.');
  }
  if (await precedes(client, pull, comment).catch(unknown('when the head was pushed', 'contents: read'))) return pull;
  throw new InputError(
    `The pull request may have moved since this comment: its head is now ${pull.head.sha.slice(0, 7)}.`,
    'Look at that commit, and comment again.',
  );
}
