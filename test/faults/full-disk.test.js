import { randomBytes } from 'node:crypto';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { canMount, createProject, diffTrees, mustRunCli, readTree, runCli, startNode } from '../support/index.js';

const FILL = 'cat /dev/zero > "$HOME/filler"';

describe.skipIf(!canMount)('when the disk of one node is full', () => {
  let nodes;
  let small;
  let project;
  beforeAll(async () => {
    nodes = await Promise.all([startNode(), startNode({ disk: '2m' })]);
    small = nodes[1];
  });
  afterEach(() => small.write({ filler: null, [small.file(project.path(small))]: null }));

  const live = (node) => node.file(project.path(node, 'current'));

  async function deployed(manifest = {}) {
    project = createProject({ nodes, files: { 'index.html': 'one', 'data.bin': randomBytes(300_000) }, manifest });
    await mustRunCli(project, ['deploy']);
    project.write({ 'index.html': 'two' });
    return readTree(live(small));
  }

  async function expectFailure(before) {
    const { code, output } = await runCli(project, ['deploy']);
    expect(code, output).toBe(1);
    for (const node of nodes) expect(diffTrees(before, live(node))).toEqual([]);
    return output;
  }

  async function expectSuccess() {
    await mustRunCli(project, ['deploy']);
    for (const node of nodes) expect(diffTrees(project.dir, live(node), { ignore: ['slipway.yml'] })).toEqual([]);
  }

  test.each(['tar', 'rsync'])('a transfer by %s fails, and gives the room back', async (transfer) => {
    const before = await deployed({ transfer });
    project.write({ 'data.bin': randomBytes(3_000_000) });
    expect(await expectFailure(before)).toMatch(/web2.*No space left/s);
    expect(project.releases(small)).toEqual([project.live(small)]);

    project.write({ 'data.bin': randomBytes(1_000_000) });
    await expectSuccess();
  });

  test('a copy of the live release that runs out of room is not taken for whole', async () => {
    const before = await deployed();
    small.write({ filler: Buffer.alloc(1_600_000) });
    await expectFailure(before);
    small.write({ filler: null });
    await expectSuccess();
  });

  test('a deploy that finds no room at all changes nothing, and leaves no lock', async () => {
    const before = await deployed({ lock: { wait: '0s' } });
    await small.run(FILL);
    expect(await expectFailure(before)).toContain('web2');
    small.write({ filler: null });
    await expectSuccess();
  });

  test('a release that fills the disk once it is live is still put back', async () => {
    const before = await deployed();
    project.configure({ hooks: { verify: [{ run: `[ "$SLIPWAY_NODE" != web2 ] || [ -e ~/filler ] || ${FILL}` }] } });
    await expectFailure(before);
  });

  test('a rollback still works', async () => {
    const before = await deployed({ hooks: { 'switch.after': [{ run: 'true' }] } });
    await expectSuccess();
    await small.run(FILL);
    await mustRunCli(project, ['rollback']);
    for (const node of nodes) expect(diffTrees(before, live(node))).toEqual([]);
  });
});

test.skipIf(!canMount)('a rollback works on a node that is out of inodes', async () => {
  const node = await startNode({ disk: '2m,nr_inodes=200' });
  const project = createProject({ nodes: [node], manifest: { hooks: { 'switch.after': [{ run: 'true' }] } } });
  await mustRunCli(project, ['deploy']);
  project.write({ 'index.html': 'two' });
  await mustRunCli(project, ['deploy']);
  const { stderr } = await node.run('n=0; while true > "filler.$n"; do n=$((n + 1)); done');
  expect(stderr).toContain('No space left');
  await mustRunCli(project, ['rollback']);
  expect(project.served(node)).toBe('one\n');
});
