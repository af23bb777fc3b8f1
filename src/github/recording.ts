import type { Outcome, Recording } from '../engine/outcome.js';
import type { Reporter } from '../report/reporter.js';
import { type Access, Client, loadOctokit } from './client.js';
import type { OwnComment } from './comments.js';
import { Deadline, RATE_LIMITS } from './deadline.js';
import { createDeployment, findDeployment, latestStatus, type Requested, setStatus } from './deployments.js';
import type { Entry } from './entry.js';
import { ApiFailure, explainFailure } from './failure.js';
import { isOvertaken, supersede } from './supersede.js';
import { type Verdict, verdictOf } from './verdict.js';

/** Milliseconds for which a finished run waits for GitHub. */
const PATIENCE = { deploy: 15_000, rollback: 4000 };

export interface Surroundings {
  readonly access: Access;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
  /** The deployment that started the workflow. A run that fulfils it reports there, and makes none of its own. */
  readonly requested?: Requested | undefined;
  /** Keeps an entry where it outlives this process. `undefined`: nothing is left to do for that key. */
  saveEntry?(key: string, entry: Entry | undefined): void;
  /** Keeps, for the post step, what a pull request's comment is to say if this process ends now. */
  saveComment?(comment: OwnComment | undefined): void;
}

/** Takes one deployment from nothing to its last status. GitHub's failures become warnings. */
export class DeploymentRecording implements Recording {
  readonly #deadline = new Deadline(RATE_LIMITS);
  readonly #client: Client;
  #opening: Promise<unknown> | undefined;

  constructor(
    private readonly around: Surroundings,
    readonly entry: Entry,
  ) {
    this.#client = new Client(around, this.#deadline);
    this.#save({});
  }

  /** Creates the deployment and marks it in progress, in the background. A failure waits for `close`. */
  open(): void {
    this.#opening ??= (async () => {
      const id = await this.#created();
      if (id === undefined) return;
      await setStatus(this.#client, id, { state: 'in_progress', description: '', log_url: this.entry.logUrl });
    })().catch((error: unknown) => error);
  }

  finish(outcome: Outcome): Promise<number | undefined> {
    const { deployment, stageNodes } = this.entry;
    const verdict = verdictOf(outcome, deployment.payload.nodes.length, stageNodes.length);
    return this.close({ ...verdict, description: this.around.reporter.redactor.redact(verdict.description) });
  }

  async close(verdict: Verdict): Promise<number | undefined> {
    const { environment, payload } = this.entry.deployment;
    this.#save({ verdict });
    await loadOctokit().catch(() => {});
    this.#deadline.within(PATIENCE[payload.kind === 'rollback' ? 'rollback' : 'deploy']).hurriedBy(this.around.signal);
    let what = 'The GitHub deployment was not recorded';
    try {
      const failure = await this.#opening;
      if (failure instanceof ApiFailure && failure.kind !== 'outage') throw failure;
      // GitHub shows the newest deployment as live, so a late one must not be created after that of a later run.
      const late = this.entry.id === undefined && (failure !== undefined || !this.#opening);
      if (!late || !(await isOvertaken(this.#client, environment, payload))) {
        await this.#report(verdict);
        what = 'Earlier GitHub deployments may still show as active';
        await this.#supersede(verdict.state === 'success');
      }
    } catch (error) {
      this.around.reporter.warn(explainFailure(what, error, 'deployments: write'));
      // An outage or a rate limit may be over when the post step tries again.
      if (error instanceof ApiFailure && error.kind !== 'refused') return this.entry.id;
    }
    this.around.saveEntry?.(payload.key, undefined);
    return this.entry.id;
  }

  /** Creates the deployment if need be, and resolves to its id. Without a commit, there is none. */
  async #created(): Promise<number | undefined> {
    const { deployment, id, sent } = this.entry;
    if (id !== undefined || !deployment.ref) return id;
    this.#save({ sent: true });
    try {
      const found = sent ? await findDeployment(this.#client, deployment) : undefined;
      this.#save({ id: (found ?? (await createDeployment(this.#client, deployment))).id });
    } catch (error) {
      if (!(error instanceof ApiFailure) || error.status !== 422) throw error;
      const what = `No GitHub deployment was made for commit ${deployment.ref}, which may not have been pushed`;
      this.around.reporter.warn(explainFailure(what, error, 'deployments: write'));
      this.#save({ deployment: { ...deployment, ref: '' } });
    }
    return this.entry.id;
  }

  async #report(verdict: Verdict): Promise<void> {
    const id = await this.#created();
    if (id === undefined) return;
    if (this.entry.verdictSent) {
      const state = (await latestStatus(this.#client, id))?.state;
      if (state === verdict.state || state === 'inactive') return;
    }
    this.#save({ verdictSent: true });
    const environment_url = verdict.state === 'success' ? this.entry.environmentUrl : undefined;
    await setStatus(this.#client, id, { ...verdict, log_url: this.entry.logUrl, environment_url });
  }

  async #supersede(live: boolean): Promise<void> {
    const { id, deployment, stageNodes, logUrl, requested } = this.entry;
    const { environment, payload } = deployment;
    const others = await supersede(this.#client, { id, environment, payload, stageNodes, live, requested });
    const run = logUrl && /\/actions\/runs\/\d+/.exec(logUrl)?.[0];
    if (run && others.some((url) => `${url}/`.includes(`${run}/`))) {
      this.around.reporter.notice(
        `This job's own "environment:" makes a second deployment to ${environment}, which does not follow rollbacks.\n` +
          `Write it as "environment: { name: ${environment}, deployment: false }", or set the input "record: false".`,
      );
    }
  }

  #save(changes: Partial<Entry>): void {
    Object.assign(this.entry, changes);
    this.around.saveEntry?.(this.entry.deployment.payload.key, this.entry);
  }
}
