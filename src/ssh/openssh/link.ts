import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { type Duplex, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConnectionError, SlipwayError } from '../../errors.js';
import type { Strings } from '../../manifest/model.js';
import { exitOf, processOf } from '../../shell/local.js';
import { quote } from '../../shell/quote.js';
import type { Process } from '../../shell/transport.js';
import type { Handshake } from '../handshake.js';
import { Link, SessionRefused, silence } from '../link.js';
import { describe } from '../route.js';
import { asSocket } from '../socket.js';
import type { Folder } from './folder.js';

/** Milliseconds between looks at the log of an ssh that is opening a channel. */
const LOOK_EVERY = 5;

/** The lines of ssh's log that are meant for people. */
export function complaints(log: string): string[] {
  return log.split('\n').filter((line) => line.trim() && !line.startsWith('debug'));
}

const endpoint = (host: string, port: number) => `[${host}]:${port}`;

/** A command that stops reading is judged by its exit status, so what is written after that is dropped. */
function forgiving(pipe: Writable): Writable {
  return new Writable({
    write: (chunk, _, done) => pipe.write(chunk, () => done()),
    destroy: (error, done) => {
      pipe.end();
      done(error);
    },
  });
}

/**
 * A connection that an ssh holds as a control master. Each channel is another ssh, which asks the master for it.
 * That one exits with 255 for a refusal, a lost link and a command's own 255 alike, so its log tells them apart.
 */
export class OpensshLink extends Link {
  readonly #folder: Folder;
  readonly #env: Strings;
  readonly #sessionOptions: string[];
  readonly #masterExit: Promise<void>;
  #channels = 0;

  constructor(master: ChildProcess, folder: Folder, { hop, settings, forward }: Handshake, env: Strings) {
    super(describe(hop));
    this.#folder = folder;
    this.#env = env;
    const variables = hop.config.texts('setenv').map((text) => JSON.stringify(text));
    this.#sessionOptions = [
      ...(forward ? ['-A'] : []),
      ...hop.config.texts('sendenv').map((pattern) => `-oSendEnv=${pattern}`),
      ...(variables.length > 0 ? [`-oSetEnv=${variables.join(' ')}`] : []),
    ];
    this.#masterExit = exitOf(master).then(() => {
      const last = complaints(folder.read('log')).at(-1) ?? 'ssh has ended';
      this.lose(last.includes('not responding') ? silence(settings.keepAlive) : last);
    });
    this.onEnd(() => {
      folder.remove();
      // Closing these is what makes master.sh end the master, and its channels end with it.
      for (const stream of master.stdio) stream?.destroy();
    });
  }

  async exec(command: string, onClose: () => void): Promise<Process> {
    const { child, opened, finished } = this.#channel(['-T', ...this.#sessionOptions], command);
    const process = processOf(child);
    let letGo = false;
    const exit = finished.then(async (log) => {
      const status = await process.exit;
      if (letGo) throw new SlipwayError('The process was let go of.');
      if (status !== 255 || log.includes('Received exit status')) return status;
      await this.#noticeEnd();
      throw this.withoutStatus();
    });
    exit.catch(() => {});
    const close = () => {
      letGo = child.kill();
      process.close();
    };
    if (!(await opened)) throw await this.#notOpened(finished, () => new SessionRefused(this.server)).finally(close);
    void finished.then(onClose);
    return { ...process, stdin: forgiving(child.stdin), exit, close };
  }

  async dial(host: string, port: number): Promise<Duplex> {
    const { child, opened, finished } = this.#channel(['-W', endpoint(host, port)]);
    const { stdin, stdout, close } = processOf(child);
    if (!(await opened)) throw await this.#notOpened(finished, () => this.tunnelRefusal(host, port)).finally(close);
    const socket = asSocket(stdout, stdin, () => {
      forget();
      child.kill();
      close();
    });
    stdout.once('end', () => socket.push(null));
    const forget = this.onEnd((lost) => socket.on('error', () => {}).destroy(lost));
    return socket;
  }

  /** A proxy command that leads through this connection. */
  tunnelCommand(host: string, port: number): string {
    return `exec ssh ${this.#arguments(['-q', '-W', endpoint(host, port)])
      .map(quote)
      .join(' ')}`;
  }

  /** Only the master hears why a server would not forward. */
  tunnelRefusal(host: string, port: number): SlipwayError | undefined {
    const [, kind, reason = ''] =
      [...this.#folder.read('log').matchAll(/open failed: ([^:\n]+):? ?(.*)/g)].at(-1) ?? [];
    return kind ? this.notForwarded(host, port, kind === 'administratively prohibited', reason) : undefined;
  }

  /** Without a master, ssh would connect by itself. The proxy command keeps it from that. */
  #arguments(options: string[]): string[] {
    return ['-F', '/dev/null', '-S', this.#folder.file('control'), '-oProxyCommand=false', ...options, 'node'];
  }

  #channel(options: string[], ...command: string[]) {
    if (this.ended) throw this.ended;
    const name = `log${++this.#channels}`;
    const logging = ['-E', this.#folder.file(name), '-oLogLevel=DEBUG2'];
    const child: ChildProcessWithoutNullStreams = spawn(
      'ssh',
      [...this.#arguments([...logging, ...options]), ...command],
      {
        env: this.#env,
        detached: true,
      },
    );
    child.stdin.on('error', () => {});
    let log: string | undefined;
    const finished = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(() => {
      log = this.#folder.read(name);
      this.#folder.remove(name);
      return log;
    });
    const isOpen = () => (log ?? this.#folder.read(name)).includes('master session id');
    const opened = (async () => {
      while (log === undefined && !isOpen()) await sleep(LOOK_EVERY);
      return isOpen();
    })();
    return { child, opened, finished };
  }

  async #notOpened(finished: Promise<string>, refusal: () => Error | undefined): Promise<Error> {
    const log = await finished;
    const refused = log.includes('refused by peer') && refusal();
    if (refused) return refused;
    await this.#noticeEnd();
    return this.ended ?? new ConnectionError(`ssh opened no channel to ${this.server}. ${complaints(log).join(' ')}`);
  }

  /** A channel can see the master go before we do. */
  async #noticeEnd(): Promise<void> {
    if (this.ended) return;
    const check = spawn('ssh', this.#arguments(['-O', 'check']), { env: this.#env, detached: true, stdio: 'ignore' });
    const status = await new Promise((resolve) => check.on('exit', resolve).on('error', () => resolve(0)));
    if (status === 0) return;
    await Promise.race([this.#masterExit, sleep(1000, undefined, { ref: false })]);
    this.lose('its control socket is gone');
  }
}
