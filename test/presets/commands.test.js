import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createProject, mustRunCli, runCli, startNodes } from '../support/index.js';
import { standIn, takeCalls } from '../tasks/support/stand-in.js';

// Stand-ins note the commands that a preset runs. frameworks.test.js has the frameworks themselves.

/** Magento's status commands exit with what ~/behind holds, and its upgrade fails if there is a ~/broken. */
const php = standIn(`case $2 in
  *:status) exit "$(cat ~/behind 2>/dev/null || echo 0)" ;;
  setup:db-data:upgrade) test ! -e ~/broken ;;
  maintenance:enable) touch var/.maintenance.flag; pwd -P > ~/closed ;;
  maintenance:disable) rm var/.maintenance.flag; pwd -P > ~/opened ;;
esac`);

let nodes;

beforeAll(async () => {
  nodes = await startNodes(2);
  for (const node of nodes) node.write({ 'bin/php8.3': php, 'bin/composer': standIn(), 'bin/bundle': standIn() });
});

beforeEach(() => {
  for (const node of nodes) node.write({ calls: null, behind: null, broken: null });
});

function using(preset, files = {}, more = {}) {
  const manifest = { preset, vars: { php: 'php8.3' }, 'path-prefix': '~/bin', ...more };
  return createProject({ nodes, files: { 'composer.json': '{}', 'composer.lock': '{}', ...files }, manifest });
}

/** The subcommand of each call: the first word that is not the program, its script or an option. */
const subcommands = async (node) =>
  (await takeCalls(node)).map((call) =>
    call.split(' ').find((word) => !/^(php8.3|composer|bundle|exec|artisan|flow|-.*|.*bin\/.*)$/.test(word)),
  );

test.each([
  ['laravel', {}, 'install *migrate storage:link config:cache route:cache event:cache queue:restart', 'cache:clear'],
  [
    'symfony',
    { 'config/bundles.php': 'DoctrineMigrationsBundle' },
    'install *doctrine:migrations:migrate cache:warmup',
    'cache:clear',
  ],
  ['typo3', {}, 'install *extension:setup language:update cache:flush cache:warmup', 'cache:flush'],
  [
    'neos',
    {},
    'install *neos.flow:doctrine:migrate neos.flow:resource:publish neos.flow:cache:warmup',
    'neos.flow:cache:flush',
  ],
  [
    'magento2',
    {},
    'install setup:di:compile setup:static-content:deploy *app:config:status *setup:db:status cache:flush',
    'cache:flush',
  ],
  [
    'rails',
    { Gemfile: '', 'Gemfile.lock': '', 'app/assets/a': '', 'db/a': '' },
    'config config config install assets:precompile *db:migrate',
    'runner',
  ],
])('%s runs its commands in order, and those marked * on one node', async (preset, files, order, clear) => {
  const project = using(preset, files);
  await mustRunCli(project, ['deploy']);
  expect(await subcommands(nodes[0])).toEqual(order.replaceAll('*', '').split(' '));
  expect(await subcommands(nodes[1])).toEqual(order.split(' ').filter((word) => !word.startsWith('*')));
  await mustRunCli(project, ['run', 'production', 'clear-cache']);
  expect(await subcommands(nodes[1])).toEqual([clear]);
});

test('a first deploy that fails leaves no node needing attention, though there is no release to restart', async () => {
  const project = using('rails', { Gemfile: '' }, { hooks: { verify: [{ run: 'false' }] } });
  const { code, output } = await runCli(project, ['deploy']);
  expect([code, project.live(nodes[0])], output).toEqual([1, undefined]);
});

test('only an optional shared file may be missing without a warning', async () => {
  const shared = { files: ['needed', { path: 'spare', optional: true }] };
  const { output } = await mustRunCli(createProject({ nodes: [nodes[0]], manifest: { shared } }), ['deploy']);
  expect(output.match(/\w+(?= does not exist)/g)).toEqual(['needed']);
});

test('a task can be left out or replaced', async () => {
  const tasks = { migrations: { run: '${{ vars.php }} artisan migrate:tenants' } };
  await mustRunCli(using('laravel', { 'resources/views/a': '' }, { skip: ['view-cache', 'queue-restart'], tasks }), [
    'deploy',
  ]);
  expect((await subcommands(nodes[1])).join(' ')).toBe(
    'install migrate:tenants storage:link config:cache route:cache event:cache',
  );
});

test.each([
  ['static', []],
  ['wordpress', ['wp-config.php', 'wp-content']],
])('%s keeps what is not for the public off the node', async (preset, shared) => {
  const files = { 'index.html': '', '.env': '', '.github/workflows/deploy.yml': '', '.well-known/security.txt': '' };
  const project = createProject({ nodes, files, manifest: { preset } });
  await mustRunCli(project, ['deploy']);
  expect(readdirSync(project.path(nodes[0], 'current')).sort()).toEqual(['.well-known', 'index.html', ...shared]);
});

describe('magento2, when the database is behind', () => {
  async function redeploy(prepare) {
    const project = using('magento2');
    await mustRunCli(project, ['deploy']);
    const live = project.path(nodes[1], 'releases', project.live(nodes[1]));
    for (const node of nodes) node.write({ calls: null, behind: '2' });
    prepare?.(live);
    const { code } = await runCli(project, ['deploy']);
    const isClosed = (link) => existsSync(project.path(nodes[1], link, 'var/.maintenance.flag'));
    return { project, code, live, isClosed, closed: isClosed('current') };
  }

  test('closes the live shop on every node for the upgrade, which runs once, and opens it after the switch', async () => {
    const { project, code, live, closed, isClosed } = await redeploy();
    expect([basename(nodes[1].read('opened').trim()), isClosed('previous')]).toEqual([project.live(nodes[1]), false]);
    expect([code, closed, nodes[1].read('closed').trim()]).toEqual([0, false, live]);
    expect(
      (await subcommands(nodes[0]))
        .filter((word) => !word.endsWith(':status'))
        .slice(3)
        .join(' '),
    ).toBe(
      'maintenance:enable app:config:import cache:clean setup:db-schema:upgrade setup:db-data:upgrade cache:flush maintenance:disable',
    );
    expect(await subcommands(nodes[1])).not.toContain('setup:db-data:upgrade');
  });

  test('opens it again when the upgrade fails', async () => {
    const { code, closed } = await redeploy(() => nodes[0].write({ broken: '' }));
    expect([code, closed]).toEqual([1, false]);
    expect(await subcommands(nodes[1])).toContain('maintenance:disable');
  });

  test('a maintenance that a person began outlasts a deploy, and once ended does not return with a rollback', async () => {
    const { project, code, closed, isClosed } = await redeploy((live) =>
      nodes[1].write({ [`${live}/var/.maintenance.flag`]: '', [`${live}/var/.maintenance.ip`]: '192.0.2.1' }),
    );
    expect([code, closed, project.served(nodes[1], 'var/.maintenance.ip')]).toEqual([0, true, '192.0.2.1']);
    nodes[1].write({ [project.path(nodes[1], 'current/var/.maintenance.flag')]: null });
    await mustRunCli(project, ['rollback']);
    expect(isClosed('current')).toBe(false);
  });
});
