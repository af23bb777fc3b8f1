import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expressApp, get, proxyTo, startPm2Node } from '../processes/rig.js';
import { createProject, mustRunCli, runCli } from '../support/index.js';

test('a process has the secrets, and keeps the old ones if it cannot start with the new', {
  timeout: 300_000,
}, async () => {
  const node = await startPm2Node();
  const files = await expressApp('one', { before: `if (process.env.API_KEY === 'sk-wrong') process.exit(1);` });
  const processes = { web: { run: 'node server.js', listen: 'socket', env: { NODE_ENV: 'production' } } };
  const project = createProject({ nodes: [node], files, manifest: { secrets: ['API_KEY'], processes } });
  const { url } = await proxyTo(node, project);
  const served = async () => JSON.parse(await get(`${url}/env`)).API_KEY;
  const set = (input) => mustRunCli(project, ['secrets', 'set', 'API_KEY'], { input });

  await mustRunCli(project, ['deploy', '--secret', 'API_KEY=sk-first']);
  expect(await served()).toBe('sk-first');
  expect(node.processes().filter(({ command }) => command.includes('sk-first'))).toEqual([]);

  expect((await set('sk-wrong')).output).toContain('slipway restart production');
  const failed = await runCli(project, ['restart']);
  expect([failed.code, failed.output]).toEqual([1, expect.stringContaining('Any new secrets stay stored')]);
  expect(await served()).toBe('sk-first');

  await set('sk-second');
  await mustRunCli(project, ['restart']);
  expect(await served()).toBe('sk-second');

  await mustRunCli(project, ['exec', '--process', 'web', '--', 'echo "$NODE_ENV $API_KEY" > ~/seen']);
  expect(readFileSync(join(node.home, 'seen'), 'utf8')).toBe('production sk-second\n');
});
