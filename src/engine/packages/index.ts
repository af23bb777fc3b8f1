import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, SlipwayError } from '../../errors.js';
import type { App, Strings } from '../../manifest/model.js';
import type { ReleaseRecord } from '../../release/record.js';
import { releaseFolder } from '../../release/snapshot.js';
import type { Target } from '../../release/target.js';
import { lines, sh, shellFile } from '../../shell/quote.js';
import { settingFor } from '../../tasks/contexts.js';
import { runProgram, withoutLock } from '../../tasks/program.js';
import type { Scope } from '../../tasks/scope.js';
import { hasLockFile, type Locked, lockedPackages } from './lock-file.js';
import missingScript from './missing.sh';
import { hasBranch, type Local, lockToBranch } from './resolve.js';

const FILES = ['composer.json', 'composer.lock'];

const commitsOf = (packages: readonly Locked[]): Strings =>
  Object.fromEntries(packages.flatMap(({ name, commit, dev }) => (commit && !dev ? [[name, commit]] : [])));

function localFor(scope: Scope, target: Target): Local {
  const { reporter, signal, localShell } = scope;
  const { env } = settingFor(scope, target, undefined);
  const where = { shell: ['sh'], pathPrefix: [], sudo: undefined, local: true, cwd: target.settings.app.source, env };
  const how = { label: 'local', reporter, signal, capture: true, quiet: true, allowFailure: true };
  return (script) => runProgram(withoutLock(localShell), { ...where, ...how, script });
}

/**
 * A stage's `packages`. An app whose packages follow the branch gets a composer.json and composer.lock of its own,
 * outside the checkout. Whatever installs its packages, on the runner or on a node, then reads those.
 */
export class Packages {
  readonly #following = new Map<App, { readonly folder: string; commits?: Strings }>();
  /** By source: the locked commits of the packages that followed in an earlier stage of the same build. */
  #earlier: ReadonlyMap<string, Strings> = new Map();

  /** Finds the packages that have the branch. `followed` is shared by the stages of a rollout. */
  async follow(
    scope: Scope,
    revisions: readonly { target: Target; commit: string | undefined; branch: string | undefined }[],
    followed: Map<string, Strings>,
  ): Promise<void> {
    const { stage, reporter, checkout } = scope;
    this.#earlier = new Map(followed);
    if (stage.packages.length === 0) return;
    if (!stage.apps.some(({ source }) => hasLockFile(source))) {
      throw new InputError(`${stage.name} has "packages", but its source has no composer.lock.`, 'Commit that file.');
    }
    for (const app of stage.apps.filter(({ source }) => hasLockFile(source))) {
      const revision = revisions.find(({ target }) => target.settings.app === app);
      if (!revision) continue;
      if (revision.commit !== checkout.sha) {
        throw new InputError(
          `"packages" reads composer.lock from the checkout, which is not at ${revision.commit}.`,
          'Check out the commit that is deployed.',
        );
      }
      const matching = lockedPackages(app.source, stage.packages);
      if (matching.length === 0) reporter.warn(`No package in composer.lock matches ${stage.packages.join(', ')}.`);
      const branch = stage.preview?.branch ?? revision.branch;
      const local = localFor(scope, revision.target);
      const found = await Promise.all(matching.map((locked) => branch && hasBranch(local, locked, branch)));
      const packages = matching.filter((_, index) => found[index]);
      if (!branch || packages.length === 0) {
        reporter.info(`All packages stay locked: ${branch ? `none has a branch ${branch}` : 'this is no branch'}.`);
        continue;
      }

      const folder = mkdtempSync(join(tmpdir(), 'slipway-packages-'));
      this.#following.set(app, { folder });
      await lockToBranch(local, { source: app.source, folder }, packages, branch);
      const names = packages.map(({ name }) => name);
      const moved = lockedPackages(folder, names);
      for (const { name, commit } of moved) reporter.info(`${name} follows ${branch}, at ${commit?.slice(0, 7)}.`);
      this.#following.set(app, { folder, commits: commitsOf(moved) });
      followed.set(app.source, { ...followed.get(app.source), ...commitsOf(packages) });
    }
  }

  /** The commit of each package that follows the branch, for the record. */
  commits({ settings }: Target): Strings | undefined {
    return this.#following.get(settings.app)?.commits;
  }

  /** The same files with other packages are another version. */
  version(target: Target, fingerprint: string): string {
    const commits = this.commits(target);
    if (!commits) return fingerprint;
    return createHash('sha256')
      .update(JSON.stringify([fingerprint, commits]))
      .digest('hex')
      .slice(0, 16);
  }

  /** For a task on the runner that starts in this folder. */
  variables(cwd: string): Strings {
    const [, own] = [...this.#following].find(([{ source }]) => source === cwd) ?? [];
    return own ? { COMPOSER: join(own.folder, 'composer.json') } : {};
  }

  /** Replaces the two files in a release that has them. */
  async send(target: Target, id: string, signal: AbortSignal): Promise<void> {
    const own = this.#following.get(target.settings.app);
    if (!own) return;
    for (const name of FILES) {
      const file = `${releaseFolder(id)}/${name}`;
      const input = [readFileSync(join(own.folder, name))];
      await target.job(sh`if [ -f ${file} ]; then rm -f ${file}; cat > ${file}; chmod a+r ${file}; fi`, {
        signal,
        input,
      });
    }
  }

  /** A vendor folder that was built before Slipway ran, or for another stage, would make the record untrue. */
  async check(target: Target, { id, packages }: ReleaseRecord): Promise<void> {
    const expected = Object.entries({ ...this.#earlier.get(target.settings.app.source), ...packages });
    if (expected.length === 0) return;
    const script = lines(sh`set -- ${releaseFolder(id)} ${expected}`, shellFile<'missing'>(missingScript));
    const missing = (await target.change(script)).all('missing');
    if (missing.length === 0) return;
    throw new SlipwayError(
      `The release does not have ${missing.join(', ')} at the commit that this stage needs.`,
      'With "packages", install them in a hook: "dependencies: composer" in update. Or in package, from the source folder, if no other stage shares the build.',
    );
  }

  close(): void {
    for (const { folder } of this.#following.values()) rmSync(folder, { recursive: true, force: true });
  }
}
