import type { ReportEvent, Sink } from './events.js';
import { Redactor } from './redactor.js';

/** Milliseconds after which a phase that has said nothing gets its heading all the same. */
const SILENCE = 3000;

/** The one way out for everything a run says, so that redaction happens in one place. */
export class Reporter {
  readonly #sinks: Set<Sink>;
  readonly #began = performance.now();
  /** The phase whose heading waits for something to stand under it. */
  #unannounced: string | undefined;
  /** Whether `command` says anything. */
  verbose = false;

  constructor(
    sinks: readonly Sink[],
    readonly redactor = new Redactor(),
  ) {
    this.#sinks = new Set(sinks);
  }

  /** Adds a sink, until the function returned is called. */
  attach(sink: Sink): () => void {
    this.#sinks.add(sink);
    return () => this.#sinks.delete(sink);
  }

  async phase<T>(name: string, body: () => Promise<T>): Promise<T> {
    const phase = this.redactor.redact(name);
    const start = this.#now();
    let ok = false;
    this.#announce();
    this.#unannounced = phase;
    const timer = setTimeout(() => this.#announce(), SILENCE);
    try {
      const result = await body();
      ok = true;
      return result;
    } finally {
      const timing = { phase, start, duration: this.#now() - start, ok };
      const empty = ok && this.#unannounced !== undefined;
      clearTimeout(timer);
      if (empty) this.#unannounced = undefined;
      this.#emit({ type: 'phase-end', timing, empty });
    }
  }

  task(task: string, nodes: readonly string[]): void {
    this.#emit({
      type: 'task',
      task: this.redactor.redact(task),
      nodes: nodes.map((node) => this.redactor.redact(node)),
    });
  }

  /** A node has finished its task or its transfer. */
  done(node: string): void {
    this.#emit({ type: 'done', node });
  }

  /** One line that a command printed. */
  output(node: string | undefined, line: string): void {
    this.#emit({ type: 'output', node, text: this.redactor.redact(line) });
  }

  /** A script that is about to run. Its text is only worked out if it is shown. */
  command(node: string, script: () => string): void {
    if (this.verbose) this.#emit({ type: 'command', node, text: this.redactor.redact(script().trim()) });
  }

  progress(node: string, sent: number, total: number): void {
    this.#emit({ type: 'progress', node, sent, total });
  }

  info(text: string, node?: string): void {
    this.#emit({ type: 'info', node, text: this.redactor.redact(text) });
  }

  notice(text: string, node?: string): void {
    this.#emit({ type: 'notice', node, text: this.redactor.redact(text) });
  }

  warn(text: string, node?: string): void {
    this.#emit({ type: 'warning', node, text: this.redactor.redact(text) });
  }

  async drained(): Promise<void> {
    for (const sink of this.#sinks) await sink.drained?.();
  }

  #now(): number {
    return Math.round(performance.now() - this.#began);
  }

  #announce(): void {
    const phase = this.#unannounced;
    this.#unannounced = undefined;
    if (phase !== undefined) this.#emit({ type: 'phase-start', phase });
  }

  #emit(event: ReportEvent): void {
    if (event.type !== 'done') this.#announce();
    // A node's name defaults to its host, which may be a secret.
    const shown = 'node' in event && event.node ? { ...event, node: this.redactor.redact(event.node) } : event;
    for (const sink of this.#sinks) sink.write(shown);
  }
}
