import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cleanEnvironment } from '../support/cli.js';
import { createProject, credentials, mustRunCli, quote, ROOT, start, startNode, tool } from '../support/index.js';
import { ship } from './trace.js';

test('a rollback names the migrations that the old code lacks, and asks in a terminal', async () => {
  const node = await startNode();
  const files = { 'db/1_users.sql': '', 'my shop/migrations/0001.py': '' };
  const project = createProject({ nodes: [node], files, manifest: { migrations: ['db', '*/migrations'] } });
  await ship(project, 'one');
  project.write({ 'db/2_orders.sql': '', 'my shop/migrations/0002.py': '', 'db/.keep': '', 'other/3.sql': '' });
  await ship(project, 'two');

  const { key, knownHosts } = credentials([node]);
  const env = { ...(await cleanEnvironment(project, {})), SLIPWAY_SSH_KEY: key, SLIPWAY_KNOWN_HOSTS: knownHosts };
  const command = [process.execPath, join(ROOT, 'dist/slipway.js'), 'rollback'].map(quote).join(' ');
  const run = start((await tool('script')).path, ['-qec', command, '/dev/null'], {
    cwd: project.dir,
    env,
    stdio: 'pipe',
  });
  await run.waitForOutput(/db\/2_orders\.sql.*Roll back all the same\?/s);
  run.child.stdin.write('\r');
  expect([(await run.done).code, project.served(node)]).toEqual([1, 'two']);

  const { output } = await mustRunCli(project, ['rollback']);
  expect(output).toMatch(
    /does not undo them:\n +db\/2_orders\.sql\n +my shop\/migrations\/0002\.py\n[^ ].*current ->/s,
  );
  expect(project.served(node)).toBe('one');
});
