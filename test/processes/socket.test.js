import { existsSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startCli, waitFor } from '../support/index.js';
import { constantLoad, expressApp, get, proxyTo, runningIn, startPm2Node } from './rig.js';

const DEPLOYS = Number(process.env.DEPLOYS ?? 20);
const web = { run: 'node server.js', listen: 'socket', ready: '/up' };

test('no request fails through deploys, a release that cannot start, a rollback and a cancelled run', {
  timeout: 900_000,
}, async () => {
  const node = await startPm2Node();
  const hooks = { verify: [{ run: 'if [ -e hang ]; then touch ~/hanging; sleep 600; fi' }] };
  const project = createProject({ nodes: [node], files: await expressApp(0), manifest: { processes: { web }, hooks } });
  const onlyLive = () => expect(runningIn(project, node)).toEqual([`${project.live(node)} server.js`]);
  await mustRunCli(project, ['deploy']);
  const { url } = await proxyTo(node, project);
  const load = constantLoad(url);
  await load.sees('0');

  for (let version = 1; version <= DEPLOYS; version++) {
    project.write(await expressApp(version));
    const { output } = await mustRunCli(project, ['deploy']);
    expect(output).not.toMatch(/warning/i);
    expect(await get(url)).toBe(`${version}`);
    await load.sees(`${version}`);
    onlyLive();
  }
  expect(statSync(project.path(node, 'current/.run/web.sock')).mode & 0o666).toBe(0o666);

  project.write(await expressApp('broken', { before: 'throw new Error("no database");' }));
  const broken = await runCli(project, ['deploy']);
  expect(broken.code, broken.output).toBe(1);
  expect(broken.stderr).toMatch(/Process "web" of \S+ exited before it was ready.*Error: no database/s);
  expect(broken.output).not.toContain('current ->');
  onlyLive();

  await mustRunCli(project, ['rollback']);
  expect(await get(url)).toBe(`${DEPLOYS - 1}`);
  onlyLive();

  project.write({ ...(await expressApp('cancelled')), hang: '' });
  const cancelled = await startCli(project, ['deploy']);
  await waitFor(async () => existsSync(node.file('hanging')) && (await get(url)) === 'cancelled');
  await load.sees('cancelled');
  cancelled.kill('SIGINT');
  const { code, output } = await cancelled.done;
  expect(code, output).toBe(1);
  expect(await get(url)).toBe(`${DEPLOYS - 1}`);
  onlyLive();

  const { failures, bodies } = await load.stop();
  expect(failures).toEqual([]);
  expect(bodies.size).toBe(DEPLOYS + 2);
  expect(JSON.parse((await node.run('pm2 jlist')).stdout)).toHaveLength(1);
  expect(readdirSync(project.path(node, '.slipway/run')).sort()).toEqual(project.releases(node));
});
