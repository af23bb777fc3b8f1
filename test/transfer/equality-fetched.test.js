import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createProject, exec, readTree, startNode, tool } from '../support/index.js';
import { deployHere } from './core.js';
import { apply, NAMES, rounds } from './edits.js';

let node;
beforeAll(async () => {
  node = await startNode({ tools: ['svn'] });
});

/** Each puts the project's `site` folder into the repository at `place`, and gives the manifest's `repository`. */
const PUBLISH = {
  async git(project, place) {
    // git's index goes by whole seconds, and would miss an edit that keeps the size and the time.
    project.git('read-tree', '--empty');
    project.commit();
    await exec('rm', ['-rf', place]);
    project.git('clone', '--quiet', '--bare', '--no-hardlinks', '.', place);
    return { url: `file://${place}`, branch: 'main' };
  },

  async svn(project, place, first) {
    const { bin } = await tool('svn');
    const env = { HOME: project.home, LC_ALL: 'C.UTF-8' };
    const svn = (...args) => exec(join(bin, 'svn'), [...args, '--quiet', '--message', 'Change'], { env });
    await (first ? exec(join(bin, 'svnadmin'), ['create', place], { env }) : svn('remove', `file://${place}/site`));
    await svn('import', '--no-ignore', join(project.dir, 'site'), `file://${place}/site`);
    return { url: `file://${place}` };
  },
};

/** git has no empty folders. */
function files(root) {
  return Object.entries(readTree(root, { ignore: ['REVISION'] })).filter(([, kind]) => kind !== 'folder');
}

test.for(Object.keys(PUBLISH))('with %s, a release equals the source whatever befell the last', async (transfer) => {
  // svn takes no line break in a name.
  const names = NAMES.filter((name) => transfer === 'git' || !name.includes('\n'));
  const property = fc.asyncProperty(rounds(names), async (sequence) => {
    const project = createProject({ nodes: [node], files: { 'site/index.html': '' }, git: true });
    const [source, place] = [join(project.dir, 'site'), `${project.path(node)}.repository`];
    for (const [index, round] of sequence.entries()) {
      for (const edit of round.source) apply(source, edit, { outside: '/outside' });
      const repository = await PUBLISH[transfer](project, place, index === 0);
      await exec('chown', ['-R', `${node.owner.uid}`, place]);
      project.configure({ source: 'site', transfer, repository });
      await deployHere(project);
      const live = realpathSync(project.path(node, 'current'));
      expect(files(live)).toEqual(files(source));
      for (const edit of round.node) apply(live, edit, { owner: node.owner, outside: '/outside' });
    }
  });
  await fc.assert(property, { seed: 11, numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
});
