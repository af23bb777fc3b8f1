/** Who started a run. */
export interface Origin {
  readonly actor: string;
  /** Set in a GitHub workflow. */
  readonly run?:
    | {
        readonly url: string;
        readonly id: string;
        readonly number: number;
        readonly attempt: number;
        readonly workflow: string;
      }
    | undefined;
}

/** What a node remembers of one release. */
export interface ReleaseRecord {
  readonly id: string;
  readonly sequence: number;
  readonly state: 'preparing' | 'prepared' | 'switching' | 'good' | 'rolled-back' | 'failed';
  readonly commit?: string | undefined;
  readonly branch?: string | undefined;
  readonly created: string;
  readonly origin?: Origin | undefined;
}
