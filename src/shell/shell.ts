import type { Writable } from 'node:stream';
import { abortable } from '../abortable.js';
import { ConnectionError, NoAnswer, SlipwayError } from '../errors.js';
import { asLine, asRequest, BECOME_SESSION, BOOTSTRAP } from './bootstrap.js';
import { Cursor, newMarker } from './cursor.js';
import { lines, type Script, sh } from './quote.js';
import { STOP_JOB } from './stop.js';
import type { Process, Transport } from './transport.js';

export interface Reply {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A script that runs in a process group of its own. What start-up files printed is already skipped. */
export interface Started {
  readonly stdin: Writable;
  /** Resolves once the script runs. Input can be written before that. */
  readonly running: Promise<{ readonly pid: number; readonly stdout: Cursor; readonly stderr: Cursor }>;
  readonly exit: Promise<number>;
  close(): void;
}

/** Opening a channel costs two round trips, so this many are kept ready once `warm` is called. */
const SPARE_CHANNELS = 2;

const GREETING_TIME = 60_000;

/** Milliseconds for a short script, by how many have hung before it. After two, the node is not asked. */
const DEADLINES = [30_000, 5000];
/** Milliseconds after which hangs are forgotten, as a stalled node may have recovered. */
const FORGET_TIME = 10_000;

function stalled(): SlipwayError {
  return new SlipwayError(
    `The login shell ran no command within ${GREETING_TIME / 1000} seconds.`,
    'Look for something in its start-up files that waits, such as a prompt or a hung network mount.',
  );
}

/** Runs scripts in `sh` on one machine, whatever its login shell is. */
export class Shell {
  readonly #marker = newMarker();
  #spares: Promise<Process>[] = [];
  #session: Promise<Started> | undefined;
  #lastReply: Promise<unknown> = Promise.resolve();
  #warm = false;
  #hangs = 0;
  #forgetting: NodeJS.Timeout | undefined;
  /** Aborted when a script hangs, which ends the wait of those behind it too. */
  #patience = new AbortController();
  /** A channel has ended without an exit status: the server timed it out, or the whole link is gone. */
  #suspect = false;

  constructor(readonly transport: Transport) {}

  /** Opens channels ahead of need. */
  warm(): void {
    this.#warm = true;
    this.#openSession().catch(() => {});
    this.#refill();
  }

  /**
   * Runs a short script, under `set -e`, in one round trip and with a deadline. Scripts share a channel and run in the
   * order asked, so anything slow or written by a user belongs in `start`.
   */
  async ask(script: Script): Promise<Reply> {
    const request = asRequest(script, this.#marker);
    const patience = this.#patience;
    const session = await this.#openSession();
    session.stdin.write(request);
    const reply = this.#lastReply.then(async () => {
      // A slow login has a limit of its own.
      if (this.#hangs === 0) await session.running;
      return this.#inTime(this.#readReply(session), patience, session);
    });
    this.#lastReply = reply.catch(() => {});
    return reply;
  }

  async start(script: Script): Promise<Started> {
    if (this.#hangs >= DEADLINES.length) throw new NoAnswer();
    const marker = this.#marker;
    const line = asLine(lines(sh`printf '%s%s\n' ${marker} $$; printf %s ${marker} >&2; unset CDPATH`, script));
    const opening = this.#spares.shift() ?? this.#open();
    this.#refill();
    const process = await this.#inTime(opening, this.#patience);
    process.stdin.write(line);
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(stalled()), GREETING_TIME).unref();
    const running = abortable(this.#skipGreeting(process), patience.signal);
    running.finally(() => clearTimeout(timer)).catch(() => process.close());
    return { stdin: process.stdin, running, exit: process.exit, close: () => process.close() };
  }

  /** Whether the link is gone. It costs nothing unless a channel has been lost. */
  async isBroken(): Promise<boolean> {
    if (!this.#suspect) return false;
    this.#suspect = await this.#addSpare().then(
      () => false,
      (error) => error instanceof ConnectionError,
    );
    return this.#suspect;
  }

  close(): void {
    this.#warm = false;
    this.#suspect = true;
    this.transport.close();
  }

  #inTime<T>(step: Promise<T>, patience: AbortController, session?: Started): Promise<T> {
    const allowed = DEADLINES[this.#hangs] ?? 0;
    const timer = setTimeout(() => {
      this.#hangs++;
      clearTimeout(this.#forgetting);
      this.#forgetting = setTimeout(() => (this.#hangs = 0), FORGET_TIME).unref();
      this.#session = undefined;
      this.#patience = new AbortController();
      patience.abort(new NoAnswer(allowed));
      // What hangs must not take effect later.
      session?.running
        .then(({ pid }) => this.ask(lines(STOP_JOB, sh`stop_job ${pid} ''`)))
        .catch(() => {})
        .finally(() => session.close());
    }, allowed);
    return abortable(step, patience.signal).finally(() => clearTimeout(timer));
  }

  async #open(): Promise<Process> {
    const noteBreak = (error: unknown) => {
      if (error instanceof ConnectionError) this.#suspect = true;
    };
    const opening = this.transport.exec(BOOTSTRAP);
    opening.catch(noteBreak);
    const process = await opening;
    process.exit.catch(noteBreak);
    // A script may end before it has read its input. Its exit status tells the story.
    process.stdin.on('error', () => {});
    return process;
  }

  #refill(): void {
    while (this.#warm && this.#spares.length < SPARE_CHANNELS) void this.#addSpare();
  }

  /** Servers may close a channel that is idle. That one is forgotten, and is no sign of trouble. */
  #addSpare(): Promise<Process> {
    const spare = this.#open();
    const forget = () => {
      this.#spares = this.#spares.filter((other) => other !== spare);
    };
    this.#spares.push(spare);
    spare.then(({ exit }) => exit).then(forget, forget);
    return spare;
  }

  async #skipGreeting(process: Process): Promise<Awaited<Started['running']>> {
    const [stdout, stderr] = [new Cursor(process.stdout), new Cursor(process.stderr)];
    const greeting = await Promise.all([stdout.tail(this.#marker), stderr.tail(this.#marker)]);
    const pid = Number(await stdout.text('\n'));
    if (pid > 1) return { pid, stdout, stderr };
    throw new SlipwayError(
      `Could not start sh (exit status ${await process.exit}). ${greeting.join('\n').trim()}`.trim(),
      'The user needs a login shell that runs commands (not nologin, and not SFTP only), and sh on its PATH.',
    );
  }

  #openSession(): Promise<Started> {
    if (this.#session) return this.#session;
    const session = this.start(BECOME_SESSION);
    const forget = () => {
      if (this.#session === session) this.#session = undefined;
    };
    this.#session = session;
    session.then(({ exit }) => exit).then(forget, forget);
    return session;
  }

  async #readReply(session: Started): Promise<Reply> {
    const output = (await session.running).stdout;
    const stdout = await output.text(this.#marker);
    const status = Number(await output.text('\n'));
    const stderr = await output.tail(this.#marker);
    if (!output.ended) return { status, stdout, stderr };
    await session.exit;
    throw new ConnectionError('The shell on the node ended unexpectedly.');
  }
}
