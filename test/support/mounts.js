import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { isRoot } from './account.js';
import { quote } from './exec.js';
import { tool } from './tools.js';
import { writeTree } from './tree.js';

const UNSHARE = ['unshare', '--mount', ...(isRoot ? [] : ['--map-current-user', '--keep-caps'])];

/** Whether a node can have `disk`: that takes a private mount namespace. */
export const canMount =
  spawnSync(UNSHARE[0], [...UNSHARE.slice(1), 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

/** Whether a node can have `sudo`: that takes root as well. */
export const canSudo = isRoot && canMount;

/** The words to put before a server's command so that it runs as `account`, with mounts that only it sees. */
export async function privateMounts(account, { sudo, disk }) {
  if (sudo ? !canSudo : !canMount) throw new Error(`Skip this test unless ${sudo ? 'canSudo' : 'canMount'}.`);
  const { uid, gid } = account.owner;
  const mounts = [];
  if (disk) mounts.push(`mount -t tmpfs -o size=${disk},mode=755,uid=${uid},gid=${gid} none ${quote(account.home)}`);
  if (sudo) mounts.push(...(await sudoMounts(account, sudo)));
  const drop = isRoot ? `--reuid ${uid} --regid ${gid} --clear-groups` : '--inh-caps -all --ambient-caps -all';
  return [...UNSHARE, 'sh', '-ec', `${mounts.join('\n')}\nexec setpriv ${drop} "$@"`, 'sh'];
}

/** Lays sudo, the account and its rule over /usr and /etc. The set-uid copy lives in memory, inside the namespace. */
async function sudoMounts({ dir, user, env }, sudo) {
  const rule = { true: 'ALL=(ALL:ALL) NOPASSWD: ALL', password: 'ALL=(ALL:ALL) ALL' }[sudo] ?? sudo;
  const defaults = `Defaults env_reset, !lecture, !fqdn, !syslog, secure_path="${env.PATH}:/usr/sbin:/sbin"`;
  writeTree(dir, {
    'layer/': '',
    'etc/sudoers': { content: `${defaults}\nroot ALL=(ALL:ALL) ALL\n${user} ${rule}\n`, mode: 0o440 },
    'etc/pam.d/sudo':
      'auth required pam_unix.so nodelay\naccount required pam_permit.so\nsession required pam_permit.so\n',
  });
  const { root, file } = await tool('sudo');
  const layer = quote(join(dir, 'layer'));
  return [
    `mount -t tmpfs -o mode=755 none ${layer}`,
    `mkdir ${layer}/bin`,
    `install -m 4755 ${quote(file('usr/bin/sudo'))} ${layer}/bin/sudo`,
    `mount -t overlay -o lowerdir=${layer}:${root === '/' ? '' : `${quote(root)}/usr:`}/usr none /usr`,
    `mount -t overlay -o lowerdir=${quote(dir)}/etc:/etc none /etc`,
    'mount -t tmpfs -o mode=755 none /run',
  ];
}
