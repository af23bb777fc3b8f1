import { setTimeout as sleep } from 'node:timers/promises';
import { abortable } from '../../abortable.js';
import { ConnectionError, InputError, messageOf, SlipwayError } from '../../errors.js';
import { render } from '../../manifest/expressions/render.js';
import { ANY_REPLY, type Ready } from '../../manifest/schema/processes.js';
import { type Inspection, inspect } from '../../processes/control.js';
import type { PlannedProcess } from '../../processes/plan.js';
import { peek } from '../../release/peek.js';
import type { Target } from '../../release/target.js';
import { duration } from '../../report/plain.js';
import { settingFor } from '../../tasks/contexts.js';
import { hintFor } from '../../tasks/hints.js';
import { dialFromNode } from '../../tasks/kinds/http/dial.js';
import { exchange, type Request } from '../../tasks/kinds/http/exchange.js';
import { expectationsOf, unmet } from '../../tasks/kinds/http/expectations.js';
import { redirected, requestOf } from '../../tasks/kinds/http/request.js';
import type { Scope } from '../../tasks/scope.js';

/** Milliseconds. `stayUp` is for a process that cannot be asked, and `request` for one that accepts and never answers. */
const TIME = { ready: 60_000, pause: 100, stayUp: 3000, request: 30_000 };
const MOST_REDIRECTS = 5;

/** The error for a process that failed, which ends with what it last printed. */
export function processFailed({ reporter }: Scope, found: Inspection, what: string, remedy?: string): SlipwayError {
  // Redacted before it is cut, or half a secret would get through.
  const output = reporter.redactor.redact(found.output.join('\n')).replace(/^.{0,300}(.*)$/gm, (line, rest) => {
    return `  ${line.slice(0, 300)}${rest ? '…' : ''}`;
  });
  const last = found.output.length > 0 ? `Its last output:\n${output}` : 'It printed nothing.';
  return new SlipwayError(`Process "${found.name}" of ${found.release} ${what}. ${last}`, remedy);
}

/** As the web server would pass it on: in plain HTTP, with the site's own name. */
function asProxied(request: Request): Request {
  const url = new URL(request.url.href.replace(/^https:/, 'http:'));
  const secure = request.url.protocol === 'https:' && { 'x-forwarded-proto': 'https' };
  return { ...request, url, connectTo: undefined, headers: { ...secure, ...request.headers } };
}

/** Asks a process once. Resolves to what is wrong with its reply. */
async function ask(scope: Scope, target: Target, ready: Ready | undefined, address: string, signal: AbortSignal) {
  const { contexts } = settingFor(scope, target, undefined);
  const fill = (template: string) => render(template, contexts);
  const written = ready ?? ANY_REPLY;
  const site = new URL(scope.stage.url ?? 'http://localhost').origin;
  const url = fill(written.url).startsWith('/') ? site + written.url : written.url;
  const http = { ...written, url, from: 'node' as const, insecure: false };
  const dial = dialFromNode((await target.link.shell()).transport);
  const toProcess = () => (address.startsWith('/') ? dial(address, 0, signal) : dial('localhost', +address, signal));

  let request = requestOf({ http }, { render: fill, reporter: scope.reporter });
  const { pathname } = request.url;
  try {
    let reply = await exchange(asProxied(request), toProcess, signal);
    for (let hops = 0; http.follow && reply.status < 400 && reply.headers.location && hops < MOST_REDIRECTS; hops++) {
      request = redirected(request, reply.status, reply.headers.location);
      reply = await exchange(asProxied(request), toProcess, signal);
    }
    const faults = ready ? unmet(expectationsOf({ http }, fill), reply) : [];
    if (!ready && reply.status >= 500) faults.push(`the status is ${reply.status}`);
    const remedy = reply.status === 400 ? `It was asked for the host ${request.url.host}. Allow that name.` : undefined;
    return faults.length > 0 ? new SlipwayError(`${http.method} ${pathname}: ${faults.join('; ')}`, remedy) : undefined;
  } catch (error) {
    scope.signal.throwIfAborted();
    if (error instanceof InputError || error instanceof ConnectionError) throw error;
    const cause = signal.aborted ? 'no reply came' : messageOf(error).replace(/\.$/, '');
    return new SlipwayError(`${http.method} ${pathname}: ${cause}`, (error as SlipwayError).remedy);
  }
}

/** Waits until a process that has been started is ready, and resolves to its id. */
export async function untilReady(scope: Scope, target: Target, release: string, process: PlannedProcess) {
  const { name, listen } = process;
  const ready = listen === undefined ? false : process.ready;
  const limits: Partial<Ready> = ready || {};
  const { timeout = TIME.ready, retries = Number.POSITIVE_INFINITY, 'retry-delay': pause = TIME.pause } = limits;
  const deadline = performance.now() + timeout;
  let first: { pid: number; since: number } | undefined;
  let fault: SlipwayError | undefined;

  for (let tries = 0; ; ) {
    const found = await inspect(target, { release, name });
    if (found.pid) first ??= { pid: found.pid, since: performance.now() };
    if (found.state === 'stopped' || found.pid !== first?.pid) {
      const what = ready === false ? 'did not stay up' : 'exited before it was ready';
      throw processFailed(scope, found, what, await remedyForExit(scope, target, found));
    }
    if (first && found.listening && found.address && ready !== false) {
      const patience = Math.ceil(Math.min(TIME.request, Math.max(deadline - performance.now(), 1000)));
      const signal = AbortSignal.any([scope.signal, AbortSignal.timeout(patience)]);
      fault = await ask(scope, target, ready, found.address, signal);
      if (!fault) return first.pid;
      tries++;
    } else if (first && (found.listening || listen === undefined) && performance.now() - first.since > TIME.stayUp) {
      return first.pid;
    }
    if (performance.now() > deadline || tries > retries) {
      const limit = tries > retries ? `${tries} requests` : duration(timeout);
      throw notReady(scope, await inspect(target, { release, name }), limit, fault);
    }
    await abortable(sleep(tries > 0 ? pause : TIME.pause), scope.signal);
  }
}

/** A manager does not pass the exit status on, so the shell's words stand in for it. */
async function remedyForExit({ signal }: Scope, target: Target, { output }: Inspection): Promise<string | undefined> {
  if (output.length === 0) return 'Its command must stay in the foreground, and not make itself a daemon.';
  const said = output.join('\n');
  if (/EADDRINUSE|Address already in use/.test(said))
    return 'It must listen on $PORT, as it starts beside the old one.';
  const [, cause] = /^\S*sh: .*(Permission denied|not found)$/m.exec(said) ?? [];
  const status = cause === undefined ? 1 : cause === 'not found' ? 127 : 126;
  return hintFor(status, said, async (script) => String(await peek(target, script, { signal })));
}

function notReady(scope: Scope, found: Inspection, limit: string, fault: SlipwayError | undefined): SlipwayError {
  const failed = (why: string, remedy: string) =>
    processFailed(scope, found, `was not ready after ${limit}: ${why}`, remedy);
  if (fault)
    return failed(fault.message, fault.remedy ?? 'Check "ready". If it only needs longer, raise ready.timeout.');
  if (!found.address) return failed(`${found.via} has not started it`, `See what ${found.via} says of it.`);
  return found.address.startsWith('/')
    ? failed(`nothing listens on ${found.address}`, 'It must listen on the socket whose path is in $SOCKET and $PORT.')
    : failed(
        `nothing listens on port ${found.address}`,
        'It must listen on $PORT, as it is first tried on a spare port.',
      );
}
