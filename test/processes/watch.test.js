import { describe, expect, test } from 'vitest';
import { note, notes, served, ship, stateOf } from '../deploy/trace.js';
import { createProject, mustRunCli, startCli, startNodes, waitFor } from '../support/index.js';
import { linesOf, MANAGERS } from './managers.js';
import { expressApp, get, proxyTo } from './rig.js';

const LONG = { timeout: 600_000 };

describe.each(MANAGERS)('under %s', (_, startManagedNode) => {
  test('a process that crashes while it is watched puts the stage back', LONG, async () => {
    const node = await startManagedNode();
    const crashOnDemand = (name) =>
      `while [ ! -e ~/crash.$SLIPWAY_RELEASE.${name} ]; do sleep 0.1; done; rm ~/crash.*; echo out of luck; exit 1`;
    const before = `const crash = process.env.HOME + '/crash.' + process.env.SLIPWAY_RELEASE + '.web';
      setInterval(() => { if (require('fs').existsSync(crash)) { require('fs').unlinkSync(crash); throw new Error('out of luck'); } }, 50);`;
    const processes = { web: { run: 'node server.js', listen: 'socket' }, jobs: crashOnDemand('jobs') };
    const project = createProject({ nodes: [node], files: await expressApp('old'), manifest: { processes } });
    await mustRunCli(project, ['deploy', '--release', 'old']);
    const { url } = await proxyTo(node, project);
    project.write(await expressApp('new', { before }));
    project.configure({ processes, watch: '10m' });

    for (const name of ['web', 'jobs']) {
      const run = await startCli(project, ['deploy', '--release', name]);
      await run.waitForOutput('Watching web1 for 10m');
      expect([await get(url), stateOf(project, node, name)]).toEqual(['new', 'switching']);
      node.write({ [`crash.${name}.${name}`]: '' });
      const { code, stderr, output } = await run.done;
      expect([code, await get(url), stateOf(project, node, name)], output).toEqual([1, 'old', 'failed']);
      expect(stderr).toMatch(new RegExp(`Process "${name}" of ${name} exited while it was watched.*out of luck`, 's'));
    }
  });
});

test('a worker may restart once because a switch hook has told it to', LONG, async () => {
  const node = await MANAGERS[0][1]();
  const jobs = 'echo began >> ~/jobs.log; until rm ~/restart 2>/dev/null; do sleep 0.1; done';
  const manifest = {
    processes: { jobs },
    watch: '3s',
    hooks: { 'switch.after': { run: 'touch ~/restart; while [ -e ~/restart ]; do sleep 0.1; done' } },
  };
  const { output } = await mustRunCli(createProject({ nodes: [node], manifest }), ['deploy']);
  expect([linesOf(node, 'jobs.log'), output]).toEqual([
    ['began', 'began'],
    expect.stringContaining('Every check passed.'),
  ]);
});

test('the first batch is a canary, the whole stage is watched at the end, and a rollback is not', LONG, async () => {
  const nodes = await startNodes(3);
  const project = createProject({ nodes });
  await ship(project, 'one');
  const verify = [note('check $(cat index.html)'), { run: '[ ! -e ~/sick ] || grep -q one index.html' }];
  project.configure({ batch: 1, watch: '10m', hooks: { verify } });
  project.write({ 'index.html': 'two' });

  const canary = await startCli(project, ['deploy']);
  await canary.waitForOutput('Watching web1 for');
  expect(served(project)).toEqual(['two', 'one', 'one']);
  nodes[0].write({ sick: '' });
  expect([(await canary.done).code, served(project), notes(project, nodes[1])]).toEqual([1, ['one', 'one', 'one'], []]);
  nodes[0].write({ sick: null });

  project.configure({ batch: 1, watch: '2s', hooks: { verify } });
  const { stdout } = await mustRunCli(project, ['deploy']);
  expect(stdout.match(/Watching .* for/g)).toEqual(['Watching web1 for', 'Watching web1, web2, web3 for']);
  await waitFor(() => notes(project, nodes[1]).length > 1);
  expect((await mustRunCli(project, ['rollback'])).stdout).not.toContain('Watching');
});
