import { type Drifted, driftWarning } from '../release/drift.js';
import type { Target } from '../release/target.js';
import type { Reporter } from '../report/reporter.js';
import type { FileChanges } from '../transfer/method.js';
import type { Changes } from './outcome.js';

/** Collects what a run changes, from all its targets. */
export class ChangeTally {
  readonly #files = new Map<Target, FileChanges | undefined>();
  readonly #drift = new Map<Target, readonly Drifted[]>();
  #changelog: Promise<string> | undefined;

  constructor(
    private readonly reporter: Reporter,
    private readonly severalApps: boolean,
  ) {}

  /** The commits are a courtesy, and no reason to fail. */
  addCommits(changelog: Promise<string>): void {
    this.#changelog = changelog.catch(() => '');
  }

  addFiles(target: Target, changes: FileChanges | undefined): void {
    this.#files.set(target, changes);
  }

  /** Names what was written into the release that was live when the run began. */
  addDrift(target: Target, drift: readonly Drifted[]): void {
    if (drift.length === 0) return;
    this.#drift.set(target, drift);
    this.reporter.warn(driftWarning(target, drift), target.label);
  }

  async total(): Promise<Changes | undefined> {
    if (!this.#changelog && this.#drift.size === 0) return undefined;
    const union = <T>(byTarget: Map<Target, T>, pick: (value: T, target: Target) => readonly string[] | undefined) => {
      const paths = [...byTarget].flatMap(([target, value]) =>
        (pick(value, target) ?? []).map((path) => (this.severalApps ? `${target.settings.app.name}/${path}` : path)),
      );
      return [...new Set(paths)].sort();
    };
    const lines = ((await this.#changelog) ?? '').split('\n');
    const files = [...this.#files.values()];
    return {
      commits: lines.flatMap((line) => /^- (.*)/.exec(line)?.[1] ?? []),
      moreCommits: Number(/^… and (\d+) more/.exec(lines.at(-1) ?? '')?.[1] ?? 0),
      compared: files.length > 0 && files.every(Boolean),
      added: union(this.#files, (each) => each?.added),
      changed: union(this.#files, (each) => each?.changed),
      removed: union(this.#files, (each) => each?.removed),
      drifted: union(this.#drift, (drift) => drift.map(({ path }) => path)),
      migrations: union(this.#files, (each, { settings }) => each?.added.filter(isUnder(settings.migrations))),
      bytes: files.reduce((sum, each) => sum + (each?.bytes ?? 0), 0),
    };
  }
}

/** A `*` in a folder's path matches within one name. */
function isUnder(folders: readonly string[]): (path: string) => boolean {
  const source = (folder: string) => folder.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '[^/]*');
  const patterns = folders.map((folder) => new RegExp(`^${source(folder)}/(.*/)?(?!\\.|__init__\\.py$)[^/]+$`));
  return (path) => patterns.some((pattern) => pattern.test(path));
}
