import { createHash } from 'node:crypto';
import type { Edit } from '../git/status.js';
import type { App, Strings, TargetSettings } from '../manifest/model.js';
import { Files } from './files.js';
import { Git } from './git/index.js';
import { findLocalData } from './local-data.js';
import { type Method, type Resolving, type Revision, sendsFiles } from './method.js';
import type { Source } from './source.js';
import { Svn } from './svn.js';

const revisionKey = ({ transfer, app }: TargetSettings) => JSON.stringify([transfer, app.repository]);

/** What the `package` phase made, and from what. */
export interface Build {
  readonly stage: string;
  readonly inputs: ReadonlyMap<string, string>;
  /** The output that tasks had captured by its end. */
  readonly captured: Strings;
}

/** What a run ships. A rollout keeps one for all its stages, so that those with one build get the same files. */
export class Transfers {
  #files: Files;
  /** The paths that `#files` leaves out of its lists. An app's local data is added before it is listed. */
  #skipped: string[];
  readonly #localData = new Map<string, Promise<string[]>>();
  readonly #fetchers = { git: new Git(), svn: new Svn() };
  readonly #revisions = new Map<string, Promise<Revision>>();
  /** What was uncommitted before the first hook ran. */
  edits: Promise<readonly Edit[]> | undefined;
  /** The build whose files are in the workspace. */
  built: Build | undefined;
  /** By source: the Composer packages that have followed a branch in some stage, with their locked commits. */
  readonly followed = new Map<string, Strings>();

  constructor(
    private readonly targets: readonly TargetSettings[],
    private readonly environment: Strings,
    private readonly signal: AbortSignal,
  ) {
    this.#skipped = this.#localPaths();
    this.#files = new Files(environment, this.#skipped, signal);
  }

  methodFor({ transfer }: TargetSettings): Method {
    return transfer === 'git' || transfer === 'svn' ? this.#fetchers[transfer] : this.#files;
  }

  /** Forgets the last build and its files, which another is about to replace. */
  discardBuild(): void {
    this.built = undefined;
    this.#files.close();
    this.#localData.clear();
    this.#skipped = this.#localPaths();
    this.#files = new Files(this.environment, this.#skipped, this.signal);
  }

  /** Lists the files of these targets' apps on the first call. */
  sources(targets: readonly TargetSettings[]): Promise<Source[]> {
    const apps = new Set(targets.filter(sendsFiles).map(({ app }) => app));
    return Promise.all([...apps].map((app) => this.localData(app).then(() => this.#files.source(app))));
  }

  /** The files that stay on this machine, as git ignores them and some target of the run shares their path. */
  localData(app: App): Promise<string[]> {
    const find = async () => {
      const shared = this.targets.flatMap((target) => (target.app.source === app.source ? target.shared : []));
      const paths = await findLocalData(app, [...new Set(shared.map(({ path }) => path))], this.environment);
      for (const path of paths) this.#skipped.push(`${app.source}/${path}`);
      return paths;
    };
    const found = this.#localData.get(app.source) ?? find();
    this.#localData.set(app.source, found);
    return found;
  }

  async readAhead(targets: readonly TargetSettings[]): Promise<void> {
    for (const { hashes } of await this.sources(targets)) void hashes.get();
  }

  /** The revision of a target that fetches from a repository. The first such target picks it for all. */
  async revision(resolving: Resolving): Promise<Revision | undefined> {
    const { settings } = resolving.target;
    const key = revisionKey(settings);
    const revision = this.#revisions.get(key) ?? this.methodFor(settings).resolve?.(resolving);
    if (revision) this.#revisions.set(key, revision);
    return revision;
  }

  /** Equal exactly when the source is. For a target that fetches from a repository, ask for its `revision` first. */
  async fingerprint(settings: TargetSettings): Promise<string> {
    const revision = await this.#revisions.get(revisionKey(settings));
    const identity = await this.methodFor(settings).identify(settings.app, revision);
    return createHash('sha256').update(identity).digest('hex').slice(0, 16);
  }

  close(): void {
    this.#files.close();
  }

  /** The deploy paths on this machine. */
  #localPaths(): string[] {
    const home = this.environment.HOME ?? '~';
    return this.targets.flatMap(({ node, path }) => (node.local ? [path.replace(/^~/, () => home)] : []));
  }
}
