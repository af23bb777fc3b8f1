import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describeRequest } from './github/description.js';
import { operations } from './github/operations.js';
import { Repository } from './github/repository.js';

const refuse = (status, message, headers) => ({ status, data: { message }, headers });

function faultReply({ kind, seconds }) {
  if (kind === 'outage') return refuse(503, 'No server is currently available to service your request.');
  if (kind === 'rate-limit') {
    const reset = Math.ceil(Date.now() / 1000) + seconds;
    return refuse(403, 'API rate limit exceeded', { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': reset });
  }
  if (seconds === undefined) return refuse(403, 'You have exceeded a secondary rate limit.');
  return refuse(403, 'You have exceeded a secondary rate limit.', { 'retry-after': seconds });
}

function pageOf(list, url, { page, per_page }) {
  const size = Math.min(per_page, 100);
  const next = new URL(url);
  next.searchParams.set('page', page + 1);
  const headers = list.length > page * size ? { link: `<${next}>; rel="next"` } : {};
  return { data: list.slice((page - 1) * size, page * size), headers };
}

function answer(repo, { method, headers, url, operation, parameters, body, problem }) {
  if (problem) return { ...refuse(operation ? 422 : 404, problem), problem };
  if (headers.authorization?.split(' ')[1] !== repo.token) return refuse(401, 'Bad credentials');
  if (parameters.owner && `${parameters.owner}/${parameters.repo}` !== repo.name) return refuse(404, 'Not Found');
  const [scope, perform] = operations[operation];
  const granted = repo.permissions[scope];
  if (scope && granted !== 'write' && !(granted === 'read' && method === 'GET')) {
    return refuse(403, 'Resource not accessible by integration');
  }
  const reply = perform(repo, parameters, body);
  return reply.list ? pageOf(reply.list, url, parameters) : reply;
}

/**
 * A stand-in for GitHub's REST API, on loopback. `prefix` is `/api/v3` for GitHub Enterprise Server.
 * Resolves to a Repository, with the `url`, the `env` that points a run at it, and `close()`.
 */
export async function startGitHub({ prefix = '' } = {}) {
  const repo = new Repository();
  const server = createServer(async (incoming, response) => {
    const { method, headers } = incoming;
    const url = new URL(incoming.url, repo.url);
    const sent = await text(incoming).catch(() => undefined);
    if (sent === undefined) return;
    const body = sent ? JSON.parse(sent) : undefined;
    const path = url.pathname.startsWith(`${prefix}/`) ? url.pathname.slice(prefix.length) : `(no ${prefix})`;
    const request = { method, headers, url, body, at: Date.now() };
    Object.assign(request, describeRequest(method, path, url.searchParams, body));
    repo.requests.push(request);

    const fault = repo.faults.find(({ operation = request.operation, times }) => {
      return times > 0 && operation === request.operation;
    });
    if (fault) fault.times--;
    if (fault?.kind === 'hang') return;
    if (fault?.kind === 'cut') return void response.destroy();
    const reply = fault && fault.kind !== 'lost-reply' ? faultReply(fault) : answer(repo, request);
    if (reply.problem) repo.violations.push(reply.problem);
    if (fault?.kind === 'lost-reply') return void response.destroy();
    response.writeHead(reply.status ?? 200, {
      'content-type': 'application/json; charset=utf-8',
      'x-ratelimit-remaining': 999,
      ...reply.headers,
    });
    response.end(JSON.stringify(reply.data));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${server.address().port}${prefix}`;
  return Object.assign(repo, {
    url,
    env: { GITHUB_API_URL: url, GITHUB_SERVER_URL: 'https://github.example', GITHUB_REPOSITORY: repo.name },
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
      if (repo.violations.length > 0) throw new Error(`Requests that GitHub refuses:\n${repo.violations.join('\n')}`);
    },
  });
}
