import type { Duplex } from 'node:stream';
import type { Client } from 'ssh2';
import { ConnectionError, SlipwayError } from '../errors.js';
import { duration } from '../report/plain.js';
import type { Process } from '../shell/transport.js';
import { RemoteProcess } from './process.js';
import { describe, type Hop } from './route.js';
import { asSocket } from './socket.js';

/** A link is dead when this many keep-alive periods in a row pass without a byte from the server. */
const SILENT_PERIODS = 3;
const ADMINISTRATIVELY_PROHIBITED = 1;

/** The server would not open a session, so the command was never sent. */
export class SessionRefused extends ConnectionError {}

/** The server does not forward connections, or not to that address. */
export class ForwardingRefused extends SlipwayError {}

/** The code with which a server refused to open a channel. */
function refusalCode(error: Error): number | undefined {
  return 'reason' in error && typeof error.reason === 'number' ? error.reason : undefined;
}

/** One SSH connection that is logged in. */
export class Link {
  readonly #client: Client;
  readonly #socket: Duplex;
  readonly #server: string;
  readonly #onEnd = new Set<(error: ConnectionError) => void>();
  #ended: ConnectionError | undefined;

  constructor(client: Client, socket: Duplex, hop: Hop, keepAlive: number) {
    this.#client = client;
    this.#socket = socket;
    this.#server = describe(hop);
    client.on('error', (error) => this.#lose(error.message));
    for (const event of ['end', 'close']) socket.prependListener(event, () => this.#lose('the other side closed it'));
    if (keepAlive > 0) this.#watch(keepAlive);
  }

  get ended(): ConnectionError | undefined {
    return this.#ended;
  }

  /** Calls back when the link ends, until the function returned is called. */
  onEnd(listener: (error: ConnectionError) => void): () => void {
    if (this.#ended) listener(this.#ended);
    else this.#onEnd.add(listener);
    return () => this.#onEnd.delete(listener);
  }

  /** `onClose` is called when the server has the session free again. */
  exec(command: string, onClose: () => void): Promise<Process> {
    return this.#request((resolve, reject) => {
      this.#client.exec(command, (error, channel) => {
        if (error) return reject(this.#notStarted(error));
        const process = new RemoteProcess(channel);
        const forget = this.onEnd((lost) => process.ended(lost));
        channel.once('close', () => {
          forget();
          process.ended(new ConnectionError(`A session on ${this.#server} ended without an exit status.`));
          onClose();
        });
        resolve(process);
      });
    });
  }

  dial(host: string, port: number): Promise<Duplex> {
    return this.#request((resolve, reject) => {
      this.#client.forwardOut('127.0.0.1', 0, host, port, (error, channel) => {
        if (error) return reject(this.#notForwarded(error, `${host} port ${port}`));
        const socket = asSocket(channel, channel, () => {
          forget();
          channel.close();
        });
        channel.once('end', () => socket.push(null));
        const forget = this.onEnd((lost) => socket.on('error', () => {}).destroy(lost));
        resolve(socket);
      });
    });
  }

  close(): void {
    if (!this.#ended) this.#client.end();
    this.#end(new ConnectionError(`The connection to ${this.#server} is closed.`));
  }

  #request<T>(send: (resolve: (value: T) => void, reject: (error: Error) => void) => void): Promise<T> {
    if (!this.#socket.writable || this.#socket.readableEnded) this.#lose('the other side closed it');
    let forget = () => {};
    return new Promise<T>((resolve, reject) => {
      forget = this.onEnd(reject);
      try {
        if (!this.#ended) send(resolve, reject);
      } catch {
        // ssh2 throws when it has seen the end of the socket before we have.
        this.#lose('the other side closed it');
      }
    }).finally(() => forget());
  }

  #notStarted(error: Error): Error {
    const remedy =
      'The account must be able to run commands. Check MaxSessions in sshd_config, and that it is not for SFTP only.';
    if (refusalCode(error) === undefined)
      return new ConnectionError(`A command was refused by ${this.#server}.`, remedy);
    return new SessionRefused(`A session was refused by ${this.#server}.`, remedy);
  }

  #notForwarded(error: Error, target: string): Error {
    if (refusalCode(error) !== ADMINISTRATIVELY_PROHIBITED) {
      return new SlipwayError(
        `${target} cannot be reached from ${this.#server}: ${error.message.replace(/^.*failure: /, '')}`,
      );
    }
    return new ForwardingRefused(
      `Forwarding to ${target} is not allowed by ${this.#server}.`,
      'Allow it there: AllowTcpForwarding and PermitOpen in sshd_config, port-forwarding and permitopen in authorized_keys.',
    );
  }

  /** Any byte counts as life: on a slow uplink the answer to a keep-alive waits behind the upload. */
  #watch(period: number): void {
    let silent = 0;
    this.#socket.on('data', () => {
      silent = 0;
    });
    const timer = setInterval(() => {
      if (++silent > SILENT_PERIODS) this.#lose(`no answer to keep-alives for ${duration(SILENT_PERIODS * period)}`);
    }, period);
    this.onEnd(() => clearInterval(timer));
  }

  #lose(cause: string): void {
    this.#end(new ConnectionError(`The connection to ${this.#server} was lost: ${cause.replace(/\.$/, '')}.`));
  }

  #end(error: ConnectionError): void {
    if (this.#ended) return;
    this.#ended = error;
    for (const listener of this.#onEnd) listener(error);
    this.#onEnd.clear();
    this.#socket.destroy();
  }
}
