import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, waitFor } from '../support/index.js';
import { expressApp, startPm2Node } from './rig.js';

let node;
beforeAll(async () => {
  node = await startPm2Node();
});

test('status tells of a process that keeps exiting', async () => {
  const processes = { jobs: '[ -e ~/broken ] || { until [ -e ~/broken ]; do sleep 0.1; done; }; sleep 1; exit 78' };
  const project = createProject({ nodes: [node], manifest: { processes } });
  await mustRunCli(project, ['deploy']);
  expect((await runCli(project, ['status'])).code).toBe(0);
  node.write({ broken: '' });
  await waitFor(async () => {
    const { code, stdout } = await runCli(project, ['status']);
    return code === 3 && stdout.includes('process jobs keeps exiting');
  });
  project.configure({});
  await mustRunCli(project, ['deploy']);
});

test('a run names a variable that is withheld, a socket that goes away and a missing execute bit', async () => {
  const web = { run: 'node server.js', listen: 'socket' };
  const manifest = { env: { TOKEN: '${{ env.TOKEN }}' }, processes: { web } };
  const project = createProject({ nodes: [node], files: { ...(await expressApp(1)), worker: 'sleep 9' }, manifest });
  const { output } = await mustRunCli(project, ['deploy', '--verbose', '--env', 'TOKEN=1']);
  expect(output).toContain('Processes and cron do not get TOKEN');
  expect(output).not.toContain('stamp_of');

  project.configure({ processes: { app: web } });
  expect((await mustRunCli(project, ['deploy'])).output).toContain('current/.run/web.sock goes away');

  project.configure({ processes: { app: { ...web, run: './worker' } } });
  expect((await runCli(project, ['deploy'])).stderr).toContain('./worker lacks its execute bit');
});
