import { SlipwayError } from '../errors.js';
import type { Commits } from '../git/changelog.js';
import type { Remote } from '../git/refs.js';
import type { Client } from './client.js';
import { ApiFailure, explainFailure } from './failure.js';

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
  // The request is not paged, since only then does a long list end in the newest commit.
  const { commits, total_commits } = await client.request<Comparison>(COMPARE, { base, head });
  const lines = commits.map(
    ({ sha, commit }) => `- ${commit.message.split(/[\r\n]/)[0]} (${commit.author?.name ?? ''}, ${sha.slice(0, 7)})`,
  );
  return { lines: lines.reverse(), total: total_commits };
}

export function remoteOn(client: () => Client): Remote {
  const unknown = (what: string) => (error: unknown) => {
    // GitHub knows no such commit or branch.
    if (error instanceof ApiFailure && error.status === 404) return undefined;
    throw new SlipwayError(explainFailure(`It is not known ${what}`, error, 'contents: read'));
  };
  async function findTag(sha: string, wanted: (tag: string) => boolean) {
    for await (const page of client().pages<{ name: string; commit: { sha: string } }>(
      'GET /repos/{owner}/{repo}/tags',
    )) {
      const found = page.find(({ name, commit }) => commit.sha === sha && wanted(name));
      if (found) return found.name;
    }
    return undefined;
  }
  return {
    findTag: (sha, wanted) => findTag(sha, wanted).catch(unknown('which tags the commit has')),
    async isOn(sha, branch) {
      // Without `heads/`, a tag of the same name could stand in for the branch.
      const status = await standing(client(), `heads/${branch}`, sha).catch(
        unknown(`whether the commit is on ${branch}`),
      );
      return status === 'identical' || status === 'behind';
    },
  };
}
