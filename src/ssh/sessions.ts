import type { Duplex } from 'node:stream';
import type { Process, Transport, Tty } from '../shell/transport.js';
import { type Link, SessionRefused } from './link.js';

/** Refusals that one command may meet before it is taken as the server's last word. */
const MOST_REFUSALS = 4;

interface Lane {
  readonly link: Promise<Link>;
  sessions: number;
}

/** The transport to one node: one connection, and more only if the server limits the sessions on each. */
export class Sessions implements Transport {
  readonly #main: Link;
  readonly #connect: (signal: AbortSignal) => Promise<Link>;
  readonly #lanes = new Set<Lane>();
  readonly #over = new AbortController();
  #limit = Number.POSITIVE_INFINITY;

  constructor(main: Link, connect: (signal: AbortSignal) => Promise<Link>) {
    this.#main = main;
    this.#connect = connect;
    this.#lanes.add({ link: Promise.resolve(main), sessions: 0 });
    main.onEnd((error) => this.#over.abort(error));
  }

  exec(command: string): Promise<Process> {
    return this.#session((link, free) => link.exec(command, free));
  }

  terminal(command: string, tty: Tty): Promise<number> {
    return this.#session(async (link, free) => {
      const status = await link.terminal(command, tty);
      free();
      return status;
    });
  }

  async #session<T>(start: (link: Link, free: () => void) => Promise<T>): Promise<T> {
    const refusing = new Set<Lane>();
    for (;;) {
      this.#over.signal.throwIfAborted();
      const lane =
        [...this.#lanes].find((lane) => lane.sessions < this.#limit && !refusing.has(lane)) ?? this.#addLane();
      lane.sessions++;
      try {
        return await start(await lane.link, () => lane.sessions--);
      } catch (error) {
        lane.sessions--;
        // Only a refused session is tried again: its command was never sent.
        if (!(error instanceof SessionRefused) || refusing.add(lane).size === MOST_REFUSALS) throw error;
        this.#limit = Math.max(1, Math.min(this.#limit, lane.sessions));
      }
    }
  }

  dial(host: string, port: number): Promise<Duplex> {
    return this.#main.dial(host, port);
  }

  close(): void {
    this.#main.close();
  }

  #addLane(): Lane {
    const lane = { link: this.#connect(this.#over.signal), sessions: 0 };
    const drop = () => this.#lanes.delete(lane);
    this.#lanes.add(lane);
    lane.link.then((link) => {
      link.onEnd(drop);
      this.#main.onEnd(() => link.close());
    }, drop);
    return lane;
  }
}
