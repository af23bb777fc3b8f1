import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Home } from '../../src/ssh/home.js';
import { routeTo } from '../../src/ssh/route.js';
import { exec, tempDir, writeTree } from '../support/index.js';
import { openSsh } from './client.js';

function homeWith(files) {
  const dir = tempDir('home');
  writeTree(dir, files(dir));
  return { dir, route: (host, settings = {}) => routeTo(host, settings, new Home({ HOME: dir })) };
}

const CONFIG = (dir) => ({
  '.ssh/config': `# Everything at once
Include ${dir}/.ssh/conf.d/*.conf ${dir}/missing
Host web? !web9
  HostName %h.example.com
  user=www # the web server's
Host db "db main"\r
  Port = 2200\r
  Include ${dir}/.ssh/db
  IdentityFile "/keys/with space"
Match host *.example.com !user root
  Port 2022
Match originalhost web9,cache localuser *
  User nine
Host *
  User fallback
  IdentityFile /keys/last
`,
  '.ssh/conf.d/b.conf': 'Host first\n Port 2\n HostName b.example.org',
  '.ssh/conf.d/a.conf': 'Host first\n Port 1',
  '.ssh/db': 'HostName 10.0.0.5\nHost nothing\n Port 9',
});

test.each(['web1', 'web9', 'web10', 'web', 'db', 'first', 'cache', 'nothing'])(
  '%s resolves as in ssh -G',
  async (host) => {
    const { dir, route } = homeWith(CONFIG);
    const printed = await exec(await openSsh('ssh'), ['-G', '-F', `${dir}/.ssh/config`, host]);
    const values = (keyword) => [...printed.matchAll(new RegExp(`^${keyword} (.*)`, 'gm'))].map((found) => found[1]);
    expect(route(host)).toMatchObject({
      host: values('hostname')[0],
      port: Number(values('port')[0]),
      user: values('user')[0],
      identityFiles: values('identityfile'),
    });
  },
);

test('the manifest wins, and a relative Include starts in ~/.ssh', () => {
  const { route } = homeWith(() => ({
    '.ssh/config': 'Include more',
    '.ssh/more': 'Host web\nUser a\nPort 1\nProxyJump gate',
  }));
  expect(route('web')).toMatchObject({ user: 'a', port: 1, via: { host: 'gate' } });
  expect(route('web', { user: 'b', port: 2, jump: [] })).toMatchObject({ user: 'b', port: 2, via: undefined });
  expect(route('web', { proxyCommand: 'nc %h %p 100%%' })).toMatchObject({
    via: undefined,
    proxyCommand: 'nc web 1 100%',
  });
});

test('Match exec runs nothing, and its block is left out', () => {
  const { dir, route } = homeWith((dir) => ({ '.ssh/config': `Match host web exec "touch ${dir}/ran"\n Port 1` }));
  expect(route('web')).toMatchObject({ port: 22, undecided: true });
  expect(route('db').undecided).toBe(false);
  expect(existsSync(`${dir}/ran`)).toBe(false);
});

test.each([
  ['gate', { host: 'gate', port: 22, user: 'deploy' }],
  ['me@corp@gate:2200', { host: 'gate', port: 2200, user: 'me@corp' }],
  ['ssh://me@[2001:db8::1]:2200', { host: '2001:db8::1', port: 2200, user: 'me' }],
  ['2001:db8::1', { host: '2001:db8::1', port: 22 }],
])('the jump host %s', (jump, via) => {
  expect(homeWith(() => ({})).route('web', { user: 'deploy', jump: [jump] }).via).toMatchObject(via);
});

test('loops, bad ports, and a host name that a shell would act on are refused', () => {
  const route =
    (config, ...args) =>
    () =>
      homeWith(() => ({ '.ssh/config': config })).route(...args);
  expect(route('Include config', 'web')).toThrow('includes itself');
  expect(route('ProxyJump gate', 'web')).toThrow('form a loop');
  expect(route('Port ssh', 'web')).toThrow('is not a number');
  expect(route('ProxyCommand nc %h %p', 'web;id')).toThrow('cannot stand for %h');
});
