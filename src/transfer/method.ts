import type { Contexts } from '../manifest/expressions/render.js';
import type { App, TargetSettings } from '../manifest/model.js';
import type { Target } from '../release/target.js';
import type { Reporter } from '../report/reporter.js';
import type { Script } from '../shell/quote.js';

/** Whether its files come from this machine, and not from a repository. */
export function sendsFiles({ transfer }: TargetSettings): boolean {
  return transfer !== 'git' && transfer !== 'svn';
}

/** One new release folder, to be filled. */
export interface Transfer {
  readonly target: Target;
  readonly id: string;
  /** Relative to the deploy path, where every script of `target` starts. */
  readonly folder: string;
  /** Writes the release's record and makes the empty folder. A method runs it ahead of its first script. */
  readonly open: Script;
  /** What `resolve` gave for this app. */
  readonly revision: Revision | undefined;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
}

export interface Revision {
  /** Recorded as the release's commit, and written to REVISION. */
  readonly commit: string;
  readonly branch?: string | undefined;
  readonly tag?: string | undefined;
}

/** How a source differs from that of the live release. */
export interface FileChanges {
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
  /** The size of what is added or changed, before compression. */
  readonly bytes: number;
}

export interface Sent {
  readonly changes?: FileChanges | undefined;
  readonly files?: number;
  /** On the wire. */
  readonly bytes?: number;
  /** One line for the log. */
  readonly summary: string;
}

export interface Resolving {
  /** In a dry run it is not locked, and only `look` works. */
  readonly target: Target;
  readonly contexts: Contexts;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
}

/** A way to get files into a release. One object serves a whole run. */
export interface Method {
  /** For a method that fetches from a repository: picks the revision, once for all nodes of an app. */
  resolve?(resolving: Resolving): Promise<Revision>;
  /** Text that is equal exactly when the files would be. */
  identify(app: App, revision: Revision | undefined): Promise<string | Buffer> | string;
  /** What it would do, for a dry run. */
  describe(target: Target): string;
  /** What it would change, for a dry run. */
  preview?(target: Target, revision: Revision | undefined, signal: AbortSignal): Promise<FileChanges | undefined>;
  send(transfer: Transfer): Promise<Sent>;
}
