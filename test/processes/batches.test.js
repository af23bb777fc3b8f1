import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startAction, waitFor } from '../support/index.js';
import { constantLoad, expressApp, get, proxyTo, runningIn, startPm2Node } from './rig.js';

test('in batches, nothing moves until all are ready, and the post step puts back', { timeout: 600_000 }, async () => {
  const nodes = [await startPm2Node({ busybox: true }), await startPm2Node()];
  const manifest = {
    batch: 1,
    record: false,
    processes: { web: { run: 'node server.js', listen: 'socket', ready: '/up' } },
    hooks: { verify: [{ run: 'if [ -e hang ]; then touch ~/hanging; sleep 600; fi' }] },
  };
  const project = createProject({ nodes, files: await expressApp(1), manifest });
  await mustRunCli(project, ['deploy']);
  const urls = await Promise.all(nodes.map(async (node) => (await proxyTo(node, project)).url));
  const loads = urls.map((url) => constantLoad(url));
  async function expectOnlyFirst() {
    expect(await Promise.all(urls.map(get))).toEqual(['1', '1']);
    for (const node of nodes) expect(runningIn(project, node)).toEqual([`${project.live(node)} server.js`]);
  }

  project.write(await expressApp(2, { before: 'if (process.env.SLIPWAY_NODE === "web2") process.exit(1);' }));
  const { code, output } = await runCli(project, ['deploy']);
  expect(code, output).toBe(1);
  expect(output).toContain('web2: Process "web"');
  await expectOnlyFirst();

  project.write({ ...(await expressApp(3)), hang: '' });
  const main = await startAction(project);
  await waitFor(() => existsSync(nodes[0].file('hanging')));
  expect(await Promise.all(urls.map(get))).toEqual(['3', '1']);
  await waitFor(async () => (await get(`${urls[0]}/slow`)) === '3');
  await Promise.all([loads[0].sees('1'), loads[0].sees('3'), loads[1].sees('1')]);
  main.kill('SIGKILL');
  const post = await main.post();
  expect(post.code, post.output).toBe(0);
  await expectOnlyFirst();

  const seen = await Promise.all(loads.map((load) => load.stop()));
  expect(seen.flatMap(({ failures }) => failures)).toEqual([]);
  expect(seen.map(({ bodies }) => [...bodies].sort())).toEqual([['1', '3'], ['1']]);
});
