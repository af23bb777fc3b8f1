import type { Client } from './client.js';
import type { GitHub } from './connect.js';
import { type Pull, pullSchema } from './event.js';

export async function fetchPull(client: Client, number: number): Promise<Pull> {
  return pullSchema.parse(
    await client.request('GET /repos/{owner}/{repo}/pulls/{pull_number}', { pull_number: number }),
  );
}

/** `undefined` when GitHub cannot be asked, or does not answer. */
export async function branchOf(github: GitHub | undefined, number: number): Promise<string | undefined> {
  const pull = github && (await fetchPull(github.client(4000), number).catch(() => undefined));
  return pull?.head.ref;
}
