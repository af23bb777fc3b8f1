import { copyFileSync, existsSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../errors.js';
import type { Strings } from '../strings.js';
import { askGit, gitFailure, rootOf } from './ask.js';
import { hasCommit } from './refs.js';
import { runGit } from './run.js';

/** What in the checkout's settings must not apply here. */
const SETTINGS = `[core]
  bare = false
  hooksPath = /dev/null
  sparseCheckout = false
  fsmonitor = false
[commit]
  gpgSign = false
[rerere]
  enabled = false
[gc]
  auto = 0
[maintenance]
  auto = false
`;

const MERGER = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((who) => [
    [`GIT_${who}_NAME`, 'Slipway'],
    [`GIT_${who}_EMAIL`, 'slipway@localhost'],
  ]),
);

/** A header that git sends to one server, unless the checkout has its own. */
export interface Login {
  readonly server: string;
  readonly header: string;
}

/**
 * A temporary folder with other commits than the checkout's. It is a repository of its own that borrows the checkout's
 * objects and settings: `git worktree` would write to the checkout, and deepen a shallow one.
 */
export class Worktree {
  /** The counterpart of the folder that Slipway runs in. */
  readonly workspace: string;
  readonly root: string;
  #env: Strings;

  private constructor(
    private readonly origin: { root: string; workspace: string },
    environment: Strings,
    private readonly signal: AbortSignal,
  ) {
    const temp = realpathSync(mkdtempSync(join(environment.RUNNER_TEMP || tmpdir(), 'slipway-')));
    // An app's name is by default that of its folder.
    this.root = join(temp, basename(origin.root) || 'root');
    this.workspace = join(this.root, relative(origin.root, origin.workspace));
    const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...rest } = environment;
    this.#env = { ...rest, ...MERGER };
  }

  /** Gives `work` an empty worktree, and removes it afterwards. */
  static async use<T>(
    around: { workspace: string; environment: Strings; signal: AbortSignal },
    login: Login | undefined,
    work: (tree: Worktree) => Promise<T>,
  ): Promise<T> {
    const { workspace, environment, signal } = around;
    const root = rootOf(workspace);
    if (!root) throw new InputError(`${workspace} is in no git checkout.`, 'Install git before the checkout step.');
    const tree = new Worktree({ root, workspace }, environment, signal);
    try {
      await tree.#open(environment, login);
      return await work(tree);
    } finally {
      // A build may leave folders that cannot be deleted. That is no reason to fail a deploy.
      await rm(dirname(tree.root), { recursive: true, force: true }).catch(() => {});
    }
  }

  async #open(environment: Strings, login: Login | undefined): Promise<void> {
    const [common = ''] = (await askGit(this.origin.root, ['rev-parse', '--git-common-dir'], environment)) ?? [];
    const [theirs, ours] = [resolve(this.origin.root, common), join(this.root, '.git')];
    mkdirSync(this.root);
    await this.#git('init', '--quiet', '--template=');
    writeFileSync(join(ours, 'objects/info/alternates'), `${join(theirs, 'objects')}\n`);
    if (existsSync(join(theirs, 'shallow'))) copyFileSync(join(theirs, 'shallow'), join(ours, 'shallow'));
    const include = `[include]\n  path = ${JSON.stringify(join(theirs, 'config'))}\n`;
    writeFileSync(join(ours, 'config'), include + SETTINGS, { flag: 'a' });
    if (!login || (await this.#ask('config', '--get-urlmatch', 'http.extraheader', login.server))) return;
    // In the environment of these commands alone: not in a file, a process list or a hook.
    const count = Number(this.#env.GIT_CONFIG_COUNT ?? 0);
    this.#env = {
      ...this.#env,
      GIT_CONFIG_COUNT: String(count + 1),
      [`GIT_CONFIG_KEY_${count}`]: `http.${login.server}/.extraheader`,
      [`GIT_CONFIG_VALUE_${count}`]: login.header,
    };
  }

  /** Makes these commits available, with their `history` if it is to be merged. */
  async fetch(commits: readonly string[], history: boolean): Promise<void> {
    const shallow = existsSync(join(this.root, '.git/shallow'));
    const present = await Promise.all(commits.map((commit) => hasCommit(this.root, commit, this.#env)));
    const wanted = commits.filter((_, index) => !present[index] || (shallow && history));
    if (wanted.length > 0) await this.#fetch(shallow ? [history ? '--unshallow' : '--depth=1'] : [], wanted);
  }

  /** Resolves to the branch's latest commit. */
  async fetchBranch(branch: string): Promise<string> {
    await this.#fetch(existsSync(join(this.root, '.git/shallow')) ? ['--depth=1'] : [], [`refs/heads/${branch}`]);
    return this.#git('rev-parse', 'FETCH_HEAD');
  }

  async checkOut(commit: string): Promise<void> {
    await this.#git('checkout', '--quiet', '--force', '--detach', commit, '--');
  }

  head(): Promise<string> {
    return this.#git('rev-parse', 'HEAD');
  }

  /** Merges a commit. Where that conflicts, nothing changes, and it resolves to the files: none, without a common history. */
  async merge(commit: string, message: string): Promise<string[] | undefined> {
    const args = ['merge', '--quiet', '--ff', '--no-verify-signatures', '--message', message, commit];
    const { ok, stdout, stderr } = await runGit(this.root, args, this.#env, this.signal);
    if (ok) return undefined;
    const files = (await this.#git('diff', '--name-only', '-z', '--diff-filter=U')).split('\0').filter(Boolean);
    if (files.length === 0 && (await this.#ask('merge-base', 'HEAD', commit)))
      throw gitFailure(this.root, args, stderr + stdout);
    await this.#git('reset', '--quiet', '--hard');
    return files;
  }

  /** Checks out the submodules, if the checkout has done so with its own. */
  async complete(): Promise<void> {
    const uses =
      existsSync(join(this.root, '.gitmodules')) && (await this.#ask('config', '--get-regexp', '^submodule\\.'));
    if (uses) await this.#git('submodule', '--quiet', 'update', '--init', '--recursive');
  }

  async #fetch(options: readonly string[], names: readonly string[]): Promise<void> {
    await this.#git('fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...options, '--', 'origin', ...names);
  }

  #ask(...args: string[]): Promise<string[] | undefined> {
    return askGit(this.root, args, this.#env);
  }

  async #git(...args: string[]): Promise<string> {
    const { ok, stdout, stderr } = await runGit(this.root, args, this.#env, this.signal);
    this.signal.throwIfAborted();
    if (!ok) throw gitFailure(this.origin.root, args, stderr);
    return stdout.trimEnd();
  }
}
