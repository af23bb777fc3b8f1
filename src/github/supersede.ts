import type { Client } from './client.js';
import { type Deployment, latestStatus, listDeployments, type Status, setStatus } from './deployments.js';
import type { Payload } from './payload.js';

/** Each deployment's state costs a request, out of 1,000 an hour. */
const HISTORY = 200;
const AT_ONCE = 5;

type Known = Deployment & { readonly status: Status | undefined };

/** GitHub deletes statuses after 90 days. */
const hasLostStatuses = ({ status, created_at = '' }: Known) =>
  !status && Date.now() - Date.parse(created_at) > 90 * 24 * 3600_000;

const isOpen = ({ status }: Known) => !status || ['queued', 'pending', 'in_progress'].includes(status.state);

/**
 * An environment's deployments with their states, newest first. The list ends soon after an inactive deployment that
 * was on all of the stage's nodes, as the run that replaced it dealt with the earlier ones. It also ends after a
 * deployment so old that GitHub has deleted its statuses.
 */
async function* unsettled(client: Client, environment: string, stage: string): AsyncGenerator<Known> {
  const read = (batch: Deployment[]) =>
    Promise.all(batch.splice(0).map(async (one) => ({ ...one, status: await latestStatus(client, one.id) })));
  const batch: Deployment[] = [];
  for await (const deployment of listDeployments(client, { environment }, HISTORY)) {
    // Stages may share an environment, and are live side by side.
    if (deployment.payload && deployment.payload.stage !== stage) continue;
    if (batch.push(deployment) < AT_ONCE) continue;
    const known = await read(batch);
    yield* known;
    if (known.some(hasLostStatuses)) return;
    if (known.some(({ payload, status }) => payload?.partial === false && status?.state === 'inactive')) return;
  }
  yield* await read(batch);
}

/** The nodes that newer deployments have taken over. */
class Coverage {
  readonly #left: Set<string>;
  readonly #taken = new Set<string>();

  constructor(stageNodes: readonly string[]) {
    this.#left = new Set(stageNodes);
  }

  add({ partial, nodes }: Payload): void {
    if (!partial) this.#left.clear();
    // A name that is a secret reads the same for several nodes.
    for (const node of nodes.filter((name) => !name.includes('***'))) {
      this.#left.delete(node);
      this.#taken.add(node);
    }
  }

  hides(payload: Payload | undefined): boolean {
    return this.#left.size === 0 || (payload?.nodes.every((node) => this.#taken.has(node)) ?? false);
  }
}

export interface Ended {
  /** The run's deployment, unless GitHub refused to create it. */
  readonly id: number | undefined;
  readonly environment: string;
  readonly payload: Payload;
  readonly stageNodes: readonly string[];
  readonly live: boolean;
  /** A deployment that was made beforehand may have a lower id than one that it replaces. */
  readonly requested?: boolean | undefined;
}

/**
 * After a run: deactivates what no node serves any more, and closes what killed runs left open.
 * Resolves to the log URLs of the open deployments that Slipway did not make.
 */
export async function supersede(client: Client, run: Ended): Promise<string[]> {
  const coverage = new Coverage(run.stageNodes);
  const foreign: string[] = [];
  for await (const other of unsettled(client, run.environment, run.payload.stage)) {
    const { id, payload, status } = other;
    const log_url = status?.log_url || undefined;
    if (run.requested && id === run.id) continue;
    // The list may lag, and not have the run's own deployment yet.
    if (run.live && (run.requested || id < (run.id ?? Number.POSITIVE_INFINITY))) coverage.add(run.payload);
    if (status?.state === 'success' || hasLostStatuses(other)) {
      // This can be the run's own deployment, if a later run was quicker to report.
      if (coverage.hides(payload)) await setStatus(client, id, { state: 'inactive', description: 'Replaced', log_url });
      else if (payload) coverage.add(payload);
    } else if (isOpen(other) && !payload) {
      foreign.push(log_url ?? '');
    } else if (isOpen(other) && id < (run.id ?? 0) && payload?.nodes.some((node) => run.payload.nodes.includes(node))) {
      // This run has since held the lock on one of that deployment's nodes, so its run is over.
      await setStatus(client, id, { state: 'error', description: 'The run ended without reporting', log_url });
    }
  }
  return foreign;
}

/** Whether a run that began later has since gone live on every node. */
export async function isOvertaken(client: Client, environment: string, own: Payload): Promise<boolean> {
  for await (const { id, payload } of listDeployments(client, { environment }, AT_ONCE)) {
    const later = payload?.stage === own.stage && !payload.partial && payload.timings.started > own.timings.started;
    if (later && (await latestStatus(client, id))?.state === 'success') return true;
  }
  return false;
}

/** Marks the deployments of a removed preview as inactive. */
export async function deactivate(client: Client, environment: string, stage: string): Promise<void> {
  for await (const other of unsettled(client, environment, stage)) {
    // Previews may have been given one environment, in which another tool's deployment is not this one's to end.
    if (!other.payload || other.status?.state === 'inactive') continue;
    await setStatus(client, other.id, { state: 'inactive', description: 'The preview was removed' });
  }
}
