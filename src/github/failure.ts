import { messageOf } from '../errors.js';

/** A request that did not succeed. `outage`: it may or may not have taken effect. */
export class ApiFailure extends Error {
  constructor(
    readonly kind: 'outage' | 'rate-limit' | 'refused',
    message: string,
    readonly status?: number,
    /** Milliseconds for which GitHub wants to be left alone. */
    readonly wait?: number,
  ) {
    super(message);
  }
}

interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly data?: { readonly message?: unknown };
}

function rateLimitWait({ status, headers, data }: Reply): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const after = Number(headers['retry-after']);
  if (after >= 0) return after * 1000;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    // The wait goes by GitHub's clock, as this machine's may be wrong.
    return Math.max(1000, reset * 1000 - (Date.parse(headers.date ?? '') || Date.now()));
  }
  // A secondary limit may come with nothing but its message, and then asks for a minute.
  return status === 429 || /rate limit|abuse detection/i.test(String(data?.message)) ? 60_000 : undefined;
}

/** Tells an outage, a rate limit and a refusal apart in what Octokit throws. */
export function asApiFailure(error: unknown): ApiFailure {
  if (error instanceof ApiFailure) return error;
  const reply = (error as { response?: Reply }).response;
  if (!reply) return new ApiFailure('outage', `GitHub could not be reached (${messageOf(error)})`);
  const wait = rateLimitWait(reply);
  if (wait !== undefined) {
    return new ApiFailure('rate-limit', `GitHub's rate limit holds for ${Math.ceil(wait / 1000)}s`, reply.status, wait);
  }
  const detail = typeof reply.data?.message === 'string' ? ` (${reply.data.message.slice(0, 200)})` : '';
  const kind = reply.status >= 500 ? 'outage' : 'refused';
  return new ApiFailure(kind, `GitHub answered ${reply.status}${detail}`, reply.status);
}

export type Permission = 'contents: read' | 'deployments: write' | 'pull-requests: read' | 'pull-requests: write';

/** What could not be done and why, with the remedy where there is one. */
export function explainFailure(what: string, error: unknown, permission: Permission): string {
  const cause = `${what}: ${messageOf(error)}.`;
  if (!(error instanceof ApiFailure) || error.kind !== 'refused') return cause;
  if (error.status === 401) return `${cause}\nThe token is wrong or has expired.`;
  // A private repository answers 404 to a token that may not see it.
  if (error.status !== 403 && error.status !== 404) return cause;
  return `${cause}\nThe token needs this permission. In a workflow, add it to the job:\n  permissions:\n    ${permission}`;
}
