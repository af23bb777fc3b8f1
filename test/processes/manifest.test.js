import { expect, test } from 'vitest';
import { mistakesIn, stageOf } from '../manifest/load.js';

const on = (nodes, more) => ({ production: { nodes, path: '/srv/shop', ...more } });

test('each level changes the keys of a process that it names, and roles choose the nodes', async () => {
  const { targets } = await stageOf({
    vars: { port: 3000 },
    processes: {
      web: { run: 'node server.js', listen: 'socket', ready: '/up', env: { A: '1' } },
      jobs: { run: 'bin/worker', roles: 'jobs', drain: '1m' },
      mail: 'bin/mail',
    },
    cron: [{ at: '*/5 * * jan-mar mon,fri', run: 'bin/tick', roles: 'jobs', once: true }],
    stages: on(
      [
        { host: 'a', roles: 'jobs' },
        { host: 'b', processes: { web: { listen: '${{ vars.port }}' } } },
      ],
      {
        processes: { web: { env: { B: '2' } }, mail: false },
      },
    ),
  });
  expect(targets[0].processes).toMatchObject([
    { name: 'web', run: 'node server.js', listen: 'socket', ready: { url: '/up' }, env: { A: '1', B: '2' } },
    { name: 'jobs', listen: undefined, ready: false, drain: 60_000 },
  ]);
  expect(targets[1].processes).toMatchObject([{ name: 'web', listen: 3000, drain: 10_000 }]);
  expect(targets.map(({ cron }) => cron.length)).toEqual([1, 0]);
});

test('a folder of assets is listed once, and not at all where it is shared', async () => {
  const assets = ['./dist/assets/', 'dist/assets/fonts', 'public/media/thumbs', 'dist/assets'];
  const { targets } = await stageOf({ assets, shared: { dirs: ['public/media'] } });
  expect(targets[0].assets).toEqual(['dist/assets']);
});

const previews = { nodes: ['a'], path: '/srv/pr-${{ pr.number }}' };

test.each([
  [{ processes: { web: { listen: 'socket' } } }, 'Process "web" needs "run"'],
  [{ processes: { web: { run: 'x', listen: 'sock' } } }, 'Expected socket, a port or none'],
  [{ processes: { web: { run: 'x', listen: 70000 } } }, '70000'],
  [{ processes: { web: { run: 'x', ready: '/up' } } }, 'Add "listen: socket"'],
  [{ processes: { web: { run: 'x', listen: 'socket', ready: 'up' } } }, 'a path such as /up'],
  [{ processes: { web: { run: 'x', listen: 'socket', ready: { stauts: 200 } } } }, 'Did you mean "status"'],
  [{ processes: { web: { run: 'x', roles: 'wbe' } } }, 'Unknown role "wbe"'],
  [{ processes: { web: { run: 'x ${{ vars.none }}' } } }, 'vars.none'],
  [{ processes: { 'a/b': 'x' } }, 'a name of at most 32'],
  [{ processes: { a: { run: 'x', listen: 80 }, b: { run: 'x', listen: 80 } } }, 'both listen on port 80'],
  [{ processes: { web: { run: 'x', listen: 3000 } }, previews }, 'Every preview would need port 3000'],
  [{ assets: ['../assets'] }, 'could leave the release'],
  [{ cron: [{ at: '* * * *', run: 'x' }] }, 'five cron fields'],
  [{ cron: [{ at: '* * * * *\n', run: 'x' }] }, 'five cron fields'],
  [{ cron: [{ at: '0 24 * * *', run: 'x' }] }, '"24" is no hour'],
  [{ cron: [{ at: '*/0 * * * *', run: 'x' }] }, '"*/0" is no minute'],
])('%j is refused', async (manifest, message) => {
  expect(await mistakesIn(manifest)).toEqual([expect.stringContaining(message)]);
});
