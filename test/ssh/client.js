import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { explain } from '../../src/errors.js';
import { Reporter } from '../../src/report/reporter.js';
import { sshConnector } from '../../src/ssh/connect.js';
import { exec, onCleanUp, start, tempDir, tool, waitFor, writeTree } from '../support/index.js';
import { SSH_CLIENT } from '../support/keys.js';

export const isOpenssh = SSH_CLIENT === 'openssh';

/** For what each client puts in words of its own. */
export const byClient = (builtin, openssh) => (isOpenssh ? openssh : builtin);

const SETTINGS = {
  client: SSH_CLIENT,
  hostKeyCheck: 'strict',
  forwardAgent: false,
  connectTimeout: 60_000,
  keepAlive: 15_000,
  retries: 0,
};

/** One run's SSH client, with a home folder of its own that holds `files`. */
export function createClient({ files = {}, environment, ...credentials } = {}) {
  const home = tempDir('home');
  // With a configuration of its own, ssh reads none of the real account's.
  writeTree(home, { '.ssh/config': '', ...files });
  const events = [];
  const reporter = new Reporter([{ write: (event) => events.push(event) }]);
  const options = {
    credentials,
    environment: { HOME: home, PATH: process.env.PATH, ...environment },
    workspace: home,
    reporter,
  };
  const connector = sshConnector(options);

  async function connect({ host, port, user }, settings = {}, signal = new AbortController().signal) {
    const transport = await connector({ name: 'web', host, ssh: { ...SETTINGS, port, user, ...settings } }, signal);
    onCleanUp(() => transport.close());
    return transport;
  }
  return {
    ...{ home, events, options, connect },
    /** Connects, and resolves to what a command printed. */
    async ask(node, settings, command = 'echo in') {
      const transport = await connect(node, settings);
      return run(transport, command).finally(() => transport.close());
    },
    /** Resolves to the error that connecting must end in, as a user reads it. */
    refusal: (node, settings) =>
      connect(node, settings).then(() => Promise.reject(new Error('It connected.')), explain),
  };
}

/** A client that has the key and the host keys of these nodes. */
export function clientFor(nodes, more) {
  const all = [nodes].flat();
  return createClient({ key: all[0].key.privateKey, knownHosts: all.map((node) => node.knownHosts).join(''), ...more });
}

export async function run(transport, command) {
  const process = await transport.exec(command);
  process.stdin.end();
  const [stdout, stderr, status] = await Promise.all([text(process.stdout), text(process.stderr), process.exit]);
  if (status !== 0) throw new Error(`${command} exited with ${status}: ${stderr}`);
  return stdout.trim();
}

export async function openSsh(program) {
  return join((await tool('ssh')).bin, program);
}

/** A real ssh-agent that holds these keys. Resolves to its socket. */
export async function startAgent(keys) {
  const socket = join(tempDir('agent'), 'socket');
  const agent = start(await openSsh('ssh-agent'), ['-D', '-a', socket]);
  await agent.waitForOutput('Agent pid');
  const env = { SSH_AUTH_SOCK: socket };
  await waitFor(
    async () =>
      (await exec(
        await openSsh('ssh-add'),
        keys.map((key) => key.file),
        { env },
      )) !== undefined,
  );
  return socket;
}

export const logins = (node) => node.log().match(/Accepted \S+ for/g)?.length ?? 0;

export const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');
