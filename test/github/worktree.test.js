import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Worktree } from '../../src/git/worktree.js';
import { createProject, tempDir } from '../support/index.js';

const repository = (files) => createProject({ git: true, manifest: false, files });

function around(workspace, more) {
  const environment = { PATH: process.env.PATH, HOME: tempDir(), RUNNER_TEMP: tempDir(), ...more };
  return { workspace, environment, signal: new AbortController().signal };
}

test('it works from a subfolder of a shallow, sparse and partial checkout, with submodules', async () => {
  const [library, origin] = [repository({ code: 'library' }), repository({ 'site/a': 'a', 'other/b': 'b' })];
  const files = ['-c', 'protocol.file.allow=always'];
  origin.git(...files, 'submodule', '--quiet', 'add', library.dir, 'site/library');
  origin.commit();
  origin.git('checkout', '--quiet', '-b', 'feature');
  const feature = origin.commit({ 'site/c': 'c' });
  origin.git('checkout', '--quiet', 'main');
  const main = origin.commit({ 'site/a': 'newer' });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const dir = join(tempDir(), 'shop');
  origin.git('clone', '--quiet', '--depth=1', '--filter=blob:none', '--sparse', `file://${origin.dir}`, dir);
  origin.git('-C', dir, 'sparse-checkout', 'set', 'site');
  origin.git('-C', dir, ...files, 'submodule', '--quiet', 'update', '--init');

  const allowed = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'protocol.file.allow', GIT_CONFIG_VALUE_0: 'always' };
  const workspace = await Worktree.use(around(join(dir, 'site'), allowed), undefined, async (tree) => {
    await tree.fetch([feature], true);
    await tree.checkOut(main);
    expect(await tree.merge(feature, 'Merge')).toBeUndefined();
    await tree.complete();
    const read = (path) => readFileSync(join(tree.workspace, path), 'utf8');
    expect(['a', 'c', '../other/b', 'library/code'].map(read)).toEqual(['newer', 'c', 'b', 'library']);
    return tree.workspace;
  });
  expect([workspace.endsWith('/shop/site'), existsSync(workspace)]).toEqual([true, false]);
  expect(origin.git('-C', dir, 'rev-list', '--all')).toBe(main);
});

test('a commit with no common history is left out, like one that conflicts', async () => {
  const project = repository({ a: 'a' });
  const main = project.git('rev-parse', 'HEAD');
  project.git('checkout', '--quiet', '--orphan', 'other');
  const other = project.commit({ b: 'b' });
  await Worktree.use(around(project.dir), undefined, async (tree) => {
    await tree.checkOut(main);
    expect([await tree.merge(other, 'Merge'), await tree.head()]).toEqual([[], main]);
  });
});

test("a fetch carries the token to its server alone, or else the checkout's own", async () => {
  const seen = [];
  const server = createServer(({ headersDistinct }, response) => {
    seen.push(headersDistinct.authorization);
    response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const project = repository();
  project.git('remote', 'add', 'origin', `${url}/octo/site`);
  const fetch = async (server) => {
    const login = { server, header: 'Authorization: basic ours' };
    const fetching = Worktree.use(around(project.dir), login, (tree) => tree.fetchBranch('main'));
    await expect(fetching).rejects.toThrow(/"git fetch" failed.*not found/s);
  };
  await fetch(url);
  await fetch('https://github.example');
  project.git('config', `http.${url}/.extraheader`, 'Authorization: basic theirs');
  await fetch(url);
  server.close();
  expect(seen).toEqual([['basic ours'], undefined, ['basic theirs']]);
});
