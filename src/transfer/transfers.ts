import { createHash } from 'node:crypto';
import type { Strings, TargetSettings } from '../manifest/model.js';
import { Files } from './files.js';
import { Git } from './git/index.js';
import { type Method, type Resolving, type Revision, sendsFiles } from './method.js';
import type { Source } from './source.js';
import { Svn } from './svn.js';

const revisionKey = ({ transfer, app }: TargetSettings) => JSON.stringify([transfer, app.repository]);

/** What a run ships. A rollout keeps one for all its stages, so that each gets the same files. */
export class Transfers {
  readonly #files: Files;
  readonly #methods: Record<TargetSettings['transfer'], Method>;
  readonly #revisions = new Map<string, Promise<Revision>>();
  /** Once the `package` phase has run, the output that tasks had captured by then. */
  built: Strings | undefined;
  /** By source: the Composer packages that have followed a branch in some stage, with their locked commits. */
  readonly followed = new Map<string, Strings>();

  constructor(targets: readonly TargetSettings[], environment: Strings, signal: AbortSignal) {
    const home = environment.HOME ?? '~';
    const localPaths = targets.flatMap(({ node, path }) => (node.local ? [path.replace(/^~/, () => home)] : []));
    this.#files = new Files(environment, localPaths, signal);
    this.#methods = { auto: this.#files, rsync: this.#files, tar: this.#files, git: new Git(), svn: new Svn() };
  }

  methodFor({ transfer }: TargetSettings): Method {
    return this.#methods[transfer];
  }

  /** Lists the files of these targets' apps on the first call. */
  sources(targets: readonly TargetSettings[]): Promise<Source[]> {
    const apps = new Set(targets.filter(sendsFiles).map(({ app }) => app));
    return Promise.all([...apps].map((app) => this.#files.source(app)));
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
}
