import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { hasApt } from './apt.js';
import { cached } from './cache.js';
import { tempDir } from './clean-up.js';
import { exec } from './exec.js';
import { tool } from './tools.js';
import { writeTree } from './tree.js';

export const isRoot = process.getuid() === 0;
export const SYSTEM_PATH = ['/usr/local/bin', '/usr/bin', '/bin'];
const NOBODY = 65534;

/**
 * A throwaway user for a server to log in, known only to processes that have `env` (through nss_wrapper).
 * It has the uid of whoever runs the tests, or nobody's (or `uid`) in place of root's. The options are those of `startNode`.
 */
export async function createAccount(options = {}) {
  const { shell = '/bin/bash' } = options;
  const dir = tempDir('node');
  const home = join(dir, 'home');
  const owner = isRoot ? { uid: options.uid ?? NOBODY, gid: NOBODY } : { uid: process.getuid(), gid: process.getgid() };
  const password = options.password === true ? randomBytes(12).toString('hex') : options.password;
  writeTree(dir, { 'home/': '', 'tmp/': '' }, owner);
  const env = { HOME: home, TMPDIR: join(dir, 'tmp'), PATH: await searchPath(options), ...options.env };

  const wrapper = await tool('nss-wrapper').catch((error) => {
    // Without it, as on macOS, the server can only log in the person who runs it.
    if (hasApt || isRoot || options.shell || options.user || password) throw error;
  });
  if (!wrapper) return { dir, home, owner, env, user: userInfo().username };

  const { user = 'deploy' } = options;
  const hash = password ? await exec('perl', ['-e', 'print crypt($ARGV[0], q($6$slipway$))', password]) : '*';
  // Without root, sshd cannot give a terminal to the group tty. Where there is no such group, it does not try.
  const others = (file, id) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .filter((line) => line && ![user, 'tty'].includes(line.split(':')[0]) && Number(line.split(':')[2]) !== id)
      .join('\n');
  writeTree(dir, {
    'etc/passwd': `${user}:${hash}:${owner.uid}:${owner.gid}::${home}:${shell}\n${others('/etc/passwd', owner.uid)}\n`,
    'etc/group': `${user}:x:${owner.gid}:\n${others('/etc/group', owner.gid)}\n`,
  });
  Object.assign(env, {
    LD_PRELOAD: wrapper.file('usr/lib/*/libnss_wrapper.so'),
    NSS_WRAPPER_PASSWD: join(dir, 'etc/passwd'),
    NSS_WRAPPER_GROUP: join(dir, 'etc/group'),
  });
  return { dir, home, owner, env, user, password };
}

/** A PATH with `tools` before the machine's programs (or BusyBox's, or those in `path`), less the names in `without`. */
export async function searchPath({ tools = [], without = [], busybox = false, path } = {}) {
  const names = busybox || path || without.includes('rsync') ? tools : ['rsync', ...tools];
  const bins = await Promise.all(names.map(async (name) => (await tool(name)).bin));
  const dirs = [...bins, ...(path ?? (busybox ? [await busyboxApplets()] : SYSTEM_PATH))];
  if (!dirs.some((dir) => without.some((name) => existsSync(join(dir, name))))) return dirs.join(':');

  const links = join(tempDir('path'), 'bin');
  mkdirSync(links);
  const taken = new Set(without);
  for (const dir of dirs.filter(existsSync)) {
    for (const name of readdirSync(dir)) {
      if (!taken.has(name)) symlinkSync(join(dir, name), join(links, name));
      taken.add(name);
    }
  }
  return links;
}

/** A folder with a link for each of BusyBox's programs, `sh` among them. */
export async function busyboxApplets() {
  const program = (await tool('busybox')).file('bin/busybox');
  return cached('busybox-applets', program, async (draft) => {
    for (const name of (await exec(program, ['--list'])).trim().split('\n')) symlinkSync(program, join(draft, name));
  });
}
