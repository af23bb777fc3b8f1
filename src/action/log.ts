import * as core from '@actions/core';
import { explain } from '../errors.js';
import { formatProblem, ManifestError, type Problem } from '../manifest/problems.js';
import type { ReportEvent, Sink } from '../report/events.js';
import { inertLines, plainLines } from '../report/plain.js';
import { Redactor } from '../report/redactor.js';
import { LineWriter } from '../report/stream.js';

const inert = (text: string) => inertLines(text).join('\n');

/** The job's log: a group for each phase with its timing below, and annotations for what must be seen. */
export class WorkflowLog implements Sink {
  /** The runner is told line by line: given a whole secret, it would mask even a line that is a lone brace. */
  readonly redactor = new Redactor((line) => this.#lines.direct(() => core.setSecret(line)));
  /** Warnings and notices, for the summary. The runner shows only ten of each. */
  readonly remarks: string[] = [];
  /** Turns a manifest's file name into a path from the root of the repository. */
  locate = (file: string) => file;
  readonly #lines = new LineWriter(process.stdout);
  #grouping = false;

  write(event: ReportEvent): void {
    if (event.type === 'phase-start' || event.type === 'phase-end') this.#endGroup();
    if (event.type === 'phase-start') {
      this.#lines.direct(() => core.startGroup(inert(event.phase)));
      this.#grouping = true;
    } else if (event.type === 'warning' || event.type === 'notice') {
      const text = inert(event.node === undefined ? event.text : `[${event.node}] ${event.text}`);
      if (this.remarks.length < 50) this.remarks.push(text);
      this.#lines.direct(() => (event.type === 'warning' ? core.warning : core.notice)(text));
    } else {
      this.#lines.write(plainLines(event));
    }
  }

  drained(): Promise<void> {
    return this.#lines.drained();
  }

  finish(): Promise<void> {
    this.#endGroup();
    return this.#lines.finish();
  }

  error(error: Error): void {
    this.#endGroup();
    if (error instanceof ManifestError) this.annotate(core.error, error.problems);
    else this.#lines.direct(() => core.error(inert(this.redactor.redact(explain(error)))));
  }

  /** Puts each problem on its line of the manifest. The log shows only the message, so that says where, too. */
  annotate(level: typeof core.error, problems: readonly Problem[]): void {
    for (const problem of problems) {
      const file = this.locate(problem.file);
      const text = inert(this.redactor.redact(formatProblem({ ...problem, file })));
      this.#lines.direct(() => level(text, { file, startLine: problem.line, startColumn: problem.column }));
    }
  }

  #endGroup(): void {
    if (this.#grouping) this.#lines.direct(core.endGroup);
    this.#grouping = false;
  }
}
