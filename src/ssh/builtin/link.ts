import type { Duplex } from 'node:stream';
import type { Client, ClientCallback, ClientChannel, ExecOptions } from 'ssh2';
import { ConnectionError } from '../../errors.js';
import { noTerminal } from '../../shell/terminal.js';
import type { Process, Tty } from '../../shell/transport.js';
import { Link, MUST_RUN_COMMANDS, SessionRefused, SILENT_PERIODS, silence } from '../link.js';
import { asSocket } from '../socket.js';
import { RemoteProcess } from './process.js';
import { attach, ptyFor } from './terminal.js';

const ADMINISTRATIVELY_PROHIBITED = 1;

/** The code with which a server refused to open a channel. */
function refusalCode(error: Error): number | undefined {
  return 'reason' in error && typeof error.reason === 'number' ? error.reason : undefined;
}

/** A connection that ssh2 holds. */
export class BuiltinLink extends Link {
  readonly #client: Client;
  readonly #socket: Duplex;

  constructor(client: Client, socket: Duplex, server: string, keepAlive: number) {
    super(server);
    this.#client = client;
    this.#socket = socket;
    this.onEnd(() => socket.destroy());
    client.on('error', (error) => this.lose(error.message));
    for (const event of ['end', 'close']) socket.prependListener(event, () => this.lose('the other side closed it'));
    if (keepAlive > 0) this.#watch(keepAlive);
  }

  async exec(command: string, onClose: () => void): Promise<Process> {
    return (await this.#start(command, {}, onClose)).process;
  }

  async terminal(command: string, tty: Tty): Promise<number> {
    const { process, channel } = await this.#start(command, { pty: ptyFor(tty) });
    return attach(tty, process, channel);
  }

  #start(
    command: string,
    options: ExecOptions,
    onClose = () => {},
  ): Promise<{ process: Process; channel: ClientChannel }> {
    return this.#request((resolve, reject) => {
      this.#client.exec(command, options, (error, channel) => {
        if (error) return reject(this.#notStarted(error));
        const process = new RemoteProcess(channel);
        const forget = this.onEnd((lost) => process.ended(lost));
        channel.once('close', () => {
          forget();
          process.ended(this.withoutStatus());
          onClose();
        });
        resolve({ process, channel });
      });
    });
  }

  dial(host: string, port: number): Promise<Duplex> {
    return this.#request((resolve, reject) => {
      const opened: ClientCallback = (error, channel) => {
        if (error) {
          const prohibited = refusalCode(error) === ADMINISTRATIVELY_PROHIBITED;
          return reject(this.notForwarded(host, port, prohibited, error.message.replace(/^.*failure: /, '')));
        }
        const socket = asSocket(channel, channel, () => {
          forget();
          channel.close();
        });
        channel.once('end', () => socket.push(null));
        const forget = this.onEnd((lost) => socket.on('error', () => {}).destroy(lost));
        resolve(socket);
      };
      if (host.startsWith('/')) this.#client.openssh_forwardOutStreamLocal(host, opened);
      else this.#client.forwardOut('127.0.0.1', 0, host, port, opened);
    });
  }

  override close(): void {
    if (!this.ended) this.#client.end();
    super.close();
  }

  #request<T>(send: (resolve: (value: T) => void, reject: (error: Error) => void) => void): Promise<T> {
    if (!this.#socket.writable || this.#socket.readableEnded) this.lose('the other side closed it');
    let forget = () => {};
    return new Promise<T>((resolve, reject) => {
      forget = this.onEnd(reject);
      try {
        if (!this.ended) send(resolve, reject);
      } catch {
        // ssh2 throws when it has seen the end of the socket before we have.
        this.lose('the other side closed it');
      }
    }).finally(() => forget());
  }

  #notStarted(error: Error): Error {
    if (refusalCode(error) !== undefined) return new SessionRefused(this.server);
    if (error.message.includes('pseudo-terminal')) return noTerminal();
    return new ConnectionError(`A command was refused by ${this.server}.`, MUST_RUN_COMMANDS);
  }

  /** Any byte counts as life: on a slow uplink the answer to a keep-alive waits behind the upload. */
  #watch(period: number): void {
    let silent = 0;
    this.#socket.on('data', () => {
      silent = 0;
    });
    const timer = setInterval(() => {
      if (++silent > SILENT_PERIODS) this.lose(silence(period));
    }, period);
    this.onEnd(() => clearInterval(timer));
  }
}
