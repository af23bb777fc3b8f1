import { once } from 'node:events';
import { readdirSync, readlinkSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  createProject,
  exec,
  freePort,
  mustRunCli,
  runCli,
  start,
  startNodes,
  tempDir,
  tool,
  waitFor,
  writeTree,
} from '../support/index.js';

const PASSWORD = "p@ss$'rd";
let nodes;
let url;
let svn;
let work;

/** Commits files to trunk, and resolves to the revision. */
async function commit(files) {
  writeTree(join(work, 'trunk'), files);
  await svn('add', '--force', '.');
  return `r${/revision (\d+)/.exec(await svn('commit', '-m', 'Change the site'))[1]}`;
}

beforeAll(async () => {
  nodes = await startNodes(2, { tools: ['svn'] });
  const { bin } = await tool('svn');
  const [dir, port] = [tempDir('svn'), await freePort()];
  work = join(dir, 'work');
  const env = { HOME: dir, LC_ALL: 'C.UTF-8' };
  await exec(join(bin, 'svnadmin'), ['create', join(dir, 'site')], { env });
  writeTree(dir, {
    'site/conf/svnserve.conf': '[general]\nanon-access = none\npassword-db = passwd\n',
    'site/conf/passwd': `[users]\nann = ${PASSWORD}\n`,
    'work/': '',
  });
  svn = (...args) => exec(join(bin, 'svn'), args, { cwd: work, env });
  await svn('checkout', `file://${dir}/site`, '.');
  writeTree(work, { 'branches/': '', 'tags/': '' });
  await commit({ 'index.html': 'first' });

  const serving = ['--daemon', '--foreground', '--threads', '--listen-host=127.0.0.1', `--listen-port=${port}`];
  start(join(bin, 'svnserve'), [...serving, '--root', dir], { env });
  await waitFor(async () => {
    const socket = connect(port, '127.0.0.1');
    return once(socket, 'data').finally(() => socket.destroy());
  });
  url = `svn://ann:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/site`;
});

const fetching = (repository, more) =>
  createProject({ nodes, files: {}, manifest: { transfer: 'svn', repository, ...more } });

test('every node gets the recorded revision, less the excludes, and no password is left', async () => {
  const revision = await commit({
    'index.html': 'one',
    'grüße@2x.png': '',
    'a b/run': { content: '#!/bin/sh', mode: 0o755 },
    'a b/app.map': '',
    'tests/unit.js': '',
    link: { link: 'a b' },
  });
  const project = fetching(`${url}/trunk`, { exclude: ['/tests', '*.map'] });
  const { output } = await mustRunCli(project, ['deploy']);
  for (const node of nodes) {
    const at = (path) => project.path(node, 'current', path);
    expect(readdirSync(at('.')).sort()).toEqual(['REVISION', 'a b', 'grüße@2x.png', 'index.html', 'link']);
    expect([readdirSync(at('a b')), readlinkSync(at('link')), statSync(at('a b/run')).mode & 0o100]).toEqual([
      ['run'],
      'a b',
      0o100,
    ]);
    expect(project.served(node, 'REVISION').trim()).toBe(revision);
    expect((await node.run('grep -rlE "p(@|%40)ss[$%]" "$HOME" "$TMPDIR"')).output).toBe('');
  }
  expect(output).not.toMatch(/p(@|%40)ss/);
});

test('it follows branches, tags and revisions, whatever happened to the cache', async () => {
  const revisions = {};
  for (const name of ['tags/1.10', 'tags/1.9', 'branches/next year']) {
    revisions[name] = await commit({ 'index.html': name });
    await svn('copy', '^/trunk', `^/${name}`, '-m', 'Copy');
  }
  const project = fetching(url);
  const deployed = async (choice) => {
    project.configure({ transfer: 'svn', repository: { url, ...choice } });
    await mustRunCli(project, ['deploy']);
    return nodes.map((node) => project.served(node));
  };
  expect(await deployed({ tag: '1.*' })).toEqual(['tags/1.10', 'tags/1.10']);
  const cache = (node) => project.path(node, '.slipway/cache/svn');
  nodes[0].write({ [`${cache(nodes[0])}/index.html`]: 'edited' });
  nodes[1].write({ [`${cache(nodes[1])}/.svn/wc.db`]: 'broken' });
  expect(await deployed({ branch: 'next year' })).toEqual(['branches/next year', 'branches/next year']);
  expect(await deployed({ branch: 'trunk', revision: revisions['tags/1.9'] })).toEqual(['tags/1.9', 'tags/1.9']);
  expect(project.served(nodes[0], 'REVISION').trim()).toBe(revisions['tags/1.9']);
});

test('externals come along', async () => {
  await commit({ 'lib/tool': 'tool' });
  await svn('update');
  await svn('propset', 'svn:externals', '^/trunk/lib vendor', 'trunk');
  await commit({});
  const project = fetching(`${url}/trunk`);
  await mustRunCli(project, ['deploy']);
  expect(project.served(nodes[0], 'vendor/tool')).toBe('tool');
});

test('what cannot be deployed is named, and nothing goes live', async () => {
  const cases = [
    [url.replace('ann:', 'ann:wrong'), {}, 'Cannot read svn://127.0.0.1'],
    [{ url, branch: 'absent' }, {}, 'branches/absent'],
    [`${url}/trunk`, { source: 'dist' }, 'has no files to deploy in dist'],
  ];
  for (const [repository, more, message] of cases) {
    const project = fetching(repository, more);
    const { code, output } = await runCli(project, ['deploy']);
    expect(output).toContain(message);
    expect([code, project.releases(nodes[0])]).toEqual([1, []]);
  }
});
