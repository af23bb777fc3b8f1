import type { Client } from './client.js';
import { type Pull, pullSchema } from './event.js';

export async function fetchPull(client: Client, number: number): Promise<Pull> {
  return pullSchema.parse(
    await client.request('GET /repos/{owner}/{repo}/pulls/{pull_number}', { pull_number: number }),
  );
}
