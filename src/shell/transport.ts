import type { Duplex, Readable, Writable } from 'node:stream';
import type { ReadStream, WriteStream } from 'node:tty';

/** A process on a node. Its output is held until it is read. */
export interface Process {
  readonly stdin: Writable;
  /** Both streams end, without an error, when the process closes them or the link breaks. */
  readonly stdout: Readable;
  readonly stderr: Readable;
  /**
   * The exit status, or 128 + n after signal n. Rejects with a ConnectionError when the link breaks first;
   * nobody has to be listening for that.
   */
  readonly exit: Promise<number>;
  /** Lets go of the streams. The process itself is not signalled. */
  close(): void;
}

/** The user's terminal. */
export interface Tty {
  readonly input: ReadStream;
  readonly output: WriteStream;
  /** As in $TERM. */
  readonly type: string;
}

/** A way to start processes on one machine: an SSH connection, or this machine itself. */
export interface Transport {
  /** Hands one command line to the login shell. A command that may have started is never sent again. */
  exec(command: string): Promise<Process>;
  /** Like `exec`, with the user's terminal as the command's own. Resolves to the exit status. */
  terminal(command: string, tty: Tty): Promise<number>;
  /** Opens a TCP connection as seen from that machine, or one to a unix socket if `host` starts with a slash. */
  dial(host: string, port: number): Promise<Duplex>;
  close(): void;
}
