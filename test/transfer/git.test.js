import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { submoduleUrl } from '../../src/transfer/git/submodules.js';
import { highestTag } from '../../src/transfer/repository/tags.js';
import {
  createProject,
  exec,
  mustRunCli,
  onCleanUp,
  readTree,
  runCli,
  start,
  startNode,
  startNodes,
  tempDir,
  tool,
  writeTree,
} from '../support/index.js';

const PASSWORD = "p@ss w/$'rd";
let nodes;
let server;
/** Called, and awaited, on every request that has logged in. */
let onRequest;

/** git's own HTTP backend on loopback, behind a password. It serves the projects of `repository`. */
async function serveGit(request, response) {
  if (request.headers.authorization !== `Basic ${btoa(`ann:${PASSWORD}`)}`) {
    return response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
  }
  await onRequest?.();
  const { pathname, search } = new URL(request.url, 'http://git');
  const env = {
    PATH: process.env.PATH,
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_PROJECT_ROOT: server.root,
    GIT_PROTOCOL: server.old ? '' : (request.headers['git-protocol'] ?? ''),
    PATH_INFO: pathname,
    QUERY_STRING: search.slice(1),
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
  };
  const backend = spawn('git', ['http-backend'], { env });
  request.pipe(backend.stdin.on('error', () => {}));
  const reply = await buffer(backend.stdout);
  const end = reply.indexOf('\r\n\r\n');
  const headers = Object.fromEntries(
    String(reply.subarray(0, end))
      .split('\r\n')
      .map((line) => line.split(': ')),
  );
  response.writeHead(Number.parseInt(headers.Status ?? '200', 10), headers).end(reply.subarray(end + 4));
}

beforeAll(async () => {
  nodes = await startNodes(2);
  const http = createServer(serveGit).listen(0, '127.0.0.1');
  await once(http, 'listening');
  onCleanUp(() => http.close().closeAllConnections());
  const host = `127.0.0.1:${http.address().port}`;
  server = { root: tempDir('git'), bare: `http://${host}`, url: `http://ann:${encodeURIComponent(PASSWORD)}@${host}` };
});

function repository(files) {
  const project = createProject({ files, manifest: false, git: true });
  const name = basename(dirname(project.dir));
  writeTree(server.root, { [name]: { link: project.dir } });
  return Object.assign(project, { name, url: `${server.url}/${name}` });
}

const fetching = (repository, more, on = [nodes[0]]) =>
  createProject({ nodes: on, files: {}, manifest: { transfer: 'git', repository, ...more } });

test('every node gets the commit that is recorded, though the branch moves meanwhile', async () => {
  const origin = repository();
  const commit = origin.commit({ 'index.html': 'two' });
  const hooks = {
    package: [
      {
        local: `cd ${origin.dir}; echo three > index.html; git -c user.name=a -c user.email=a@example.com commit -qam three`,
      },
    ],
  };
  const project = fetching({ url: origin.url, branch: 'main' }, { hooks }, nodes);
  await mustRunCli(project, ['deploy']);
  for (const node of nodes) {
    expect([project.served(node), project.served(node, 'REVISION').trim()]).toEqual(['two', commit]);
    expect(project.live(node)).toMatch(new RegExp(`-${commit.slice(0, 7)}$`));
  }
});

test('it ships the same tree as a file transfer, with the same source and excludes', async () => {
  const files = {
    'README.md': '',
    'site/index.html': 'one\r\n',
    'site/a b/grüße.txt': '',
    'site/bin/run': { content: '#!/bin/sh', mode: 0o755 },
    'site/link': { link: 'a b' },
    'site/tests/unit.js': '',
    'site/lib/tests/kept.js': '',
    'site/lib/app.map': '',
    'site/lib/kept.map': '',
  };
  const origin = repository(files);
  const settings = { source: 'site', exclude: ['/tests', '*.map', '!kept.map'] };
  const [viaGit, viaFiles] = [
    fetching(origin.url, settings),
    createProject({ nodes: [nodes[0]], files, manifest: settings }),
  ];
  const trees = [];
  for (const project of [viaGit, viaFiles]) {
    await mustRunCli(project, ['deploy']);
    trees.push(readTree(project.path(nodes[0], 'current'), { ignore: ['REVISION'] }));
  }
  expect(trees[0]).toEqual(trees[1]);
  expect(Object.keys(trees[0])).toContain('lib/kept.map');
});

test.each([false, true])('deploys the highest matching tag, or a commit (old protocol: %s)', async (old) => {
  server.old = old;
  const origin = repository();
  const commits = {};
  for (const tag of ['v1.10.0', 'v1.9.0', 'v1.10.0-rc1', 'v2.0.0']) {
    commits[tag] = origin.commit({ 'index.html': tag });
    if (tag !== 'v1.9.0') origin.git('tag', '-am', tag, tag);
  }
  const project = fetching({});
  const deployed = async (choice) => {
    project.configure({ transfer: 'git', repository: { url: origin.url, ...choice } });
    await mustRunCli(project, ['deploy']);
    return [project.served(nodes[0]), project.served(nodes[0], 'REVISION').trim()];
  };
  expect(await deployed({ commit: commits['v1.9.0'] })).toEqual(['v1.9.0', commits['v1.9.0']]);
  expect(await deployed({ tag: 'v1.*' })).toEqual(['v1.10.0', commits['v1.10.0']]);
  expect(await deployed({ commit: commits['v2.0.0'].slice(0, 8) })).toEqual(['v2.0.0', commits['v2.0.0']]);
  server.old = false;
});

test('submodules come at their recorded commits, nested ones too', async () => {
  const addSubmodule = (parent, child, path) => {
    parent.commit({
      '.gitmodules': `[submodule "the.${path}"]\npath = ${path}\nurl = ../${child.name}\n`,
      [`${path}/`]: '',
    });
    parent.git('update-index', '--add', '--cacheinfo', `160000,${child.git('rev-parse', 'HEAD')},${path}`);
    parent.git('commit', '-qm', 'Add a submodule');
  };
  const [origin, theme, icons] = [
    repository(),
    repository({ 'theme.css': 'pinned', 'theme.map': '' }),
    repository({ icon: 'icon' }),
  ];
  addSubmodule(theme, icons, 'icons');
  addSubmodule(origin, theme, 'web/my theme');
  theme.commit({ 'theme.css': 'later' });
  const project = fetching({ url: origin.url, submodules: true }, { exclude: ['*.map', '.gitmodules'] });
  await mustRunCli(project, ['deploy']);
  expect(readdirSync(project.path(nodes[0], 'current/web/my theme')).sort()).toEqual(['icons', 'theme.css']);
  expect(['theme.css', 'icons/icon'].map((file) => project.served(nodes[0], `web/my theme/${file}`))).toEqual([
    'pinned',
    'icon',
  ]);
});

test('the password is in no process list, file or log, and the cache spares a second fetch', async () => {
  const node = await startNode();
  node.write({ '.gitconfig': '[credential]\nhelper = store\n' });
  const origin = repository();
  const project = fetching({ url: `\${{ env.URL }}`, commit: origin.git('rev-parse', 'HEAD') }, {}, [node]);
  const commands = [];
  onRequest = () => commands.push(...node.processes().map(({ command }) => command));
  const { output } = await mustRunCli(project, ['deploy'], { env: { URL: origin.url } });
  expect(commands.join('\n')).toContain('git-remote-http');
  expect(commands.join('\n') + output).not.toMatch(/p(@|%40)ss/);
  expect((await node.run('grep -rlE "p(@|%40)ss" "$HOME" "$TMPDIR"')).output).toBe('');

  commands.length = 0;
  node.write({ [project.path(node, '.slipway/cache/git/scratch.lock')]: '' });
  await mustRunCli(project, ['deploy'], { env: { URL: origin.url } });
  expect(commands).toEqual([]);
  onRequest = undefined;
});

test("by default it deploys the checkout's commit from its origin, over SSH with the agent only if forwarded", async () => {
  const gitHost = await startNode();
  const [node] = nodes;
  const project = createProject({ nodes: [node], manifest: { transfer: 'git' }, git: true });
  const commit = project.git('rev-parse', 'HEAD');
  project.commit({ 'index.html': 'later' });
  project.git('bundle', 'create', join(project.tmp, 'bundle'), 'main');
  gitHost.write({ bundle: readFileSync(join(project.tmp, 'bundle')) });
  await gitHost.run('git clone --bare bundle site.git');
  project.git('reset', '--hard', commit);
  project.git('remote', 'add', 'origin', `ssh://${gitHost.address}/~/site.git`);
  const ssh = await tool('ssh');
  const sshCommand = `${ssh.path} -F /dev/null -oUserKnownHostsFile=${node.file('known')} -oBatchMode=yes`;
  node.write({ known: gitHost.knownHosts, '.gitconfig': `[core]\nsshCommand = ${sshCommand}\n` });

  const env = { SSH_AUTH_SOCK: join(tempDir('agent'), 'socket') };
  await start(join(ssh.bin, 'ssh-agent'), ['-D', '-a', env.SSH_AUTH_SOCK]).waitForOutput('Agent pid');
  await exec(join(ssh.bin, 'ssh-add'), [gitHost.key.file], { env });

  const refused = await runCli(project, ['deploy'], { env });
  expect([refused.code, project.live(node)]).toEqual([1, undefined]);
  expect(refused.output).toContain('ssh.forward-agent');
  project.configure({ transfer: 'git', ssh: { 'forward-agent': true } });
  await mustRunCli(project, ['deploy'], { env });
  expect(project.served(node)).toBe('one\n');
});

test('what cannot be deployed is named, and nothing goes live', async () => {
  const { url } = repository({ 'index.html': '', 'media/.gitattributes': '*.mp4 filter=lfs', 'media/a.mp4': '' });
  const cases = [
    [{ url, branch: 'mian' }, {}, 'has no branch mian'],
    [{ url, tag: 'v*' }, {}, 'No tag matches v*'],
    [{ url, commit: 'a'.repeat(40) }, {}, 'Cannot fetch commit aaaaaaa'],
    [url.replace(server.url, server.bare), {}, 'the node needs access'],
    [url, { source: 'dist' }, 'has no files to deploy in dist'],
    [url, {}, 'media/a.mp4 is kept in Git LFS'],
  ];
  for (const [settings, more, message] of cases) {
    const project = fetching(settings, more);
    const { code, output } = await runCli(project, ['deploy']);
    expect(output).toContain(message);
    expect([code, project.releases(nodes[0])]).toEqual([1, []]);
  }
});

test("Subversion's revision is refused, and not passed over", async () => {
  const { code, stderr } = await runCli(fetching({ url: repository().url, revision: 'abc1234' }), ['deploy']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Use repository.commit')]);
});

test('a dry run names the commit and changes nothing', async () => {
  const origin = repository();
  const project = fetching(origin.url);
  const { output } = await mustRunCli(project, ['deploy', '--dry-run']);
  expect(output).toContain(origin.git('rev-parse', '--short=7', 'HEAD'));
  expect(existsSync(project.path(nodes[0]))).toBe(false);
});

test('tags are ordered as versions', () => {
  expect(highestTag(['v2.0.0-rc10', 'v2.0.0-rc9', 'v1.99.0'], 'v*')).toBe('v2.0.0-rc10');
  expect(highestTag(['live-2026-10-01', 'live-2026-09-30', 'live-old'], 'live-[0-9]*')).toBe('live-2026-10-01');
  expect(highestTag(['1.2', '1x3'], '1.?')).toBe('1.2');
});

test.each([
  ['../theme.git', 'git@example.com:team/site.git', 'git@example.com:team/theme.git'],
  ['../../other/theme', 'git@example.com:team/site', 'git@example.com:other/theme'],
  ['./theme', 'https://example.com/site/', 'https://example.com/site/theme'],
])('the submodule %s of %s is %s', (url, parent, whole) => {
  expect(submoduleUrl(url, parent)).toBe(whole);
});

test('run from a subfolder, source means what it does to any transfer, and the changes come from the checkout', async () => {
  const origin = repository({
    'index.html': 'top',
    'web/index.html': 'web',
    'web/gone': '',
    'docs/index.html': 'docs',
  });
  origin.git('remote', 'add', 'origin', origin.url);
  const project = fetching(origin.url, {});
  const deploy = async (settings, ...flags) => {
    project.configure({ transfer: 'git', repository: origin.url, ...settings });
    const args = ['deploy', '--json', '--manifest', join(project.dir, 'slipway.yml'), ...flags];
    return JSON.parse((await mustRunCli(project, args, { cwd: join(origin.dir, 'web') })).stdout).changes;
  };
  await deploy({});
  expect(project.served(nodes[0])).toBe('web');
  origin.commit({ 'web/index.html': 'new', 'web/gone': null, 'web/more': '', other: '' });
  expect(await deploy({}, '--dry-run')).toMatchObject({ added: ['more'], changed: ['index.html'], removed: ['gone'] });
  for (const source of ['../docs', 'docs']) {
    await deploy({ source });
    expect(project.served(nodes[0])).toBe('docs');
  }
});
