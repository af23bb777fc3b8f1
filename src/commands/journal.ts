/** What a later process needs to finish a run that was killed. Plain JSON, and free of secrets. */
export interface Journal {
  readonly stage: string;
}
