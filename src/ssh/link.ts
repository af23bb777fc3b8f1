import type { Duplex } from 'node:stream';
import { ConnectionError, SlipwayError } from '../errors.js';
import { duration } from '../report/plain.js';
import type { Process, Tty } from '../shell/transport.js';

/** A link is dead when this many keep-alive periods in a row pass without a byte from the server. */
export const SILENT_PERIODS = 3;

export const silence = (period: number) => `no answer to keep-alives for ${duration(SILENT_PERIODS * period)}`;

export const MUST_RUN_COMMANDS =
  'The account must be able to run commands. Check MaxSessions in sshd_config, and that it is not for SFTP only.';

/** The server would not open a session, so the command was never sent. */
export class SessionRefused extends ConnectionError {
  constructor(server: string) {
    super(`A session was refused by ${server}.`, MUST_RUN_COMMANDS);
  }
}

/** The server does not forward connections, or not to that address. */
export class ForwardingRefused extends SlipwayError {
  constructor(server: string, target: string) {
    super(
      `Forwarding to ${target} is not allowed by ${server}.`,
      'Allow it there: AllowTcpForwarding and PermitOpen in sshd_config, port-forwarding and permitopen in authorized_keys.',
    );
  }
}

/** One SSH connection that is logged in, by either client. */
export abstract class Link {
  readonly #onEnd = new Set<(error: ConnectionError) => void>();
  #ended: ConnectionError | undefined;

  constructor(protected readonly server: string) {}

  /** `onClose` is called when the server has the session free again. */
  abstract exec(command: string, onClose: () => void): Promise<Process>;
  abstract terminal(command: string, tty: Tty): Promise<number>;
  abstract dial(host: string, port: number): Promise<Duplex>;

  get ended(): ConnectionError | undefined {
    return this.#ended;
  }

  /** Calls back when the link ends, until the function returned is called. */
  onEnd(listener: (error: ConnectionError) => void): () => void {
    if (this.#ended) listener(this.#ended);
    else this.#onEnd.add(listener);
    return () => this.#onEnd.delete(listener);
  }

  close(): void {
    this.#end(new ConnectionError(`The connection to ${this.server} is closed.`));
  }

  protected lose(cause: string): void {
    this.#end(new ConnectionError(`The connection to ${this.server} was lost: ${cause.replace(/\.$/, '')}.`));
  }

  protected withoutStatus(): ConnectionError {
    return this.#ended ?? new ConnectionError(`A session on ${this.server} ended without an exit status.`);
  }

  protected notForwarded(host: string, port: number, prohibited: boolean, reason: string): SlipwayError {
    const target = host.startsWith('/') ? host : `${host} port ${port}`;
    if (prohibited) return new ForwardingRefused(this.server, target);
    return new SlipwayError(`${target} cannot be reached from ${this.server}: ${reason}`);
  }

  #end(error: ConnectionError): void {
    if (this.#ended) return;
    this.#ended = error;
    for (const listener of this.#onEnd) listener(error);
    this.#onEnd.clear();
  }
}
