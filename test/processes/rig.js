import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { SYSTEM_PATH } from '../support/account.js';
import { busyboxApplets, nodeBinary, startNginx, startNode, tool, waitFor } from '../support/index.js';

/** A node with pm2, and the Node.js that it needs. The one that runs the tests may lie in a closed home folder. */
export async function startPm2Node({ busybox, tools = [], ...options } = {}) {
  const path = [dirname(await nodeBinary(24)), ...(busybox ? [await busyboxApplets()] : SYSTEM_PATH)];
  return startNode({ ...options, tools: ['pm2', 'rsync', ...tools], path });
}

/** An Express server that says its version, starts slowly, and does nothing about signals. */
export async function expressApp(version, { before = '', delay = 300 } = {}) {
  const express = (await tool('express')).file('node_modules/express');
  return {
    'server.js': `${before}
      const app = require(${JSON.stringify(express)})();
      app.get('/slow', (_, reply) => setTimeout(() => reply.send('${version}'), 700));
      app.get('/env', (_, reply) => reply.json(process.env));
      app.get('/{*rest}', (_, reply) => reply.send('${version}'));
      setTimeout(() => app.listen(process.env.PORT), ${delay});`,
  };
}

export function proxyTo(node, project, address = `unix:${project.path(node, 'current/.run/web.sock')}`) {
  return startNginx(node, '/nonexistent', `location / { proxy_pass "http://${address}"; }`);
}

/** Clients that ask without pause. `stop` resolves to how many requests were made, the failures, and the bodies seen. */
export function constantLoad(url, paths = ['/', '/', '/slow']) {
  let going = true;
  const seen = { requests: 0, failures: [], bodies: new Set() };
  const clients = paths.map(async (path) => {
    while (going) {
      seen.requests++;
      const reply = await fetch(url + path).catch((error) => ({ status: error.message, text: () => '' }));
      const body = await reply.text();
      if (reply.status === 200) seen.bodies.add(body);
      else seen.failures.push({ path, status: reply.status, at: performance.now() });
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  });
  return {
    /** Waits until a client has got this body. */
    sees: (body) => waitFor(() => seen.bodies.has(body), { what: `a reply of ${body}` }),
    async stop() {
      going = false;
      await Promise.all(clients);
      return seen;
    },
  };
}

export const get = async (url) => (await fetch(url)).text();

/** `RELEASE PROGRAM` for each process that works in one of the project's releases, by the kernel's word. */
export function runningIn(project, node, program = /server\.js|worker/) {
  const releases = `${project.path(node, 'releases')}/`;
  const found = readdirSync('/proc').flatMap((pid) => {
    try {
      const cwd = readlinkSync(`/proc/${pid}/cwd`);
      const name = cwd.startsWith(releases) && program.exec(readFileSync(`/proc/${pid}/cmdline`, 'utf8'))?.[0];
      return name ? `${cwd.slice(releases.length)} ${name}` : [];
    } catch {
      return [];
    }
  });
  return [...new Set(found)].sort();
}

/** A gunicorn site whose every worker needs a moment to load. */
export const wsgiApp = (version, before = '') => ({
  'shop.py': `import time
${before}
time.sleep(0.3)
def app(environ, start):
    if environ['PATH_INFO'] == '/slow': time.sleep(0.7)
    start('200 OK', [])
    return [b'${version}']
`,
});

/** Notes in its user's home when it starts and when it is told to stop. */
export const WORKER = {
  content: `#!/bin/sh
echo "start $SLIPWAY_RELEASE" >> ~/worker.log
trap 'sleep 0.3; echo "stop $SLIPWAY_RELEASE" >> ~/worker.log; exit' TERM
while :; do sleep 1 & wait; done
`,
  mode: 0o755,
};
