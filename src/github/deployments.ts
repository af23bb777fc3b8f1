import type { Client } from './client.js';
import { same } from './names.js';
import { type Payload, readPayload } from './payload.js';

const DEPLOYMENTS = '/repos/{owner}/{repo}/deployments';
const STATUSES = `${DEPLOYMENTS}/{deployment_id}/statuses`;

export interface NewDeployment {
  /** A full commit id. A branch would be resolved by GitHub, perhaps to a later commit. */
  readonly ref: string;
  readonly environment: string;
  readonly production_environment: boolean;
  readonly transient_environment: boolean;
  readonly description: string;
  readonly payload: Payload;
}

export interface Deployment {
  readonly id: number;
  readonly environment: string;
  /** Only a deployment that Slipway made has a payload. */
  readonly payload: Payload | undefined;
  readonly created_at?: string | undefined;
}

/** A deployment that someone else made, and that started the workflow. */
export interface Requested {
  readonly id: number;
  readonly environment: string;
  readonly sha: string;
}

/** Whether a run does just what was requested. Only then would its statuses be true of that deployment. */
export function fulfils(requested: Requested | undefined, { ref, environment }: NewDeployment): boolean {
  return requested?.sha === ref && same(requested.environment, environment);
}

export interface Status {
  readonly state: 'queued' | 'pending' | 'in_progress' | 'success' | 'failure' | 'error' | 'inactive';
  readonly description: string;
  readonly log_url?: string | undefined;
  readonly environment_url?: string | undefined;
}

/** GitHub takes at most 140 characters, and no emoji. */
function fitted(description: string): string {
  const text = description.replace(/[\p{Cc}\p{Cs}\u{10000}-\u{10ffff}]/gu, ' ');
  return text.length > 140 ? `${text.slice(0, 139)}…` : text;
}

/** Lists deployments, newest first, up to `limit`. */
export async function* listDeployments(
  client: Client,
  filter: { readonly environment?: string; readonly sha?: string },
  limit: number,
): AsyncGenerator<Deployment> {
  let left = limit;
  for await (const page of client.pages<Omit<Deployment, 'payload'> & { payload: unknown }>(
    `GET ${DEPLOYMENTS}`,
    filter,
  )) {
    for (const { id, environment, payload, created_at } of page.toSorted((a, b) => b.id - a.id)) {
      yield { id, environment, payload: readPayload(payload), created_at };
      if (--left === 0) return;
    }
  }
}

export async function findDeployment(client: Client, wanted: NewDeployment): Promise<{ id: number } | undefined> {
  for await (const deployment of listDeployments(client, { environment: wanted.environment, sha: wanted.ref }, 100)) {
    if (deployment.payload?.key === wanted.payload.key) return deployment;
  }
  return undefined;
}

export function createDeployment(client: Client, deployment: NewDeployment): Promise<{ id: number }> {
  // Left to its defaults, GitHub merges the default branch into the ref, and waits for checks such as this very job.
  const request = { ...deployment, description: fitted(deployment.description), auto_merge: false };
  return client.create(`POST ${DEPLOYMENTS}`, { ...request, required_contexts: [] }, () =>
    findDeployment(client, deployment),
  );
}

export async function latestStatus(client: Client, id: number): Promise<Status | undefined> {
  const statuses: (Status & { id: number })[] = [];
  for await (const page of client.pages<Status & { id: number }>(`GET ${STATUSES}`, { deployment_id: id })) {
    statuses.push(...page);
  }
  return statuses.toSorted((a, b) => b.id - a.id)[0];
}

export async function setStatus(client: Client, id: number, status: Status): Promise<void> {
  // `auto_inactive` skips production and previews, and knows nothing of a run on some nodes only: see supersede.ts.
  const request = { ...status, description: fitted(status.description), deployment_id: id, auto_inactive: false };
  await client.create(`POST ${STATUSES}`, request, async () => {
    const latest = await latestStatus(client, id);
    return latest?.state === status.state ? latest : undefined;
  });
}
