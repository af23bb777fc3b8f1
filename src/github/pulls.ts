import * as z from 'zod';
import type { Client } from './client.js';
import type { GitHub } from './connect.js';
import { same } from './names.js';

/** A pull request's repository, which is null once its fork has been deleted. */
export const repositorySchema = z.object({ full_name: z.string() }).nullish();

/** A pull request, as events and the API both give it. */
export const pullSchema = z.object({
  number: z.number().int().positive(),
  state: z.string(),
  updated_at: z.string().optional(),
  merged: z.boolean().nullish(),
  merge_commit_sha: z.string().nullish(),
  labels: z.array(z.object({ name: z.string() })).default([]),
  head: z.object({ ref: z.string(), sha: z.string(), repo: repositorySchema }),
  base: z.object({ ref: z.string() }).optional(),
});

export type Pull = z.infer<typeof pullSchema>;

export function isFromFork({ head }: Pull, repository: string | undefined): boolean {
  return !same(head.repo?.full_name, repository);
}

export function hasLabel({ labels }: Pull, label: string): boolean {
  return labels.some(({ name }) => same(name, label));
}

/** Whether the pull request is open, and has the label that previews ask for, if they ask for one. */
export function wantsPreview(pull: Pull, label: string | undefined): boolean {
  return pull.state === 'open' && (label === undefined || hasLabel(pull, label));
}

export async function fetchPull(client: Client, number: number): Promise<Pull> {
  return pullSchema.parse(
    await client.request('GET /repos/{owner}/{repo}/pulls/{pull_number}', { pull_number: number }),
  );
}

export async function openPulls(client: Client): Promise<Pull[]> {
  // By number, since one that is opened between two pages pushes another onto both.
  const pulls = new Map<number, Pull>();
  for await (const page of client.pages('GET /repos/{owner}/{repo}/pulls', { state: 'open' })) {
    for (const pull of pullSchema.array().parse(page)) pulls.set(pull.number, pull);
  }
  return [...pulls.values()];
}

/** A pull request's branch, or `undefined` when GitHub cannot be asked or does not answer. */
export async function branchOf(github: GitHub | undefined, number: number): Promise<string | undefined> {
  const pull = github && (await fetchPull(github.client(4000), number).catch(() => undefined));
  return pull?.head.ref;
}
