import { chownSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  clientKey,
  createAccount,
  exec,
  freePort,
  isRoot,
  onCleanUp,
  start,
  tool,
  writeTree,
} from '../support/index.js';
import { descendants, killAll } from '../support/processes.js';

/** Like `startNode`, with Dropbear as the server. */
export async function startDropbear(options = {}) {
  const [account, key, dropbear, port] = await Promise.all([
    createAccount({ shell: '/bin/sh', ...options }),
    clientKey(),
    tool('dropbear'),
    freePort(),
  ]);
  const { dir, home, user, owner, env } = account;
  const hostKey = join(dir, 'host_key');
  const made = await exec(join(dropbear.bin, 'dropbearkey'), ['-t', 'ed25519', '-f', hostKey]);
  chownSync(hostKey, owner.uid, owner.gid);
  // Dropbear sets its own PATH, so the account's comes back through a forced command.
  const command = join(dir, 'enter');
  writeTree(dir, {
    enter: { content: `#!/bin/sh\nPATH=${env.PATH}\nexec sh -c "$SSH_ORIGINAL_COMMAND"\n`, mode: 0o755 },
  });
  writeTree(
    home,
    { '.ssh/authorized_keys': { content: `command="${command}" ${key.publicKey}\n`, mode: 0o600 } },
    owner,
  );

  const host = '127.0.0.1';
  const args = ['-F', '-E', '-e', '-r', hostKey, '-p', `${host}:${port}`, '-P', join(dir, 'tmp/pid')];
  const server = start(dropbear.path, args, { env, ...(isRoot && owner) });
  await server.waitForOutput('Not backgrounding');
  const processes = () => descendants(server.child.pid, `TMPDIR=${env.TMPDIR}`);
  onCleanUp(() => killAll(processes()));
  return {
    ...{ host, port, user, home, owner, key, processes },
    password: account.password,
    knownHosts: `[${host}]:${port} ${/ssh-ed25519 \S+/.exec(made)[0]}\n`,
    file: (...path) => resolve(home, ...path),
    read: (...path) => readFileSync(resolve(home, ...path), 'utf8'),
    write: (files) => writeTree(home, files, owner),
    log: () => server.stderr,
  };
}
