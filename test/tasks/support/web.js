import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { exec, onCleanUp, tempDir, tool } from '../../support/index.js';

/** A self-signed certificate for site.test and 127.0.0.1. `file` suits NODE_EXTRA_CA_CERTS. */
export async function makeCertificate() {
  const dir = tempDir('tls');
  const args = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=site.test';
  const names = ['-addext', 'subjectAltName=DNS:site.test,IP:127.0.0.1', '-config', '/dev/null'];
  await exec((await tool('openssl')).path, [...args.split(' '), ...names], { cwd: dir });
  return { key: readFileSync(join(dir, 'key')), cert: readFileSync(join(dir, 'cert')), file: join(dir, 'cert') };
}

/** A web server on loopback that keeps what it is sent in `requests`. */
export async function startWeb(answer = (_, response) => response.end('ok'), tls) {
  const requests = [];
  const server = (tls ? createTlsServer(tls) : createServer()).on('request', async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    answer(requests.at(-1), response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { server, port, requests, url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}` };
}
