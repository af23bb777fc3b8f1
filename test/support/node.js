import { appendFileSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createAccount, isRoot } from './account.js';
import { onCleanUp } from './clean-up.js';
import { start } from './exec.js';
import { clientKey, makeKey } from './keys.js';
import { privateMounts } from './mounts.js';
import { freePort } from './ports.js';
import { descendants, killAll } from './processes.js';
import { writeSshdConfig } from './sshd-config.js';
import { tool } from './tools.js';
import { writeTree } from './tree.js';
import { waitFor } from './wait-for.js';

/**
 * A real OpenSSH server on loopback that logs in one unprivileged user, whose home is thrown away with it.
 *
 * config               sshd_config lines, which win over the defaults
 * host                 `127.0.0.1`, `::1` or another loopback address
 * hostKeys             key types, `['ed25519']` by default
 * user, shell          the login name (`deploy`) and the path of its shell (`/bin/bash`)
 * password             text, or true for a random one: allows password login besides the key
 * keyboardInteractive  asks for that password through PAM instead
 * tools                names from tool-list.js to put on its PATH, which has rsync and the machine's programs
 * without              programs to take off its PATH, such as `['rsync']`
 * busybox, path        BusyBox alone, or these folders, in place of rsync and the machine's programs
 * env                  more variables for its sessions
 * sudo                 real sudo: true, `'password'`, or a rule such as `ALL=(root) NOPASSWD: /bin/true`; needs `canSudo`
 * disk                 the size of its home, such as `8m`; needs `canMount`; look at it through `node.file()`
 */
export async function startNode(options = {}) {
  const { host = '127.0.0.1', hostKeys: types = ['ed25519'], keyboardInteractive } = options;
  const [account, key, hostKeys, sshd] = await Promise.all([
    createAccount({ ...options, password: options.password ?? keyboardInteractive }),
    clientKey(),
    Promise.all(types.map((type) => makeKey({ type }))),
    tool('sshd'),
  ]);
  const { dir, home, user, owner } = account;
  const { file: config, env } = await writeSshdConfig(account, { ...options, host, hostKeys, key });
  const prefix = options.sudo || options.disk ? await privateMounts(account, options) : [];
  const asUser = isRoot ? owner : {};

  const port = await freePort(host);
  let server;
  const processes = (skip) => descendants(server.child.pid, `TMPDIR=${account.env.TMPDIR}`, skip);
  const hasEnded = () => server.child.exitCode !== null || server.child.signalCode !== null;
  async function listen() {
    const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    const [program, ...args] = [...prefix, 'env', '-i', ...variables, sshd.path, '-D', '-e', '-f', config, '-p', port];
    server = start(program, args.map(String), { cwd: dir, ...(prefix.length > 0 ? {} : asUser) });
    await server.waitForOutput('Server listening on');
    onCleanUp(() => stop());
  }
  async function stop() {
    if (hasEnded()) return;
    const sessions = processes();
    server.kill('SIGKILL');
    killAll(sessions);
    // A process may have started another since the list was made, and the port is free only once sshd is gone.
    const gone = () => {
      const left = processes();
      killAll(left);
      return left.length === 0 && hasEnded();
    };
    await waitFor(gone, { what: () => `the node to stop: ${JSON.stringify(processes())}` });
  }
  await listen();

  const knownHosts = hostKeys.map(({ publicKey }) => `[${host}]:${port} ${publicKey}\n`).join('');
  const file = (...path) => (options.disk ? `/proc/${server.child.pid}/root` : '') + resolve(home, ...path);
  const node = {
    ...{ host, port, user, home, owner, key, hostKeys, knownHosts },
    password: account.password,
    /** As a manifest names it. */
    address: `${user}@${host.includes(':') ? `[${host}]` : host}:${port}`,
    /** Where this process finds a path of the node, given from its home or in full. */
    file,
    read: (...path) => readFileSync(file(...path), 'utf8'),
    /** Like `writeTree`, in its home and as its user. */
    write: (files) => writeTree(file(), files, owner),
    /** Runs a script through a real ssh login, and resolves to `{ code, stdout, stderr, output }`. */
    run: async (script) => start((await tool('ssh')).path, [...node.sshOptions, host, 'sh'], { input: script }).done,
    /** Arguments that make `ssh` log in here and read nothing from ~/.ssh. */
    sshOptions: ['-F', '/dev/null', '-i', key.file, '-l', user, '-p', String(port)].concat(
      ['BatchMode=yes', 'IdentitiesOnly=yes', `UserKnownHostsFile=${dir}/known_hosts`].map((option) => `-o${option}`),
    ),
    /** Accepts one more public key, or any other authorized_keys line. */
    authorize: (line) => appendFileSync(join(dir, 'authorized_keys'), `${line}\n`),
    /** What sshd has logged since it last started. */
    log: () => server.stderr,
    /** What runs on it now, as `{ pid, command }`. */
    processes,
    /** Ends the server and all that it started, and resolves once they are gone. The files stay. */
    stop,
    /** Comes back after `stop`, on the same port. */
    start: listen,
  };
  writeTree(dir, { known_hosts: knownHosts });
  return node;
}

export function startNodes(count, options) {
  return Promise.all(Array.from({ length: count }, () => startNode(options)));
}
