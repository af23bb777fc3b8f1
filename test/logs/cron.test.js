import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startCronNode } from '../processes/cron-node.js';
import { linesOf } from '../processes/managers.js';
import { canMount, canSudo, createProject, mustRunCli, tool, waitFor } from '../support/index.js';
import { logsOf, textsOf } from './rig.js';

const LONG = { timeout: 400_000 };
const statusOf = async (project) => JSON.parse((await mustRunCli(project, ['status', '--json'])).stdout).nodes[0];

/** The command of the crontab's first entry, to run without waiting for its minute. */
const commandOf = async (node) => / (cd -P .*)/.exec(await node.crontab())[1];

test.skipIf(!canSudo)("cron keeps a job's output and result, through a deploy", LONG, async () => {
  const node = await startCronNode();
  const cron = [{ at: '* * * * *', run: 'echo out; echo err >&2; exit 7' }];
  const project = createProject({ nodes: [node], manifest: { cron } });
  await mustRunCli(project, ['deploy']);
  const [{ name, last }] = (await statusOf(project)).cron;
  expect([last, await logsOf(project, name)]).toEqual([null, []]);

  await node.run(`sudo ${(await tool('cron')).bin}/cron -f > ~/cron.log 2>&1 < /dev/null &`);
  await waitFor(() => existsSync(project.path(node, `.slipway/cron/${name}/result`)), { timeout: 150_000 });
  await mustRunCli(project, ['deploy']);
  expect((await textsOf(project, 'cron')).slice(0, 3)).toEqual(['out', 'err', 'This job failed, with exit status 7.']);
  expect((await mustRunCli(project, ['status'])).stdout).toMatch(/^web1: The cron job "echo out.* with exit status 7/m);
  // Cron mails what the command prints.
  expect(await node.run(await commandOf(node))).toMatchObject({ code: 7, stdout: 'out\nerr\n' });
});

test.skipIf(!canSudo)('a job with "overlap: false" waits for its last run, unless that is dead', LONG, async () => {
  const node = await startCronNode();
  const run = 'echo $$ >> ~/runs; [ -e ~/quick ] || exec sleep 999';
  const project = createProject({ nodes: [node], manifest: { cron: [{ at: '@daily', run, overlap: false }] } });
  await mustRunCli(project, ['deploy']);
  const command = await commandOf(node);
  const first = node.run(command);
  await waitFor(() => linesOf(node, 'runs').length === 1);
  node.write({ quick: '' });
  await mustRunCli(project, ['deploy']);
  expect(await node.run(command)).toMatchObject({ code: 0, output: '' });
  expect(linesOf(node, 'runs')).toHaveLength(1);
  expect(await textsOf(project)).toEqual(['Slipway did not start this job, as its last run is still going.']);

  await node.run(`kill -KILL ${linesOf(node, 'runs')[0]}`);
  expect((await first).code).toBe(137);
  await node.run(command);
  expect(linesOf(node, 'runs')).toHaveLength(2);
  expect((await statusOf(project)).cron[0].last.exitStatus).toBe(0);
});

test.skipIf(!canSudo || !canMount)('a full disk ends no job, and status names it', LONG, async () => {
  const node = await startCronNode({ disk: '8m' });
  const cron = [{ at: '@daily', run: 'seq 100000', overlap: false }];
  const project = createProject({ nodes: [node], manifest: { cron } });
  await mustRunCli(project, ['deploy']);
  await node.run('cat /dev/zero > ~/filler');
  const { code, stdout } = await node.run(await commandOf(node));
  expect([code, stdout.split('\n').length]).toEqual([0, 100_001]);
  expect((await mustRunCli(project, ['status'])).stdout).toContain('web1: The disk is nearly full: 100% is used');
});

test.skipIf(!canSudo)('a job has the secrets, which are masked even if printed in pieces', LONG, async () => {
  const node = await startCronNode();
  const run = 'printf "key %s" "$(echo "$API_KEY" | cut -c 1-5)"; sleep 1; echo "$API_KEY" | cut -c 6-';
  const project = createProject({ nodes: [node], manifest: { secrets: ['API_KEY'], cron: [{ at: '@daily', run }] } });
  await mustRunCli(project, ['deploy', '--secret', 'API_KEY=sk-0123456789']);
  expect((await node.run(await commandOf(node))).stdout).toBe('key sk-0123456789\n');
  expect(await textsOf(project)).toEqual(['key ***']);
});
