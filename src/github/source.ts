import type { Context } from '../engine/context.js';
import { type Checkout, readCheckout } from '../git/checkout.js';
import { Worktree } from '../git/worktree.js';
import { loadManifest, type Manifest } from '../manifest/load.js';
import { type GitHub, serverOf } from './connect.js';

/** What a release is made from, and by which rules. */
export interface Source {
  readonly context: Context;
  readonly manifest: Manifest;
  readonly github: GitHub | undefined;
}

export function inWorktree<T>(
  { context, github }: Omit<Source, 'manifest'>,
  work: (tree: Worktree) => Promise<T>,
): Promise<T> {
  const basic = github && Buffer.from(`x-access-token:${github.access.token}`).toString('base64');
  if (basic) context.reporter.redactor.add(basic);
  const login = basic ? { server: serverOf(context.environment), header: `Authorization: basic ${basic}` } : undefined;
  return Worktree.use(context, login, work);
}

async function contextIn(tree: Worktree, context: Context, known: Partial<Checkout>): Promise<Context> {
  await tree.complete();
  const { workspace, root } = tree;
  const { GITHUB_WORKSPACE } = context.environment;
  const environment = { ...context.environment, ...(GITHUB_WORKSPACE && { GITHUB_WORKSPACE: root }) };
  const checkout = { ...(await readCheckout(workspace, environment)), ...known, temporary: true };
  return { ...context, workspace, environment, checkout };
}

/** The same manifest, for the files of a worktree. */
export async function moved<S extends Source>(source: S, tree: Worktree, known: Partial<Checkout>): Promise<S> {
  const { context, manifest } = source;
  const sources = { ...manifest.sources, workspace: tree.workspace };
  return { ...source, context: await contextIn(tree, context, known), manifest: { ...manifest, sources } };
}

/** Does the work on a commit: in the workspace if it is checked out there, and else in a worktree. */
export function atCommit<S extends Source, T>(
  source: S,
  { sha, branch }: { sha: string; branch?: string | undefined },
  work: (source: S) => Promise<T>,
): Promise<T> {
  const { context } = source;
  if (context.checkout.sha === sha) {
    return work({ ...source, context: { ...context, checkout: { ...context.checkout, branch } } });
  }
  return inWorktree(source, async (tree) => {
    await tree.fetch([sha], false);
    await tree.checkOut(sha);
    context.reporter.info(`Commit ${sha.slice(0, 7)} is checked out in a temporary folder.`);
    return work(await moved(source, tree, { branch }));
  });
}

/** Does the work on a commit, or on a branch's latest, with the manifest that it has. */
export function withItsManifest<S extends Omit<Source, 'manifest'>, T>(
  source: S,
  { sha, branch, file }: { sha?: string; branch?: string; file: string | undefined },
  work: (source: S & Source) => Promise<T>,
): Promise<T> {
  return inWorktree(source, async (tree) => {
    if (sha) await tree.fetch([sha], false);
    await tree.checkOut(sha ?? (await tree.fetchBranch(branch ?? '')));
    const there = await contextIn(tree, source.context, { branch });
    const saveJournal: Context['saveJournal'] = (journal) =>
      there.saveJournal?.(journal && { ...journal, manifestCommit: there.checkout.sha });
    const context = { ...there, saveJournal };
    return work({ ...source, context, manifest: await loadManifest({ workspace: tree.workspace, file }) });
  });
}
