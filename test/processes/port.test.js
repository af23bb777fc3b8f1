import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeAll, expect, test } from 'vitest';
import { createProject, freePort, mustRunCli, runCli, waitFor } from '../support/index.js';
import { constantLoad, expressApp, get, proxyTo, runningIn, startPm2Node, WORKER } from './rig.js';

let node;
beforeAll(async () => {
  node = await startPm2Node();
});

const LONG = { timeout: 600_000 };

test('a process on a port and a worker are replaced, put back and rolled back', LONG, async () => {
  const port = await freePort();
  const processes = { web: { run: 'node server.js', listen: port }, jobs: { run: './worker', overlap: false } };
  const files = { ...(await expressApp(1)), worker: WORKER };
  const project = createProject({ nodes: [node], files, manifest: { processes } });
  const url = `http://127.0.0.1:${port}`;
  async function expectLive(version) {
    expect(await get(url)).toBe(version);
    expect(runningIn(project, node)).toEqual([`${project.live(node)} server.js`, `${project.live(node)} worker`]);
  }
  async function expectFailure(pattern) {
    const { code, stderr, output } = await runCli(project, ['deploy']);
    expect(code, output).toBe(1);
    expect(stderr).toMatch(pattern);
    return output;
  }

  // It would answer in the place of the process.
  const squatter = createServer((_, reply) => reply.end('old')).listen(port, '127.0.0.1');
  await once(squatter, 'listening');
  await expectFailure(`cannot have port ${port}`);
  expect([project.live(node), runningIn(project, node)]).toEqual([undefined, []]);
  squatter.close();
  node.write({ 'worker.log': null });

  await mustRunCli(project, ['deploy']);
  const first = project.live(node);
  project.write(await expressApp(2));
  await mustRunCli(project, ['deploy']);
  await expectLive('2');
  expect(node.read('worker.log')).toBe(`start ${first}\nstop ${first}\nstart ${project.live(node)}\n`);

  const load = constantLoad((await proxyTo(node, project, `127.0.0.1:${port}`)).url);
  project.write(await expressApp(3, { before: `require('http').createServer().listen(${port});` }));
  expect(await expectFailure(/exited before it was ready.*EADDRINUSE/s)).not.toContain('current ->');
  expect((await load.stop()).failures).toEqual([]);

  project.write({
    ...(await expressApp(4)),
    worker: { content: '#!/bin/sh\nsleep 0.3; echo no queue; exit 1', mode: 0o755 },
  });
  await expectFailure(/Process "jobs" of \S+ did not stay up.*no queue/s);
  await expectLive('2');

  project.configure({ processes: { web: false } });
  await mustRunCli(project, ['rollback']);
  await expectLive('1');
  expect(JSON.parse((await node.run('pm2 jlist')).stdout)).toHaveLength(2);

  await node.run('pm2 kill');
  const down = await runCli(project, ['status']);
  expect(down.code, down.output).toBe(3);
  expect(down.stdout).toContain('web1: process web is not running.');
  await node.run('pm2 resurrect');
  await waitFor(async () => (await get(url)) === '1' && runningIn(project, node).length === 2);
  await expectLive('1');
});

test('a process gets its own variables and no secret, and prepare leaves nothing running', LONG, async () => {
  const web = { run: 'node server.js', listen: 'socket', env: { GREETING: `it's "\${{ vars.who }}" $HOME` } };
  const settings = { vars: { who: 'me' }, env: { NODE_ENV: 'production', PORT: '1', API: '${{ env.TOKEN }}' } };
  const project = createProject({
    nodes: [node],
    files: await expressApp(1),
    manifest: { ...settings, processes: { web } },
  });
  const secret = ['--secret', 'TOKEN'];
  const options = { env: { TOKEN: 'hush-hush-1234' } };

  await mustRunCli(project, ['prepare', ...secret], options);
  expect(runningIn(project, node)).toEqual([]);
  await mustRunCli(project, ['activate', ...secret], options);
  const env = JSON.parse(await get(`${(await proxyTo(node, project)).url}/env`));
  const socket = project.path(node, 'releases', project.live(node), '.run/web.1');
  expect(env).toMatchObject({ GREETING: `it's "me" $HOME`, NODE_ENV: 'production', PORT: socket, SOCKET: socket });
  expect(JSON.stringify(env)).not.toContain('hush');

  project.configure({ ...settings, processes: { web: { ...web, env: { KEY: '${{ env.TOKEN }}' } } } });
  const refused = await runCli(project, ['deploy', ...secret], options);
  expect(refused.code, refused.output).toBe(2);
  expect(refused.stderr).toContain('Process "web" uses ${{ env.TOKEN }}, which is a secret.');
  expect((await node.run('grep -rl hush-hush ~')).stdout).toBe('');

  const ready = { url: '/up', contains: 'healthy', retries: 1 };
  project.configure({ processes: { web: { ...web, env: {}, ready } } });
  const unready = await runCli(project, ['deploy']);
  expect(unready.stderr).toContain('was not ready after 2 requests: GET /up: the body does not contain "healthy".');

  await node.run(`chmod o-x ${project.path(node)}`);
  const { output } = await runCli(project, ['doctor']);
  expect(output).toContain(`others are shut out of ${project.path(node)}.`);
  expect(output).toContain('nothing was found that starts pm2 at boot');
});
