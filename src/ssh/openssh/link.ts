import { type ChildProcess, spawn } from 'node:child_process';
import { type Duplex, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConnectionError, SlipwayError } from '../../errors.js';
import type { Strings } from '../../manifest/model.js';
import { exitOf, processOf } from '../../shell/local.js';
import { quote } from '../../shell/quote.js';
import type { Process, Tty } from '../../shell/transport.js';
import type { Handshake } from '../handshake.js';
import { Link, SessionRefused, silence } from '../link.js';
import { describe } from '../route.js';
import { asSocket } from '../socket.js';
import type { Folder } from './folder.js';

/** Milliseconds between looks at the log of an ssh that is opening a channel. */
const LOOK_EVERY = 5;

/** ssh wants a host name even when it uses a master's connection. */
const NODE = 'node';

/** These options make a channel's ssh log its talk with the master, and print nothing. */
const LOG_CHANNEL = ['-oLogLevel=QUIET', '-oLogVerbose=mux.c:*'];

interface Ending {
  readonly status: number;
  readonly log: string;
}

interface Channel<Child = ChildProcess> {
  readonly child: Child;
  /** The name of the channel's log file. */
  readonly name: string;
  readonly finished: Promise<Ending>;
}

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
      // Closing its streams is what makes master.sh end the master, and its channels end with it.
      for (const stream of master.stdio) stream?.destroy();
    });
  }

  async exec(command: string, onClose: () => void): Promise<Process> {
    const channel = this.#channel(['-T', ...this.#sessionOptions, NODE, command], this.#piped);
    const process = processOf(channel.child);
    let letGo = false;
    const close = () => {
      letGo = channel.child.kill();
      process.close();
    };
    await this.#opened(channel, () => new SessionRefused(this.server), close);
    const exit = channel.finished.then((end) =>
      letGo ? Promise.reject(new SlipwayError('The process was let go of.')) : this.#status(end),
    );
    exit.catch(() => {});
    void channel.finished.then(onClose);
    return { ...process, stdin: forgiving(process.stdin), exit, close };
  }

  async terminal(command: string, { input, output }: Tty): Promise<number> {
    const channel = this.#channel(['-tt', '-e', 'none', ...this.#sessionOptions, NODE, command], (args) =>
      spawn('ssh', args, { env: this.#env, stdio: [input, output, output] }),
    );
    await this.#opened(channel, () => new SessionRefused(this.server));
    return this.#status(await channel.finished);
  }

  async dial(host: string, port: number): Promise<Duplex> {
    // -W takes the path of a socket only from OpenSSH 9.4 on.
    if (host.startsWith('/')) throw this.notForwarded(host, port, true, '');
    const channel = this.#channel(['-W', endpoint(host, port), NODE], this.#piped);
    const { stdin, stdout, close } = processOf(channel.child);
    await this.#opened(channel, () => this.tunnelRefusal(host, port), close);
    const socket = asSocket(stdout, stdin, () => {
      forget();
      channel.child.kill();
      close();
    });
    stdout.once('end', () => socket.push(null));
    const forget = this.onEnd((lost) => socket.on('error', () => {}).destroy(lost));
    return socket;
  }

  /** A proxy command that leads through this connection. */
  tunnelCommand(host: string, port: number): string {
    return `exec ssh ${this.#arguments(['-q', '-W', endpoint(host, port), NODE])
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
  #arguments(words: string[]): string[] {
    return ['-F', '/dev/null', '-S', this.#folder.file('control'), '-oProxyCommand=false', ...words];
  }

  /** Starts ssh in a process group of its own, like the master, so that Ctrl-C does not reach it. */
  readonly #piped = (args: string[]) => spawn('ssh', args, { env: this.#env, detached: true });

  #channel<Child extends ChildProcess>(words: string[], start: (args: string[]) => Child): Channel<Child> {
    if (this.ended) throw this.ended;
    const name = `log${++this.#channels}`;
    const child = start(this.#arguments(['-E', this.#folder.file(name), ...LOG_CHANNEL, ...words]));
    child.stdin?.on('error', () => {});
    const failed = new Promise<number>((resolve) => child.on('error', () => resolve(255)));
    const finished = Promise.race([exitOf(child), failed]).then((status) => {
      const log = this.#folder.read(name);
      this.#folder.remove(name);
      return { status, log };
    });
    return { child, name, finished };
  }

  async #opened({ name, finished }: Channel, refusal: () => Error | undefined, close = () => {}): Promise<void> {
    let end: Ending | undefined;
    void finished.then((ending) => {
      end = ending;
    });
    while (!(end?.log ?? this.#folder.read(name)).includes('master session id')) {
      if (end) {
        close();
        const refused = end.log.includes('refused by peer') && refusal();
        if (refused) throw refused;
        await this.#noticeEnd();
        throw (
          this.ended ?? new ConnectionError(`ssh opened no channel to ${this.server}. ${complaints(end.log).join(' ')}`)
        );
      }
      await sleep(LOOK_EVERY);
    }
  }

  async #status({ status, log }: Ending): Promise<number> {
    if (status !== 255 || log.includes('Received exit status')) return status;
    await this.#noticeEnd();
    throw this.withoutStatus();
  }

  /** A channel can see the master go before we do. */
  async #noticeEnd(): Promise<void> {
    if (this.ended) return;
    const check = spawn('ssh', this.#arguments(['-O', 'check', NODE]), {
      env: this.#env,
      detached: true,
      stdio: 'ignore',
    });
    const status = await new Promise((resolve) => check.on('exit', resolve).on('error', () => resolve(0)));
    if (status === 0) return;
    await Promise.race([this.#masterExit, sleep(1000, undefined, { ref: false })]);
    this.lose('its control socket is gone');
  }
}
