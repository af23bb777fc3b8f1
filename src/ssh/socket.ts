import { spawn } from 'node:child_process';
import { connect } from 'node:net';
import { Duplex, type Readable, type Writable } from 'node:stream';
import { ConnectionError, messageOf } from '../errors.js';
import type { Strings } from '../manifest/model.js';
import { ForwardingRefused } from './link.js';
import { describe, type Hop } from './route.js';

/** A failure that another try may not meet. */
export class Unreachable extends ConnectionError {
  constructor(hop: Hop, cause: string, remedy?: string) {
    super(
      `Cannot connect to ${describe(hop)}: ${cause.replace(/\.$/, '')}.`,
      remedy ?? 'Check the address and the port, that sshd runs there, and that no firewall blocks this machine.',
    );
  }
}

export function unknownHost({ host }: Hop): ConnectionError {
  return new ConnectionError(`The host name ${host} was not found.`, 'Check its spelling, and its DNS record.');
}

export function turnedAway(hop: Hop): Unreachable {
  return new Unreachable(
    hop,
    'it answered "Not allowed at this time"',
    'sshd turns an address away after failed or abandoned logins (PerSourcePenalties), or when many are under way. Wait some minutes.',
  );
}

/** A jump host did not lead to the hop. */
export function viaJump(hop: Hop, error: unknown): ConnectionError {
  if (error instanceof ForwardingRefused) return new ConnectionError(error.message, error.remedy);
  return new Unreachable(hop, messageOf(error));
}

/** Two streams as one that behaves like a socket. `release` runs once, when it is destroyed. */
export function asSocket(input: Readable, output: Writable, release: () => void): Duplex {
  const socket = new Duplex({
    allowHalfOpen: false,
    read: () => input.resume(),
    write: (chunk, _, done) => output.write(chunk, () => done()),
    final: (done) => {
      output.end();
      done();
    },
    destroy: (error, done) => {
      release();
      input.resume();
      done(error);
    },
  });
  input.on('data', (chunk) => socket.destroyed || socket.push(chunk) || input.pause());
  // A write that is still waiting will never be taken, so the end of the input ends the whole.
  socket.once('end', () => socket.destroy());
  // The reading side tells how it ended.
  output.on('error', () => {});
  return socket;
}

/** A failure that comes before anyone listens is kept in `errored`. */
export function tcpSocket({ host, port }: Hop): Duplex {
  // Node's default gives each address of a host 250 ms, which is too little for a server on another continent.
  return connect({ host, port, autoSelectFamilyAttemptTimeout: 2000 })
    .setNoDelay(true)
    .on('error', () => {});
}

export function proxySocket(command: string, cwd: string, env: Strings): Duplex {
  // The command gets a process group of its own, so that Ctrl-C leaves the connection up for putting nodes back.
  const detached = process.platform !== 'win32';
  const child = spawn(command, { shell: true, cwd, env, detached });
  let closed = false;
  let complaint = '';
  const socket = asSocket(child.stdout, child.stdin, () => {
    try {
      if (child.pid && !closed) process.kill(detached ? -child.pid : child.pid, 'SIGHUP');
    } catch {
      // It has ended already.
    }
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    child.unref();
  });
  child.stderr.on('data', (chunk) => {
    complaint = (complaint + chunk).slice(-500);
  });
  child.on('error', (error) => socket.destroy(error));
  child.on('close', (status, signal) => {
    closed = true;
    if (status === 0) socket.push(null);
    else socket.destroy(new Error(`the proxy command ended with ${signal ?? `status ${status}`}. ${complaint}`.trim()));
  });
  return socket;
}
