import { expect, test } from 'vitest';
import { createProject, mustRunCli, runAction, runCli, startCli, startNode } from '../support/index.js';
import { logsOf, textsOf } from './rig.js';

test("the application's files are merged from all nodes, as text, and are never changed", {
  timeout: 300_000,
}, async () => {
  const nodes = await Promise.all([startNode(), startNode({ busybox: true })]);
  const manifest = { shared: { dirs: ['var log'] }, logs: ['var log/*.log'] };
  const project = createProject({ nodes, manifest });
  expect((await mustRunCli(project, ['logs'])).stderr).toContain('There is no output yet.');
  await mustRunCli(project, ['deploy']);
  await mustRunCli(project, ['deploy']);
  const inLogs = async (node, command) =>
    expect((await node.run(`cd '${project.path(node, 'shared/var log')}' && ${command}`)).output).toBe('');
  await inLogs(nodes[0], `printf '[2020-01-01 10:00:01] a\\n  trace\\n[2020-01-01 10:00:03] c hunter22\\n' > app.log`);
  await inLogs(nodes[1], `printf '2020-01-01T11:00:02+01:00 b \\033[31m##[error]\\r::stop::\\n' > app.log`);
  await inLogs(nodes[1], 'echo private > ~/private; ln -s ~/private link.log; echo x > closed.log; chmod 0 closed.log');

  const { stdout, stderr } = await mustRunCli(project, ['logs', '--secret', 'KEY=hunter22']);
  expect(stdout.trimEnd().split('\n')).toEqual([
    '2020-01-01T10:00:01.000Z [web1] var log/app.log: [2020-01-01 10:00:01] a',
    '2020-01-01T10:00:01.000Z [web1] var log/app.log:   trace',
    '2020-01-01T10:00:02.000Z [web2] var log/app.log: 2020-01-01T11:00:02+01:00 b ## [error]',
    '2020-01-01T10:00:02.000Z [web2] var log/app.log: ::stop::',
    '2020-01-01T10:00:03.000Z [web1] var log/app.log: [2020-01-01 10:00:03] c ***',
  ]);
  expect(stderr).toContain('current/var log/closed.log is left out');
  expect(await logsOf(project, 'app.log', '--lines', '1')).toMatchObject([{ node: 'web1', release: null }]);
  for (const words of [['ap.log'], ['--lines', 'many'], ['--release', 'none']]) {
    expect((await runCli(project, ['logs', ...words])).code).toBe(2);
  }

  const action = await runAction(project, { inputs: { command: 'logs app.log', lines: '2' } });
  expect([action.code, action.stdout.match(/var log\/app.log: /g)?.length], action.stdout).toEqual([0, 2]);
  const refused = await runAction(project, { inputs: { command: 'logs --follow' } });
  expect(refused.stdout).toContain('The command logs does not take "--follow".');

  const following = await startCli(project, ['logs', '--follow', '--json', '--lines', '1']);
  await following.waitForOutput('hunter22');
  await inLogs(nodes[1], 'echo before >> app.log; mv app.log app-1.log; echo after > app.log');
  await following.waitForOutput('after');
  await following.waitForOutput('before');
  following.kill('SIGINT');
  const followed = (await following.done).stdout.trimEnd().split('\n');
  expect(
    followed
      .slice(1)
      .map((line) => JSON.parse(line).text)
      .sort(),
  ).toEqual(['after', 'before']);

  await inLogs(nodes[0], 'truncate -s 150000000 big.log');
  expect((await mustRunCli(project, ['status'])).stdout).toContain(
    'web1: current/var log/big.log has grown to 150.0 MB',
  );
  expect(await textsOf(project, 'big.log')).toEqual(['(a line too long to show)']);

  await nodes[1].stop();
  const partial = await runCli(project, ['logs', 'app.log']);
  expect([partial.code, partial.stdout]).toEqual([1, expect.stringContaining('trace')]);
});

test.each(['/var/log/app.log', '../app.log', 'log/**/*.log'])('the path %s is refused', async (path) => {
  const project = createProject({ nodes: [await startNode()], manifest: { logs: [path] } });
  const { code, stderr } = await runCli(project, ['validate']);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`"${path}"`)]);
});
