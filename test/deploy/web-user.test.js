import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Facts, SAY } from '../../src/release/survey.js';
import { unwritableWarning, WEB_USER } from '../../src/release/web-user.js';
import { exec, isRoot, start, tempDir } from '../support/index.js';

const warningFor = (listing, ...users) =>
  unwritableWarning(
    new Facts(['access storage', `access-listing ${listing}`, ...users.map((user) => `web ${user}`)].join('\n')),
  );

test.each([
  ['drwxrwxr-x 2 1000 1000', ['nginx 33 33'], true],
  ['drwxrwxr-x 2 1000 1000', ['nginx 33 33', 'php-fpm8.2 1000 1000'], false],
  ['drwxrwxr-x 2 1000 1000', ['nginx 1000 1000', 'php-fpm8.2 33 33'], true],
  ['drwxrwxr-x 2 1000 1000', ['php-fpm 33 33', 'php-fpm 1000 1000'], false],
  ['drwxrwxr-x 2 1000 1000', ['apache2 33 33 4 1000'], false],
  ['drwxrwsr-x 2 1000 33', ['httpd 33 33'], false],
  ['drwxrwxrwx 2 1000 1000', ['nginx 33 33'], false],
  ['drwxrwxr-x+ 2 1000 1000', ['nginx 33 33'], false],
  ['drwxrwxr-x 2 1000 1000', [], false],
])('%s and %j: a warning is %s', (listing, users, warns) => {
  expect(warningFor(listing, ...users) !== undefined).toBe(warns);
});

test.skipIf(!isRoot)("the web user is read from its processes, and root's do not count", async () => {
  // Only these processes are shown to the script, as other tests run web servers too.
  const proc = tempDir('proc');
  symlinkSync('/bin/sh', `${proc}/httpd`);
  const workers = [{}, { uid: 33, gid: 34 }].map((as) =>
    start(`${proc}/httpd`, ['-c', 'while :; do sleep 0.1; done'], as),
  );
  for (const { child } of workers) symlinkSync(`/proc/${child.pid}`, `${proc}/${child.pid}`);
  const output = await exec('sh', ['-ec', `${SAY.text}\n${WEB_USER.text}\nfind_web_users "$0"`, proc]);
  for (const worker of workers) worker.kill('SIGKILL');
  expect(output.split(/ *\n/)).toEqual(['web httpd 33 34', 'web-name 33 www-data', '']);
});
