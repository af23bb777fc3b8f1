import type { Commits } from '../git/changelog.js';
import type { Client } from './client.js';

const COMPARE = 'GET /repos/{owner}/{repo}/compare/{base}...{head}';

interface Comparison {
  readonly status: 'ahead' | 'behind' | 'identical' | 'diverged';
  readonly total_commits: number;
  readonly commits: readonly { sha: string; commit: { message: string; author: { name?: string } | null } }[];
}

/** Where `head` stands, seen from `base`. */
export async function standing(client: Client, base: string, head: string): Promise<Comparison['status']> {
  return (await client.request<Comparison>(COMPARE, { base, head, per_page: 1 })).status;
}

export async function commitsBetween(client: Client, base: string, head: string): Promise<Commits> {
  // Only without paging does a long list end in the newest commit.
  const { commits, total_commits } = await client.request<Comparison>(COMPARE, { base, head });
  const lines = commits.map(
    ({ sha, commit }) => `- ${commit.message.split(/[\r\n]/)[0]} (${commit.author?.name ?? ''}, ${sha.slice(0, 7)})`,
  );
  return { lines: lines.reverse(), total: total_commits };
}
