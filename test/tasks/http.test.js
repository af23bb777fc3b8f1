import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createProject,
  freePort,
  mustRunCli,
  onCleanUp,
  runAction,
  runCli,
  startNode,
  startNodes,
} from '../support/index.js';
import { makeCertificate, startWeb } from './support/web.js';

let nodes;
let web;
let secure;
let certificate;

function answer({ url }, response) {
  const { pathname, searchParams } = new URL(url, 'http://site.test');
  if (pathname === '/silent') return;
  if (pathname === '/endless') {
    const more = () => response.write('x'.repeat(65536), (error) => error || setImmediate(more));
    return more();
  }
  if (pathname === '/moved') return response.writeHead(302, { location: searchParams.get('to') ?? url }).end();
  response.writeHead(pathname === '/broken' ? 503 : 200, { 'x-version': 'v42' }).end('all is well');
}

beforeAll(async () => {
  [nodes, certificate] = await Promise.all([startNodes(2, { without: ['curl', 'wget'] }), makeCertificate()]);
  [web, secure] = await Promise.all([startWeb(answer), startWeb(answer, certificate)]);
});

/** Deploys with these tasks as the health check. */
async function verify(tasks, { on = [nodes[0]], env } = {}) {
  web.requests.length = 0;
  const project = createProject({ nodes: on, manifest: { hooks: { verify: tasks } } });
  return { project, ...(await runCli(project, ['deploy'], { env })) };
}

describe.each(['runner', 'node'])('from the %s', (from) => {
  test('sends the method, headers, body and login, and captures the reply', async () => {
    const request = {
      url: `${web.url}/ping?release=\${{ release.id }}`,
      method: 'post',
      headers: { Host: 'shop.test', 'X-Stage': '${{ stage.name }}' },
      body: 'grüße',
      auth: { user: 'ann', password: 'p:ss w0rd' },
      status: [200, 204],
      contains: 'is well',
      matches: '^all .* well$',
      'response-headers': { 'X-Version': '42' },
    };
    const { code, output, project } = await verify([
      { http: { ...request, from }, capture: 'reply' },
      { run: 'echo "got ${{ tasks.reply }}"' },
    ]);
    expect(code, output).toBe(0);
    expect(output).toContain('got all is well');
    expect(web.requests).toMatchObject([
      {
        method: 'POST',
        url: `/ping?release=${project.live(nodes[0])}`,
        body: 'grüße',
        headers: { host: 'shop.test', 'x-stage': 'production', authorization: `Basic ${btoa('ann:p:ss w0rd')}` },
      },
    ]);
  });

  test("checks the certificate against the URL's name, unless told not to", async () => {
    const to = (name, more) => ({
      http: { url: `https://${name}/`, 'connect-to': `127.0.0.1:${secure.port}`, from, ...more },
    });
    const env = { NODE_EXTRA_CA_CERTS: certificate.file };
    const trusted = await verify([to('site.test'), { http: { url: secure.url, from } }, to('other.test')], { env });
    expect(trusted.output).toContain('GET https://site.test/: 200');
    expect(trusted.output).toContain(`GET ${secure.url}/: 200`);
    expect(trusted.output).toMatch(/GET https:\/\/other.test\/ failed: .*altnames/);

    const untrusted = await verify([to('other.test', { insecure: true }), to('site.test')]);
    expect(untrusted.code).toBe(1);
    expect(untrusted.output).toContain('GET https://other.test/: 200');
    expect(untrusted.output).toContain('`insecure: true`');
  });

  test('gives up on an endless body, a silent server and a closed port', async () => {
    const closed = `http://127.0.0.1:${await freePort()}/`;
    const { code, output } = await verify([
      { http: { url: `${web.url}/endless`, contains: 'y', from }, 'continue-on-error': true },
      { http: { url: `${web.url}/silent`, from }, timeout: '300ms', 'continue-on-error': true },
      { http: { url: closed, from } },
    ]);
    expect(code).toBe(1);
    expect(output).toContain('the first MiB of the body does not contain "y"');
    expect(output).toMatch(/silent.*0\.3s/);
    expect(output).toContain(`GET ${closed} failed`);
    expect(output.includes('add `from: node`')).toBe(from === 'runner');
  });
});

test('a bad reply names every fault, and the old release stays live', async () => {
  const project = createProject({ nodes });
  await mustRunCli(project, ['deploy']);
  const check = {
    url: `${web.url}/broken?key=hush`,
    contains: 'fine',
    'response-headers': { 'x-version': 'v43', etag: '' },
  };
  project.write({ 'index.html': 'two\n' });
  project.configure({ hooks: { verify: [{ http: check, if: "release.id == 'two'" }] } });
  const { code, output } = await runCli(project, ['deploy', '--release', 'two']);
  expect(code).toBe(1);
  expect(output).toContain(
    'the status is 503, not 2xx; the x-version header is "v42", without "v43"; there is no etag header; the body does not contain "fine"',
  );
  expect(output).toContain('The reply begins: all is well');
  expect(output).not.toContain('hush');
  expect(nodes.map((node) => project.served(node))).toEqual(['one\n', 'one\n']);
});

test.each(['s3cretPart#tail', 's3cretPart?tail', 's3cret\\Part'])(
  'the secret %s in a path is not shown',
  async (secret) => {
    const verify = { http: { url: `${web.url}/hook/\${{ env.T }}`, status: 418 } };
    const project = createProject({ nodes: [nodes[0]], manifest: { hooks: { verify } } });
    const { output } = await runCli(project, ['deploy', '--secret', 'T'], { env: { T: secret } });
    expect(output).toContain('the status is 200');
    expect(output).not.toContain('s3cret');
  },
);

test('tries again until the site is up', async () => {
  const slow = await startWeb((_, response) => response.writeHead(slow.requests.length < 3 ? 502 : 200).end());
  const { code } = await verify([{ http: slow.url, retries: 5, 'retry-delay': '10ms' }]);
  expect([code, slow.requests.length]).toEqual([0, 3]);
});

test('the runner asks once, unless the request differs by node', async () => {
  await verify([{ http: `${web.url}/all` }, { http: `${web.url}/\${{ node.name }}` }], { on: nodes });
  expect(web.requests.map(({ url }) => url)).toEqual(['/all', '/web1', '/web2']);
});

test('no part of a secret URL is shown', async () => {
  const project = createProject({ nodes: [nodes[0]], manifest: { hooks: { verify: [{ http: '${{ env.PING }}' }] } } });
  const { code, output } = await runAction(project, { inputs: { secrets: `PING=${web.url}/hush?up=1` } });
  expect([code, web.requests.at(-1).url]).toEqual([0, '/hush?up=1']);
  expect(output.replace(/^::add-mask::.*$/gm, '')).not.toContain('hush');
});

test('a check for empty text is refused, since it could not fail', async () => {
  const { code, output } = await verify([{ http: { url: web.url, contains: '${{ git.sha }}' } }]);
  expect(code).not.toBe(0);
  expect(output).toContain('every reply would pass');
});

test('follows redirects when asked, and keeps the headers from another origin', async () => {
  const other = await startWeb();
  const moved = (to, more) => ({
    http: { url: `${web.url}/moved${to}`, headers: { 'X-Token': 'sesame' }, ...more },
    'continue-on-error': true,
  });
  const { output } = await verify([
    moved('?to=/here', { follow: true }),
    moved(`?to=${other.url}/there`, { follow: true }),
    moved('', { follow: true }),
    moved('?to=/login'),
  ]);
  expect(web.requests[1]).toMatchObject({ url: '/here', headers: { 'x-token': 'sesame' } });
  expect(other.requests.map(({ url, headers }) => [url, headers['x-token']])).toEqual([['/there', undefined]]);
  expect(output).toContain('redirects more than 5 times');
  expect(output).toContain('It redirects to /login');
});

test('goes through a proxy, with a tunnel for https', async () => {
  const proxy = await startWeb();
  const tunnels = [];
  proxy.server.on('connect', ({ url, headers }, socket) => {
    tunnels.push([url, headers['proxy-authorization']]);
    socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(secure.port, '127.0.0.1').on('error', () => {})).pipe(socket);
  });
  const via = (url) => ({ http: { url, proxy: `http://ann:p%40ss@127.0.0.1:${proxy.port}`, from: 'node' } });
  const env = { NODE_EXTRA_CA_CERTS: certificate.file };
  const { code, output } = await verify([via('http://site.test/up'), via('https://site.test/up')], { env });
  const login = `Basic ${btoa('ann:p@ss')}`;
  expect(code, output).toBe(0);
  expect(proxy.requests).toMatchObject([{ url: 'http://site.test/up', headers: { 'proxy-authorization': login } }]);
  expect(tunnels).toEqual([['site.test:443', login]]);
  expect(secure.requests.at(-1).headers).not.toHaveProperty('proxy-authorization');
});

describe('where sshd forbids forwarding', () => {
  const config = 'AllowTcpForwarding no';
  const checks = () => [
    { http: { url: web.url, from: 'node', contains: 'well' } },
    { http: { url: secure.url, from: 'node', contains: 'well', insecure: true } },
  ];

  test.each([
    ['bash', { without: ['nc'] }],
    ['nc', { busybox: true, shell: '/bin/sh' }],
  ])('%s makes the connection', async (_, options) => {
    const node = await startNode({ config, ...options });
    node.write({ '.bashrc': 'echo Welcome\n' });
    const { code, output } = await verify(checks(), { on: [node] });
    expect(code, output).toBe(0);
    expect(web.requests).toHaveLength(1);
  });

  test('without either, it says what to allow', async () => {
    const node = await startNode({ config, without: ['bash', 'nc'], shell: '/bin/sh' });
    const { code, output } = await verify(checks(), { on: [node] });
    expect(code).toBe(1);
    expect(output).toContain(`permitopen="127.0.0.1:${web.port}"`);
  });
});

test('mistakes are found before any connection', async () => {
  const tasks = {
    a: { http: 'example.com' },
    b: { http: { url: web.url, matches: '(' } },
    d: { http: { url: web.url, body: 'Welcome' } },
    c: { http: { url: web.url, staus: 200 } },
  };
  const { code, output } = await runCli(createProject({ nodes, manifest: { tasks } }), ['validate']);
  expect(code).toBe(2);
  expect(output).toMatch(/tasks.a.http.*starts with http/);
  expect(output).toMatch(/tasks.b.http.matches.*regular expression/);
  expect(output).toContain('To check the reply, use `contains`');
  expect(output).toMatch(/Did you mean "?status/);
});

test('asks a unix socket on the node, by a path from the release or from the root', async () => {
  const [node] = nodes;
  const server = createServer(({ headers, url }, response) => response.end(`${headers.host}${url} is well`));
  await once(server.listen({ path: node.file('web.sock'), writableAll: true }), 'listening');
  onCleanUp(() => server.close());
  const checks = ['../../../web.sock', node.file('web.sock')].map((socket) => ({
    http: { url: 'http://shop.test/up', socket, contains: 'shop.test/up is well' },
  }));
  const { code, output } = await verify([...checks, { http: { url: 'http://shop.test/up', socket: 'absent.sock' } }]);
  expect([code, output.match(/\[web1\] GET http:\/\/shop.test\/up: 200/g)?.length], output).toEqual([1, 2]);
  expect(output).toMatch(/failed: .*absent\.sock/);
});
