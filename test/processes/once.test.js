import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { canSudo, createProject, mustRunCli, runCli, startNodes, tool, waitFor } from '../support/index.js';
import { startCronNode } from './cron-node.js';

test.skipIf(!canSudo)('a once entry stays on one node while nodes come and go', { timeout: 600_000 }, async () => {
  const nodes = await Promise.all([1, 2, 3].map(() => startCronNode()));
  const project = createProject({ nodes, manifest: false });
  const cron = [{ at: '@daily', run: 'bin/send-invoices', once: true }];
  const hooks = { verify: { run: '[ ! -e bad ]' } };
  const stageOf = (numbers, more) =>
    project.configure({ cron, hooks }, { nodes: numbers.map((number) => project.entry(nodes[number - 1])), ...more });
  async function holders() {
    const crontabs = await Promise.all(nodes.map((node) => node.crontab()));
    return crontabs.flatMap((crontab, at) => (crontab.includes('send-invoices') ? at + 1 : []));
  }
  async function deploy(...args) {
    const { output } = await mustRunCli(project, ['deploy', ...args]);
    return { output, holders: await holders() };
  }
  stageOf([2, 3]);
  expect(await deploy()).toMatchObject({ holders: [2] });

  // A new first node takes it over only in a run that also reaches the node that has it, and succeeds.
  stageOf([1, 2, 3], { batch: 1 });
  project.write({ bad: '' });
  expect([(await runCli(project, ['deploy'])).code, await holders()]).toEqual([1, [2]]);
  project.write({ bad: null });
  expect(await deploy('--nodes', 'web1')).toEqual({
    holders: [2],
    output: expect.stringContaining('web2 keeps its "once"'),
  });
  expect(await deploy('--nodes', 'web2')).toMatchObject({ holders: [2] });
  expect(await deploy()).toMatchObject({ holders: [1] });

  stageOf([2, 3]);
  for (let turn = 0; turn < 2; turn++) {
    expect(await deploy()).toEqual({ holders: [1], output: expect.stringContaining('web1 has left production') });
  }
  expect((await mustRunCli(project, ['status'])).output).toContain('web1 has left production');
  const remedy = /in its deploy path: (.*)/.exec((await deploy()).output)[1];
  expect(await nodes[0].run(`cd ${project.path(nodes[0])} && ${remedy}`)).toMatchObject({ code: 0 });
  stageOf([2, 3], { retired: ['web1'] });
  expect(await deploy()).toEqual({ holders: [2], output: expect.not.stringMatching(/warning/i) });
  stageOf([2, 3]);
  expect(await deploy()).toEqual({ holders: [2], output: expect.not.stringMatching(/warning/i) });
});

test('a node that ran nothing is named once, and one with a new name or address has not left', async () => {
  const nodes = await startNodes(3);
  const project = createProject({ nodes });
  await mustRunCli(project, ['deploy']);
  const moved = project.entry(nodes[1], { name: 'renamed', path: project.path(nodes[1]).replace(nodes[1].home, '~') });
  project.configure({}, { nodes: [project.entry(nodes[0]), moved] });
  const left = async () => (await mustRunCli(project, ['deploy'])).output.match(/\w+ has left/g);
  expect([await left(), await left()]).toEqual([['web3 has left'], null]);
});

test.skipIf(!canSudo)(
  "entries run under BusyBox's cron, and Debian's takes every schedule",
  { timeout: 300_000 },
  async () => {
    const node = await startCronNode();
    const project = createProject({ nodes: [node], manifest: false });
    const site = project.path(node);
    project.path = (_, ...path) => [`${site} #1 5%`, ...path].join('/');
    const odd = ['5/10 * * * *', '0 22-2 * * fri-mon', '@daily'].map((at) => ({ at, run: 'true' }));
    project.configure({ cron: [{ at: '* * * jan-dec 1-7', run: 'echo "#$SLIPWAY_STAGE" > ~/tick' }, ...odd] });
    await mustRunCli(project, ['deploy']);
    expect((await node.crontab()).match(/^.*(?= cd -P)/gm)).toEqual([
      '* * * 1-12 1,2,3,4,5,6,0',
      '5-59/10 * * * *',
      '0 22,23,0,1,2 * * 5,6,0,1',
      '0 0 * * *',
    ]);
    const busybox = (await tool('busybox-cron')).path;
    await node.run(`sudo chown root /var/spool/cron/crontabs/*
    sudo ${busybox} crond -f -L /dev/stderr -c /var/spool/cron/crontabs > ~/cron.log 2>&1 < /dev/null &`);
    await waitFor(() => existsSync(node.file('tick')) && node.read('tick'), {
      timeout: 150_000,
      what: () => node.read('cron.log'),
    });
    expect([node.read('tick'), node.read('cron.log')]).toEqual([
      '#production\n',
      expect.not.stringContaining('parse error'),
    ]);
  },
);
