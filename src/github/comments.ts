import type { Client } from './client.js';
import { ApiFailure } from './failure.js';

const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';

/** What Slipway has to say on a pull request. Plain JSON without secrets. */
export interface OwnComment {
  readonly pr: number;
  readonly topic: string;
  /** Markdown. */
  readonly text: string;
  /** Whether the text only replaces an earlier comment, and never starts one. */
  readonly onlyUpdate: boolean;
}

interface Comment {
  readonly id: number;
  readonly body?: string;
  readonly user: { readonly login: string; readonly type: string } | null;
}

/** The user that a personal token belongs to. A workflow's or an app's token has none. */
async function ownLogin(client: Client): Promise<string | undefined> {
  try {
    return (await client.request<{ login: string }>('GET /user')).login;
  } catch (error) {
    if (error instanceof ApiFailure && error.kind === 'refused') return undefined;
    throw error;
  }
}

/** Finds Slipway's comment. Its author is checked, as anyone could copy the marker and later change the preview's link. */
async function findOwn(client: Client, pr: number, marker: string): Promise<Comment | undefined> {
  let login: Promise<string | undefined> | undefined;
  for await (const page of client.pages<Comment>(`GET ${COMMENTS}`, { issue_number: pr })) {
    for (const comment of page.filter(({ body }) => body?.startsWith(marker))) {
      if (comment.user?.type === 'Bot') return comment;
      login ??= ownLogin(client);
      if (comment.user && comment.user.login === (await login)) return comment;
    }
  }
  return undefined;
}

/** Keeps one comment for each `topic` on a pull request. */
export async function upsertComment(client: Client, { pr, topic, text, onlyUpdate }: OwnComment): Promise<void> {
  const marker = `<!-- slipway ${encodeURIComponent(topic)} -->`;
  const body = `${marker}\n${text}`;
  const find = () => findOwn(client, pr, marker);
  const existing = await find();
  if (!existing) {
    if (!onlyUpdate) await client.create(`POST ${COMMENTS}`, { issue_number: pr, body }, find);
  } else if (existing.body !== body) {
    await client.request('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', { comment_id: existing.id, body });
  }
}
