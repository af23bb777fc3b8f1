import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { constants } from 'node:os';
import { type Duplex, PassThrough, type Readable } from 'node:stream';
import { messageOf, SlipwayError } from '../errors.js';
import type { Process, Transport, Tty } from './transport.js';

export function exitOf(child: ChildProcess): Promise<number> {
  return new Promise((resolve) => {
    child.once('exit', (status, signal) => resolve(status ?? 128 + (signal ? constants.signals[signal] : 0)));
  });
}

// Node discards what a child printed if nothing is reading when it exits.
function held(stream: Readable): Readable {
  const buffer = new PassThrough();
  stream.on('error', () => {}).on('close', () => buffer.end());
  stream.on('data', (chunk) => buffer.write(chunk) || stream.pause());
  return buffer.on('drain', () => stream.resume());
}

export function processOf(child: ChildProcessWithoutNullStreams): Process {
  const close = () => {
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    child.unref();
  };
  return { stdin: child.stdin, stdout: held(child.stdout), stderr: held(child.stderr), exit: exitOf(child), close };
}

/** This machine, for `local` tasks and local nodes. */
export class LocalTransport implements Transport {
  readonly #open = new Set<Pick<Process, 'close'>>();

  constructor(
    private readonly cwd: string,
    private readonly env: Readonly<Record<string, string>>,
  ) {}

  async exec(command: string): Promise<Process> {
    // Detached, it has a process group of its own, as a command under sshd has.
    const child = spawn('sh', ['-c', command], {
      cwd: this.cwd,
      env: this.env,
      detached: process.platform !== 'win32',
    });
    await once(child, 'spawn').catch((error) => {
      throw new SlipwayError(`Could not start sh on this machine: ${messageOf(error)}`, 'Put a POSIX sh on the PATH.');
    });
    const { close, ...streams } = processOf(child);
    const started: Process = {
      ...streams,
      close: () => {
        this.#open.delete(started);
        close();
      },
    };
    this.#open.add(started);
    return started;
  }

  terminal(command: string, { input, output }: Tty): Promise<number> {
    const child = spawn('sh', ['-c', command], { cwd: this.cwd, env: this.env, stdio: [input, output, output] });
    this.#open.add({ close: () => child.kill('SIGHUP') });
    return exitOf(child);
  }

  async dial(host: string, port: number): Promise<Duplex> {
    const socket = host.startsWith('/') ? connect(host) : connect(port, host);
    await once(socket, 'connect');
    return socket;
  }

  close(): void {
    for (const started of this.#open) started.close();
  }
}
