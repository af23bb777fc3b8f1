import { readlinkSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, mustRunCli, readTree, runCli, startNode, writeTree } from '../support/index.js';
import { expectTakeOver } from './take-over.js';

const COMMIT = 'c0ffee'.padEnd(40, '0');
const [OLDER, LIVE, NEWER] = ['20240101000000', '20240202000000', '20240303000000'];
const link = (to) => ({ link: to });

let nodes;
beforeAll(async () => {
  nodes = await Promise.all([startNode(), startNode({ busybox: true })]);
});

/** Releases by name, of which the second is live and the third was never good. `up` leads from one to the deploy path. */
function releases(names, up, place = 'uploads') {
  const files = names.flatMap((name, index) => [
    [`releases/${name}/index.html`, ['older', 'old', 'broken'][index]],
    [`releases/${name}/uploads`, link(`${up}/shared/${place}`)],
  ]);
  return { ...Object.fromEntries(files), [`shared/${place}/photo.txt`]: 'photo' };
}

const LAYOUTS = {
  Deployer: {
    live: '10',
    commit: COMMIT,
    files: () => ({
      ...releases(['9', '10', '11'], '../..'),
      'releases/10/REVISION': `${COMMIT}\n`,
      'releases/11/BAD_RELEASE': '',
      '.dep/latest_release': '11\n',
      current: link('releases/10'),
    }),
  },
  Ansistrano: {
    live: `${LIVE}Z`,
    files: () => ({
      ...releases([`${OLDER}Z`, `${LIVE}Z`], '../..'),
      [`releases/${LIVE}Z/REVISION`]: `${LIVE}Z`,
      'shared/.shared-copy/index.html': 'old',
      current: link(`./releases/${LIVE}Z`),
    }),
  },
  Kite: {
    live: LIVE,
    files: () => ({
      ...releases([OLDER, LIVE, NEWER], '../..'),
      ...{ previous: link(`releases/${OLDER}`), current: link(`releases/${LIVE}`), next: link(`releases/${NEWER}`) },
    }),
  },
  Rocketeer: {
    live: LIVE,
    files: (path) => ({
      ...releases([OLDER, LIVE, NEWER], path),
      'state.json': JSON.stringify({ [OLDER]: true, [LIVE]: true, [NEWER]: false }),
      current: link(`${path}/releases/${LIVE}`),
    }),
  },
  Surf: {
    live: LIVE,
    root: 'releases/current',
    files: () => ({
      ...releases([OLDER, LIVE, NEWER], '../..', 'Data/uploads'),
      'releases/previous': link(`./${OLDER}`),
      'releases/current': link(`./${LIVE}`),
      'releases/next': link(`./${NEWER}`),
      'cache/transfer/index.html': 'old',
      '.surf/': '',
    }),
  },
};

function projectOver(layout, manifest, more = {}, node = nodes[0]) {
  const project = createProject({ nodes: [node], manifest: { shared: { dirs: 'uploads' }, ...manifest } });
  writeTree(project.path(node), { ...LAYOUTS[layout]?.files(project.path(node)), ...more }, node.owner);
  return { project, node };
}

test.each(Object.keys(LAYOUTS))('takes over from %s', async (layout) => {
  const { project, node } = projectOver(layout);
  await expectTakeOver(project, node, LAYOUTS[layout]);
});

test('takes over from Surf with BusyBox tools', async () => {
  const more = { 'shared/.env': '', [`releases/${LIVE}/.env`]: link('../../shared/.env') };
  const { project, node } = projectOver('Surf', {}, more, nodes[1]);
  expect((await mustRunCli(project, ['deploy'])).output).toContain('list under "shared": .env\n');
  const served = (path) => node.read(project.path(node, 'releases/current', path));
  expect([served('index.html'), served('uploads/photo.txt')]).toEqual(['one\n', 'photo']);
});

test('a rollback never goes further back, to releases that nothing vouches for', async () => {
  const { project, node } = projectOver('Deployer');
  await mustRunCli(project, ['deploy']);
  await mustRunCli(project, ['rollback', '--to', COMMIT.slice(0, 7)]);
  for (const more of [[], ['--to', '11']]) expect((await runCli(project, ['rollback', ...more])).code).toBe(1);
  expect(project.live(node)).toBe('10');
});

test("a first deploy that fails leaves Surf's document root on the old release", async () => {
  const { project, node } = projectOver('Surf', { hooks: { verify: { run: 'grep -q old index.html' } } });
  expect((await runCli(project, ['deploy'])).code).toBe(1);
  expect(node.read(project.path(node, 'releases/current/index.html'))).toBe('old');
});

test.each([
  ['Deployer', '.dep/deploy.lock'],
  ['Surf', '.surf/deploy.lock'],
])("%s's lock stops a deploy", async (layout, lock) => {
  const { project, node } = projectOver(layout, {}, { [lock]: 'someone' });
  const tree = () => readTree(project.path(node), { ignore: ['.slipway'] });
  const before = tree();
  const { code, output } = await runCli(project, ['deploy']);
  expect(output).toContain(`${layout} holds its lock, ${project.path(node, lock)}`);
  expect(code).toBe(1);
  expect(tree()).toEqual(before);
});

test('a dry run changes nothing, and names the shared links that the manifest lacks', async () => {
  const more = {
    'shared/.env': '',
    [`releases/${LIVE}/.env`]: link('../../shared/.env'),
    [`releases/${LIVE}/home`]: link('index.html'),
  };
  const { project, node } = projectOver('Surf', { shared: {} }, more);
  const before = readTree(project.path(node));
  const { output } = await mustRunCli(project, ['deploy', '--dry-run']);
  expect(output).toContain('list under "shared": .env, { path: uploads, at: Data/uploads }\n');
  expect(readTree(project.path(node))).toEqual(before);
});

test("the other tool's releases are never deleted, and its shared data stays linked", async () => {
  const { project, node } = projectOver('Surf', { keep: 2, reuse: 'hardlink' });
  for (let count = 0; count < 3; count++) await mustRunCli(project, ['deploy']);
  expect(project.releases(node).filter((name) => name.startsWith('2024'))).toEqual([OLDER, LIVE, NEWER]);
  expect(node.read(project.path(node, 'releases', LIVE, 'index.html'))).toBe('old');
  expect(readlinkSync(project.path(node, 'current/uploads'))).toBe('../../shared/Data/uploads');
  expect((await runCli(project, ['rollback', '--to', LIVE])).code).toBe(1);
});

test("the empty folder that Rocketeer's set-up leaves as current is replaced", async () => {
  const { project, node } = projectOver(undefined, {}, { 'current/': '', 'releases/': '', 'shared/': '' });
  await mustRunCli(project, ['deploy']);
  expect(project.served(node)).toBe('one\n');
});

test('a real current folder with files is refused, and its remedy works', async () => {
  const { project, node } = projectOver(undefined, {}, { 'current/index.html': 'old' });
  const { code, output } = await runCli(project, ['deploy']);
  expect([code, project.served(node)]).toEqual([1, 'old']);
  await node.run(`cd ${project.path(node)} && ${/run: (.*)/.exec(output)[1]}`);
  await mustRunCli(project, ['deploy']);
  await mustRunCli(project, ['rollback']);
  expect(project.served(node)).toBe('old');
});

test('nodes whose live releases had different names each go back to their own', async () => {
  const project = createProject({ nodes });
  const names = ['41', '7'];
  for (const [index, node] of nodes.entries()) {
    const folder = `releases/${names[index]}`;
    writeTree(project.path(node), { [`${folder}/REVISION`]: COMMIT, current: link(folder) }, node.owner);
  }
  await mustRunCli(project, ['deploy']);
  await mustRunCli(project, ['rollback']);
  expect(nodes.map((node) => project.live(node))).toEqual(names);
  expect(JSON.parse((await mustRunCli(project, ['status', '--json'])).stdout).consistent).toBe(true);
});
