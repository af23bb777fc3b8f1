export interface Timing {
  readonly phase: string;
  /** Milliseconds since the run began. */
  readonly start: number;
  readonly duration: number;
  readonly ok: boolean;
}

/** What a run has to say. `node` is a target's label, or `local` for the machine that Slipway runs on. */
export type ReportEvent =
  | { readonly type: 'phase-start'; readonly phase: string }
  | { readonly type: 'phase-end'; readonly timing: Timing; readonly empty: boolean }
  | { readonly type: 'task'; readonly task: string; readonly nodes: readonly string[] }
  | { readonly type: 'done'; readonly node: string }
  | { readonly type: 'output'; readonly node: string | undefined; readonly text: string }
  | { readonly type: 'command'; readonly node: string; readonly text: string }
  | { readonly type: 'progress'; readonly node: string; readonly sent: number; readonly total: number }
  | { readonly type: 'info' | 'notice' | 'warning'; readonly node?: string | undefined; readonly text: string };

/** Somewhere events are shown or kept. They arrive with secrets redacted, but are otherwise untrusted text. */
export interface Sink {
  write(event: ReportEvent): void;
  /** Resolves when the sink can take more, so that a slow reader slows the task instead of filling memory. */
  drained?(): Promise<void>;
}
