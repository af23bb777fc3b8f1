import { readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  busyboxApplets,
  canSudo,
  createProject,
  mustRunCli,
  runCli,
  startCli,
  startNode,
  tempDir,
  tool,
  waitFor,
} from '../support/index.js';
import { startDropbear } from './dropbear.js';

const CHATTER = 'echo Welcome; printf "no line break"; sh -c "echo Careful >&2"\n';

/** A node whose login shell prints text whenever it starts. */
async function chatty(shell, startUpFile, options) {
  const node = await startNode({ shell, ...options });
  node.write({ [startUpFile]: CHATTER });
  expect((await node.run('true')).stdout).toContain('no line break');
  return node;
}

const shellOf = async (name) => (await tool(name)).path;

const PLATFORMS = {
  Dropbear: () => startDropbear(),
  'Dropbear and BusyBox': () => startDropbear({ busybox: true }),
  'BusyBox alone': async (options) => {
    const [applets, more] = [await busyboxApplets(), tempDir('bin')];
    if (options?.sudo) symlinkSync('/usr/bin/sudo', join(more, 'sudo'));
    return startNode({ ...options, path: [applets, more], shell: join(applets, 'sh') });
  },
  bash: (options) => chatty('/bin/bash', '.bashrc', options),
  fish: async () => chatty(await shellOf('fish'), '.config/fish/config.fish'),
  tcsh: async (options) => chatty(await shellOf('tcsh'), '.tcshrc', options),
  zsh: async () => chatty(await shellOf('zsh'), '.zshenv'),
};

const SECRET = `it's "$HOME" \`id\` \\n !1 100%\n  second line *\n`;
const sleepers = (node) => node.processes().filter(({ command }) => /sleep 60\d/.test(command));

describe.each(Object.keys(PLATFORMS))('on %s', (platform) => {
  let node;
  beforeAll(async () => {
    node = await PLATFORMS[platform]();
  });

  test('deploys awkward names and a secret, ends a task that times out, deploys a change and rolls back', async () => {
    const name = 'it\'s a \\ "café" !.txt';
    const big = 'a line of a large file\n'.repeat(100_000);
    const files = {
      'index.html': 'one\n',
      [name]: 'odd',
      big,
      'uploads/logo': 'seed',
      'bin/run': { content: '#!/bin/sh\n', mode: 0o755 },
    };
    const project = createProject({ nodes: [node], files });
    const script = 'bin/run\nif true; then\n  printf %s "$TOKEN" > token\nfi\ncat token';
    const manifest = { keep: 2, lock: { wait: '0s' }, shared: { dirs: ['uploads'] }, writable: ['uploads'] };
    const path = `${project.path(node)} it's!`;
    const configure = (hooks) => project.configure({ ...manifest, hooks }, { nodes: [project.entry(node, { path })] });
    configure({ update: [{ run: script }] });
    const served = (file) => node.read(path, 'current', file);
    const deploy = () => mustRunCli(project, ['deploy', '--secret', 'TOKEN'], { env: { TOKEN: SECRET } });

    expect((await deploy()).output).not.toMatch(/second line|100%/);
    expect([served(name), served('token'), served('uploads/logo')]).toEqual(['odd', SECRET, 'seed']);

    project.write({ 'index.html': 'two\n', big: `${big}more` });
    const stuck = { run: "(trap '' TERM HUP; sleep 601) &\nsleep 602", timeout: '2s' };
    configure({ migrate: [stuck] });
    const { code, output } = await runCli(project, ['deploy']);
    expect(output).toMatch(/timed out/i);
    expect([code, served('index.html'), sleepers(node)]).toEqual([1, 'one\n', []]);

    configure({});
    await deploy();
    expect([served('index.html'), served('big').slice(-4)]).toEqual(['two\n', 'more']);
    await mustRunCli(project, ['rollback']);
    expect(served('index.html')).toBe('one\n');
    expect(readlinkSync(join(path, 'current'))).toMatch(/^releases\/[^/]+$/);
  });
});

describe.skipIf(!canSudo)('sudo', () => {
  test.each(['bash', 'tcsh', 'BusyBox alone'])(
    'on %s, a task runs as root with its secret, and a cancelled one is ended',
    async (platform) => {
      const node = await PLATFORMS[platform]({ sudo: true });
      const task = {
        run: `id -u > ${node.file('uid')}\nprintf %s "$TOKEN" > ${node.file('token')}\nsleep 603`,
        sudo: 'root',
      };
      const project = createProject({ nodes: [node], manifest: { hooks: { migrate: [task] } } });
      const cli = await startCli(project, ['deploy', '--secret', 'TOKEN'], { env: { TOKEN: SECRET } });
      await waitFor(() => sleepers(node).length > 0, { what: () => cli.output });
      expect([node.read('uid'), node.read('token')]).toEqual(['0\n', SECRET]);
      expect(JSON.stringify(node.processes())).not.toContain('second line');
      cli.kill('SIGINT');
      expect((await cli.done).code, cli.output).toBe(1);
      expect(sleepers(node)).toEqual([]);
    },
  );

  test('that wants a password fails with the remedy', async () => {
    const node = await startNode({ sudo: 'password' });
    const project = createProject({ nodes: [node], manifest: { hooks: { migrate: [{ run: 'id', sudo: 'root' }] } } });
    const { code, output } = await runCli(project, ['deploy']);
    expect(output).toContain('ALL=(root) NOPASSWD');
    expect(code).toBe(1);
  });
});

test('a program that only a login shell finds: the hint, and both of its remedies', async () => {
  const node = await startNode();
  node.write({
    '.profile': 'echo Hello; PATH=~/tools:$PATH',
    'tools/builder': { content: '#!/bin/sh\n', mode: 0o755 },
  });
  const hooks = { update: [{ run: 'builder' }] };
  const project = createProject({ nodes: [node], manifest: { hooks } });
  expect((await runCli(project, ['deploy'])).output).toMatch(/path-prefix.*bash -l/);
  for (const remedy of [{ 'path-prefix': '~/tools' }, { shell: 'bash -l' }]) {
    project.configure({ hooks, ...remedy });
    await mustRunCli(project, ['deploy']);
  }
});

test('without rsync here or there, and with an mv that has no -T', async () => {
  const node = await startNode({ without: ['rsync'] });
  const other = await startNode();
  const mv = '#!/bin/sh\ncase $1 in -*T* | --?*) exit 64 ;; esac\necho "$@" >> ~/moved; exec /bin/mv "$@"\n';
  node.write({ '.bashrc': 'PATH=~/bsd:$PATH', 'bsd/mv': { content: mv, mode: 0o755 } });
  const project = createProject({ nodes: [node, other] });
  for (const [text, without] of [
    ['a', []],
    ['b', []],
    ['c', ['rsync']],
  ]) {
    project.write({ big: `${'x'.repeat(1_000_000)}${text}` });
    await mustRunCli(project, ['deploy'], { without });
    expect([node, other].map((each) => project.served(each, 'big').at(-1))).toEqual([text, text]);
  }
  expect(node.read('moved')).toContain('current');
});
