import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  canSudo,
  createProject,
  freePort,
  mustRunCli,
  onCleanUp,
  runCli,
  start,
  startNode,
  tempDir,
  tool,
  waitFor,
  writeTree,
} from '../support/index.js';
import { nodeForNodes } from './support/javascript.js';
import { installPhp, startPhpSite } from './support/php.js';
import { standIn, takeCalls } from './support/stand-in.js';

// The machine's own services are none of a test's business.
const without = ['systemctl'];

describe('PHP behind nginx and PHP-FPM, with opcache', () => {
  const page = (version) => ({ 'index.php': `<?php echo '${version} ', opcache_get_status() ? 'cached' : 'plain';` });

  async function site(scriptRoot) {
    const [node, bin] = await Promise.all([startNode({ without }), installPhp()]);
    const project = createProject({ nodes: [node], files: page('one') });
    const served = await startPhpSite(node, bin, project.path(node, 'current'), scriptRoot);
    const after = async (command, files = {}) => {
      project.write(files);
      await mustRunCli(project, [command]);
      return served.get();
    };
    return { ...served, project, after };
  }

  test('serves old code until a reload, which follows every switch, back or forth', async () => {
    const { project, after, service, url, get } = await site();
    expect(await after('deploy')).toBe('one cached');
    expect(await after('deploy', page('two'))).toBe('one cached');

    const verify = [{ http: { url, from: 'node', matches: '^(one|two|three) ' } }];
    project.configure({ hooks: { 'switch.after': [{ service }], verify } });
    expect(await after('deploy', page('three'))).toBe('three cached');
    expect(await after('rollback')).toBe('two cached');

    project.write(page('broken'));
    expect((await runCli(project, ['deploy'])).code).toBe(1);
    expect(await get()).toBe('two cached');
  });

  test('needs no reload with $realpath_root', async () => {
    const { after } = await site('$realpath_root');
    const pages = [await after('deploy'), await after('deploy', page('two')), await after('rollback')];
    expect(pages).toEqual(['one cached', 'two cached', 'one cached']);
  });
});

test('a Node service under Supervisor follows a deploy and a rollback', async () => {
  const [node, port, supervisor] = await Promise.all([
    startNode({ without, tools: ['supervisor'] }),
    freePort(),
    tool('supervisor'),
  ]);
  const server = (version) => ({
    'server.cjs': `require('http').createServer((_, r) => r.end('${version}')).listen(${port}, '127.0.0.1')`,
  });
  const project = createProject({ nodes: [node], files: server('one') });
  const dir = tempDir('supervisor');
  const config = `${dir}/run/supervisord.conf`;
  const settings = `[supervisord]\nnodaemon=true\nchildlogdir=%(here)s\n[unix_http_server]\nfile=%(here)s/sock
[supervisorctl]\nserverurl=unix://%(here)s/sock
[rpcinterface:supervisor]\nsupervisor.rpcinterface_factory=supervisor.rpcinterface:make_main_rpcinterface
[program:shop]\ncommand=${await nodeForNodes()} server.cjs\ndirectory=${project.path(node, 'current')}\nautostart=false\nstartsecs=0\n`;
  writeTree(dir, { 'run/supervisord.conf': settings }, node.owner);
  const daemon = start(supervisor.path, ['-c', config], { ...node.owner, cwd: `${dir}/run`, env: {} });
  onCleanUp(() => daemon.kill() && daemon.done);
  await daemon.waitForOutput('supervisord started');

  const url = `http://127.0.0.1:${port}`;
  const restarting = (service) => ({
    hooks: {
      'switch.after': [{ service, 'supervisor-config': config }],
      verify: [{ http: { url, from: 'node' }, retries: 600, 'retry-delay': '100ms' }],
    },
  });
  const after = async (command) => {
    await mustRunCli(project, [command]);
    return waitFor(async () => (await fetch(url)).text());
  };
  project.configure(restarting('shop'));
  expect(await after('deploy')).toBe('one');
  project.write(server('two'));
  expect(await after('deploy')).toBe('two');
  expect(await after('rollback')).toBe('one');

  project.configure(restarting('shpo'));
  const { code, output } = await runCli(project, ['deploy']);
  expect(code).not.toBe(0);
  expect(output).toContain('no such process');
});

test('finds the names that a node uses, given a stand-in for systemctl', async () => {
  const node = await startNode({ without });
  const units = 'httpd|nginx|varnish|php8.3-fpm';
  node.write({
    'bin/systemctl': standIn(
      `if [ $1 = show ]; then case $4 in ${units}) echo LoadState=loaded;; *) echo LoadState=not-found;; esac; fi`,
    ),
    'bin/php8.3': { content: '#!/bin/sh\nprintf 8.3', mode: 0o755 },
  });
  const tasks = [
    { service: ['apache', 'apache2', 'php-fpm', 'nginx'] },
    { service: 'varnish', verb: 'restart' },
    { service: 'absent', via: 'systemd' },
  ];
  const manifest = { 'path-prefix': node.file('bin'), vars: { php: 'php8.3' }, hooks: { finalize: tasks } };
  const { code, output } = await runCli(createProject({ nodes: [node], manifest }), ['deploy']);
  expect((await takeCalls(node)).filter((call) => !call.includes(' show '))).toEqual(
    ['reload httpd', 'reload httpd', 'reload php8.3-fpm', 'reload nginx', 'restart varnish'].map(
      (words) => `systemctl ${words}`,
    ),
  );
  expect(code).toBe(1);
  expect(output).toContain('Found no systemd unit for the service absent.');
});

describe.skipIf(!canSudo)('with real sudo', () => {
  async function deploy(sudo, verb) {
    const dir = tempDir('init');
    const service = `${dir}/shop`;
    writeTree(dir, { shop: { content: '#!/bin/sh\necho "$1 as $(id -u)"\n', mode: 0o755 } });
    const node = await startNode({ sudo: sudo.replace('SCRIPT', service) });
    const hooks = { finalize: ['reload', verb].map((verb) => ({ service, verb, via: 'init', sudo: 'root' })) };
    return { service, ...(await runCli(createProject({ nodes: [node], manifest: { hooks } }), ['deploy'])) };
  }

  test('a rule for the one command is enough, and the remedy for another is its rule', async () => {
    const { code, output, service } = await deploy('ALL=(root) NOPASSWD: SCRIPT reload', 'restart');
    expect(output).toContain('reload as 0');
    expect(code).toBe(1);
    expect(output).toContain(`Add this with visudo: deploy ALL=(root) NOPASSWD: ${service} restart`);
  });

  test('a password is never waited for', async () => {
    const { code, output } = await deploy('password', 'reload');
    expect(code).toBe(1);
    expect(output).toContain('sudo does not allow shop reload without a password.');
  });
});

test('via: signal signals the process in a pid file, and refuses what is no single process', async () => {
  const node = await startNode({ without });
  const daemon = `for s in HUP USR2; do trap "echo $s >> signals" $s; done; echo $$ > app.pid; while :; do sleep 0.1; done`;
  const running = start('sh', ['-c', daemon], { ...node.owner, cwd: node.file('.') });
  onCleanUp(() => running.kill() && running.done);
  await waitFor(() => existsSync(node.file('app.pid')));
  node.write({ 'group.pid': '0\n' });
  const finalize = [
    { service: '~/app.pid', via: 'signal' },
    { service: '../app.pid', signal: 'SIGUSR2' },
    { service: '~/group.pid', via: 'signal', 'continue-on-error': true },
    { service: '~/absent.pid', via: 'signal' },
  ];
  const project = createProject({ nodes: [node], manifest: { hooks: { finalize } } });
  const { code, output } = await runCli(project, ['deploy']);
  expect([code, output.match(/Found no process id/g).length], output).toEqual([1, 2]);
  await waitFor(() => existsSync(node.file('signals')) && node.read('signals') === 'HUP\nUSR2\n');

  project.configure({ hooks: { finalize: [{ service: 'app.pid', via: 'signal', verb: 'restart' }] } });
  expect((await runCli(project, ['validate'])).output).toContain('No signal means "restart"');
});

test('graceful, and user units, given stand-ins for their managers', async () => {
  const node = await startNode({ without });
  node.write({
    'bin/systemctl': standIn('[ "$1" != --user ] || [ -n "$XDG_RUNTIME_DIR" ] && echo LoadState=loaded'),
    'bin/supervisorctl': standIn(),
    'bin/knows': standIn('case $1 in reload|graceful) ;; esac'),
    'bin/plain': standIn(),
  });
  const finalize = [
    { service: 'shop', via: 'systemd-user', verb: 'restart' },
    ...['systemd', 'supervisor'].map((via) => ({ service: 'shop', via, verb: 'graceful' })),
    { service: ['knows', 'plain'].map((name) => node.file(`bin/${name}`)), verb: 'graceful' },
  ];
  const manifest = { 'path-prefix': node.file('bin'), hooks: { finalize } };
  await mustRunCli(createProject({ nodes: [node], manifest }), ['deploy']);
  expect((await takeCalls(node)).filter((call) => !call.includes(' show '))).toEqual([
    'systemctl --user restart shop',
    'systemctl reload shop',
    'supervisorctl signal HUP shop',
    'knows graceful',
    'plain reload',
  ]);
});

test('a program that pm2 ties to one release fails the deploy, and after the remedy follows every switch', async () => {
  const [node, port] = await Promise.all([startNode({ without, tools: ['pm2'] }), freePort()]);
  onCleanUp(() => node.run('pm2 kill'));
  const server = (version) => ({
    'server.cjs': `require('http').createServer((_, r) => r.end('${version}')).listen(${port}, '127.0.0.1')`,
  });
  const served = () => waitFor(async () => (await fetch(`http://127.0.0.1:${port}`)).text());
  const stock = { 'switch.after': [{ run: 'pm2 start server.cjs --name shop' }] };
  const project = createProject({ nodes: [node], files: server('one'), manifest: { hooks: stock } });
  await mustRunCli(project, ['deploy']);

  project.write(server('two'));
  project.configure({ hooks: { 'switch.after': [{ service: 'shop', via: 'pm2' }] } });
  const { code, output } = await runCli(project, ['deploy']);
  expect([code, await served()], output).toEqual([1, 'one']);
  await node.run(/pm2 delete .*/.exec(output)[0]);
  await mustRunCli(project, ['deploy']);
  expect(await served()).toBe('two');
  await mustRunCli(project, ['rollback']);
  expect(await served()).toBe('one');
});
