import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Facts, SAY } from '../../src/release/reply.js';
import { unwritableWarning, WEB_USER } from '../../src/release/web-user.js';
import { exec, isRoot, start, tempDir, writeTree } from '../support/index.js';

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
  // The script is shown only these processes, as other tests run web servers too. They are named httpd only there, or
  // the deploys of other tests would take them for their web server.
  const proc = tempDir('proc');
  const workers = [{}, { uid: 33, gid: 34 }].map((as) => start('sleep', ['600'], as));
  for (const { child } of workers) {
    writeTree(proc, { [`${child.pid}/comm`]: 'httpd\n' });
    symlinkSync(`/proc/${child.pid}/status`, `${proc}/${child.pid}/status`);
  }
  const output = await exec('sh', ['-ec', `${SAY.text}\n${WEB_USER.text}\nfind_web_users "$0"`, proc]);
  for (const worker of workers) worker.kill('SIGKILL');
  expect(output.split(/ *\n/)).toEqual(['web httpd 33 34', 'web-name 33 www-data', '']);
});
