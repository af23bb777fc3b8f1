import { validateHeaderValue } from 'node:http';
import { posix, resolve } from 'node:path';
import { InputError } from '../../../errors.js';
import type { Strings } from '../../../manifest/model.js';
import type { TaskOf } from '../../../manifest/task.js';
import type { Call } from '../../kind.js';
import { basic, hostOf, parseUrl, portOf, type Request } from './exchange.js';

type Filling = Pick<Call, 'render' | 'reporter'>;

export function renderHeaders(templates: Strings, call: Filling): Record<string, string> {
  const entries = Object.entries(templates).map(([name, template]) => {
    const value = call.render(template).trim();
    if (/authorization|cookie|token|secret|key/i.test(name)) call.reporter.redactor.add(value);
    try {
      validateHeaderValue(name, value);
    } catch {
      throw new InputError(`The ${name} header holds a line break, or another character that no header can carry.`);
    }
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

export function renderProxy(template: string | undefined, call: Filling): URL | undefined {
  const text = call.render(template ?? '');
  return text === '' ? undefined : parseUrl(text, 'The proxy');
}

function address(text: string, url: URL): Request['connectTo'] {
  const [, host, port] = /^(\[[\da-f:.]+\]|[^\s:/@]+)(?::(\d{1,5}))?$/i.exec(text) ?? [];
  if (!host || Number(port) > 65535 || !URL.canParse(`http://${host}`)) {
    throw new InputError(`\`connect-to\` is "${text}", which is not a host or host:port.`);
  }
  return { host: hostOf(new URL(`http://${host}`)), port: Number(port) || portOf(url) };
}

/** Where the request's socket is, if it has one. */
export function socketOf({ http }: TaskOf<'http'>, call: Call): Request['connectTo'] {
  if (http.socket === undefined) return undefined;
  const path = call.render(http.socket);
  if (/^(~|$)/.test(path))
    throw new InputError(`\`socket\` is "${path}".`, 'Give its whole path, or one from the release.');
  const { release, paths } = call.contexts;
  const host = http.from === 'node' ? posix.resolve(release.path || paths.root, path) : resolve(call.workspace, path);
  return { host, port: 0 };
}

export function requestOf({ http }: Pick<TaskOf<'http'>, 'http'>, call: Filling): Request {
  const written = call.render(http.url);
  const url = parseUrl(written, 'The URL');
  // The log shows the parsed path. A secret that parsing has cut or respelt would not be recognised in it.
  const { redactor } = call.reporter;
  const masked = redactor.redact(written);
  const showsMore = masked !== written && url.pathname !== '/' && !masked.includes(redactor.redact(url.pathname));
  if (showsMore) redactor.add(url.origin + url.pathname);
  const headers = renderHeaders(http.headers, call);
  if (http.auth) {
    headers.authorization = basic(call.render(http.auth.user), call.render(http.auth.password));
    redactor.add(headers.authorization);
  }
  return {
    url,
    method: http.method.toUpperCase(),
    headers,
    body: http.body === undefined ? undefined : call.render(http.body),
    proxy: renderProxy(http.proxy, call),
    connectTo: http['connect-to'] === undefined ? undefined : address(call.render(http['connect-to']), url),
    insecure: http.insecure,
  };
}

/** The request that a redirect asks for. Another origin gets none of the headers, which may hold secrets. */
export function redirected(request: Request, status: number, location: string): Request {
  const base = request.url;
  const url = parseUrl(URL.canParse(location, base.href) ? new URL(location, base).href : location, 'The redirect');
  const sameOrigin = url.origin === base.origin;
  if (sameOrigin) Object.assign(url, { username: base.username, password: base.password });
  const becomesGet = status < 307 && request.method !== 'HEAD';
  // The same site on another port is still checked on the same machine.
  const pinned = url.hostname === base.hostname ? request.connectTo : undefined;
  return {
    ...request,
    url,
    method: becomesGet ? 'GET' : request.method,
    body: becomesGet ? undefined : request.body,
    headers: sameOrigin ? request.headers : {},
    connectTo: pinned && !sameOrigin ? { host: pinned.host, port: portOf(url) } : pinned,
  };
}

/** Without the user and the query, where secrets may be. */
export const shown = ({ method, url }: Request) => `${method} ${url.origin}${url.pathname}`;
