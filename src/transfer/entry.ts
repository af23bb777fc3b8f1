export interface Entry {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly type: 'file' | 'dir' | 'link';
  readonly mode: number;
  readonly size: number;
  readonly modified: number;
  /** What a link says. */
  readonly link?: string;
}

/** A source, as far as hashing it needs. */
export interface Contents {
  readonly entries: readonly Entry[];
  readonly modes: Readonly<Record<'file' | 'dir', readonly number[]>>;
  /** Is shown all that is read for hashing. */
  inspect(entry: Entry, data: Buffer): Buffer;
  read(entry: Entry, buffer: Buffer): Generator<Buffer>;
}

/** A link counts as one. */
export const isFile = ({ type }: Entry) => type !== 'dir';

export const sizeOf = (entries: readonly Entry[]) => entries.reduce((sum, { size }) => sum + size, 0);
