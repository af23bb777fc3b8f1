import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { cleanEnvironment } from '../support/cli.js';
import {
  createProject,
  credentials,
  mustRunCli,
  onCleanUp,
  quote,
  ROOT,
  runCli,
  start,
  startNode,
  tool,
} from '../support/index.js';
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

describe('a failure after the migration', () => {
  let node;
  beforeAll(async () => {
    node = await startNode();
  });

  // The database is a file with the name of its one column. A release works if it has the same in `column`.
  const database = '"$SLIPWAY_SHARED_PATH/database"';
  const works = { run: `cmp column ${database}` };
  const files = { column: 'name', 'db/1_users': 'name', 'down.sh': `cp db/1_users ${database}` };
  async function failAfter(change, { hooks, ...more } = {}, stage = {}) {
    const migrate = { run: `cp "$(ls db/* | tail -n 1)" ${database}` };
    const all = { migrate, test: { run: '[ ! -e broken ]' }, verify: works, ...hooks };
    const project = createProject({ nodes: [node], files, manifest: { migrations: 'db', hooks: all, ...more }, stage });
    await ship(project, 'one', ['--release', 'one']);
    project.write({ ...change, broken: '' });
    return { project, ...(await runCli(project, ['deploy', '--release', 'two'])) };
  }
  const RENAME = { column: 'full_name', 'db/2_rename': 'full_name' };

  test('names it, exits with 3 if the old release fails, and gives the command that migrates down', async () => {
    const { project, code, stdout, stderr } = await failAfter(RENAME);
    expect(code, stderr).toBe(3);
    expect(stderr).toContain('These migrations ran, and Slipway does not undo them:\n  db/2_rename\n');
    expect(stderr).toContain('web1 is on one, but that fails its check since the migration');
    expect(stdout).not.toContain('still on');

    const command = /slipway (exec .* --) COMMAND/.exec(stderr)[1].split(' ');
    const { stdout: said } = await mustRunCli(project, [
      ...command,
      'cat column; echo " $SLIPWAY_RELEASE"; sh down.sh',
    ]);
    expect([said, node.read(project.path(node, 'shared/database'))]).toEqual(['full_name two\n', 'name']);
    const wrong = await runCli(project, ['exec', '--release', '../shared', '--', 'true']);
    expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringContaining('It has one, two.')]);
  });

  test('exits with 1 if the old release still works, or a hook has put the database back', async () => {
    const harmless = await failAfter({ 'db/2_index': 'name' });
    expect([harmless.code, harmless.stderr]).toEqual([1, expect.stringContaining('db/2_index')]);
    expect((await failAfter(RENAME, { hooks: { 'deploy.failed': { run: 'sh down.sh' } } })).code).toBe(1);
  });

  test('speaks of none where the release brought none', async () => {
    const { code, output } = await failAfter({});
    expect([code, /igration|check the old/.test(output)], output).toEqual([1, false]);
  });

  test("asks the stage's url where there is no verify hook, and names the task where no folder is set", async () => {
    const site = createServer((_, reply) => reply.writeHead(500).end()).listen(0, '127.0.0.1');
    onCleanUp(() => site.close());
    await once(site, 'listening');
    const url = `http://127.0.0.1:${site.address().port}`;
    const { code, stderr, output } = await failAfter(RENAME, { migrations: [], hooks: { verify: [] } }, { url });
    expect([code, output]).toEqual([3, expect.stringContaining('answers with the status 500')]);
    expect(stderr).toMatch(/The migrate phase had run \("cp /);
  });
});
