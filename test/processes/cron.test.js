import { existsSync, realpathSync } from 'node:fs';
import { expect, test } from 'vitest';
import { canSudo, createProject, mustRunCli, runCli, startNode, tool, waitFor } from '../support/index.js';
import { startCronNode } from './cron-node.js';

const entriesIn = (crontab) => [...crontab.matchAll(/ cd -P .* # (.*)/g)].map(([, title]) => title);

test.skipIf(!canSudo)('the crontab follows the live release, and keeps other lines', { timeout: 600_000 }, async () => {
  const nodes = [await startCronNode(), await startCronNode()];
  const [first, second] = nodes;
  const theirs = 'MAILTO=""\n# By hand\n0 3 * * * echo 50\\% > /dev/null\n';
  await first.run(`crontab - <<'END'\n${theirs}END`);
  const project = createProject({ nodes, manifest: false });
  const site = project.path;
  project.path = (node, ...path) => [`${site(node)} 5%d's`, ...path].join('/');
  const tick = { at: '* * * * *', run: 'date +%Y > /dev/null\necho "$PWD $MODE" > ~/tick' };
  const daily = { at: '@daily', run: 'bin/report', once: true };
  const configure = (cron, more) => project.configure({ cron, env: { MODE: 'live' }, ...more });
  const expectEntries = async (...lists) => {
    const found = await Promise.all(nodes.map(async (node) => entriesIn(await node.crontab())));
    expect(found.map((titles) => titles.map((title) => title.split(' ')[0]))).toEqual(lists);
  };

  configure([daily]);
  await mustRunCli(project, ['deploy']);
  await expectEntries(['bin/report'], []);
  configure([tick, daily]);
  await mustRunCli(project, ['deploy']);
  await expectEntries(['date', 'bin/report'], ['date']);
  expect(await first.crontab()).toMatch(/^MAILTO.*\/dev\/null\n# BEGIN slipway .*# END slipway [^\n]*\n$/s);

  await first.run(`sudo ${(await tool('cron')).bin}/cron -f > ~/cron.log 2>&1 < /dev/null &`);
  await waitFor(() => existsSync(first.file('tick')) && first.read('tick'), { timeout: 150_000 });
  expect(first.read('tick')).toBe(`${realpathSync(project.path(first, 'current'))} live\n`);

  configure([{ at: '@hourly', run: 'bin/new' }], { hooks: { verify: [{ run: '! grep -q two index.html' }] } });
  project.write({ 'index.html': 'two' });
  expect((await runCli(project, ['deploy'])).code).toBe(1);
  await expectEntries(['date', 'bin/report'], ['date']);

  await mustRunCli(project, ['rollback', '--nodes', 'web2']);
  await expectEntries(['date', 'bin/report'], []);

  configure([]);
  await mustRunCli(project, ['deploy']);
  expect(await first.crontab()).toBe(theirs);
  expect((await second.crontab()).trim()).toBe('');
});

test('a crontab that cannot be read is not written, and a missing program is named', async () => {
  const node = await startNode({ without: ['crontab'] });
  const manifest = { cron: { at: '@daily', run: 'true' }, 'path-prefix': '~/bin' };
  const project = createProject({ nodes: [node], manifest });
  expect((await runCli(project, ['deploy'])).stderr).toContain('"cron" needs the crontab program');

  const content = '#!/bin/sh\n[ "$1" = -l ] || { touch ~/written; exit; }\necho "crontab: out of memory" >&2; exit 1';
  node.write({ 'bin/crontab': { content, mode: 0o755 } });
  const { code, stderr } = await runCli(project, ['deploy']);
  expect([code, existsSync(node.file('written'))]).toEqual([1, false]);
  expect(stderr).toContain('crontab: out of memory');
});
