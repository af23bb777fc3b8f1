import { setTimeout as sleep } from 'node:timers/promises';
import type { Reporter } from '../report/reporter.js';
import type { Deadline } from './deadline.js';
import { ApiFailure, asApiFailure } from './failure.js';

export interface Access {
  readonly token: string;
  /** Ends in `/api/v3` on GitHub Enterprise Server. */
  readonly apiUrl: string;
  readonly owner: string;
  readonly repo: string;
}

type Parameters = Readonly<Record<string, unknown>>;

/** Milliseconds before each further try. */
const BACKOFF = [250, 750, 2000];
const REQUEST_TIMEOUT = 5000;

export const loadOctokit = () => import(/* webpackChunkName: "octokit" */ '@actions/github');

/** GitHub's REST API for one repository, until a deadline. Everything it throws is an ApiFailure. */
export class Client {
  constructor(
    private readonly around: { readonly access: Access; readonly reporter: Reporter },
    private readonly deadline: Deadline,
  ) {}

  /** Sends a request that is safe to repeat, and tries again after an outage. */
  request<T>(route: string, parameters: Parameters = {}): Promise<T> {
    return this.#retry(async () => (await this.#send<T>(route, parameters)).data);
  }

  /** GitHub has no idempotency keys, so after a try whose fate is unknown, `find` looks for its result first. */
  create<T>(route: string, parameters: Parameters, find: () => Promise<T | undefined>): Promise<T> {
    let unsure = false;
    return this.#retry(async () => {
      const found = unsure ? await find() : undefined;
      if (found) return found;
      unsure = true;
      const { status, data } = await this.#send<T>(route, parameters);
      if (status !== 201) throw new ApiFailure('refused', `GitHub answered ${status} and created nothing`, status);
      return data;
    });
  }

  /** Pages are fetched as they are needed. */
  async *pages<T>(route: string, parameters: Parameters = {}): AsyncGenerator<T[]> {
    let query: Parameters | undefined = { per_page: 100 };
    while (query) {
      const page: Parameters = { ...parameters, ...query };
      const { data, headers } = await this.#retry(() => this.#send<T[]>(route, page));
      yield data;
      // Only the link's query is used, so the token goes nowhere but to the configured URL.
      const next = /<[^>?]*\?([^>]*)>;\s*rel="next"/.exec(headers.link ?? '')?.[1];
      query = next === undefined ? undefined : Object.fromEntries(new URLSearchParams(next));
    }
  }

  async #retry<T>(attempt: () => Promise<T>): Promise<T> {
    for (let tries = 0; ; tries++) {
      try {
        return await attempt();
      } catch (error) {
        const failure = asApiFailure(error);
        const backoff = BACKOFF[tries];
        if (failure.kind === 'refused' || backoff === undefined) throw failure;
        const wait = Math.max(backoff, failure.wait ?? 0);
        if (!this.deadline.allows(wait, failure.kind === 'rate-limit')) throw failure;
        if (failure.kind === 'rate-limit') this.around.reporter.info(`${failure.message}. Waiting.`);
        await sleep(wait, undefined, { signal: this.deadline.signal }).catch(() => Promise.reject(failure));
      }
    }
  }

  async #send<T>(route: string, parameters: Parameters) {
    const { token, apiUrl, owner, repo } = this.around.access;
    const octokit = (await loadOctokit()).getOctokit(token, { baseUrl: apiUrl, userAgent: 'slipway' });
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), REQUEST_TIMEOUT);
    const signal = AbortSignal.any([timeout.signal, this.deadline.signal]);
    try {
      const { status, headers, data } = await octokit.request(route, {
        ...(route.includes('{repo}') && { owner, repo }),
        ...parameters,
        headers: { 'x-github-api-version': '2022-11-28' },
        request: { signal },
      });
      // Octokit hands over a reply that broke off as text.
      if (status !== 204 && typeof data !== 'object') throw new ApiFailure('outage', "GitHub's reply was not complete");
      return { status, headers, data: data as T };
    } catch (error) {
      throw signal.aborted ? new ApiFailure('outage', 'GitHub did not answer in time') : error;
    } finally {
      clearTimeout(timer);
    }
  }
}
