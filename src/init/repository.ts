import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Git } from '../doctor/git.js';

/** Whether something is at the path. A link that leads nowhere counts, as `init` must not write through it. */
export const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** GitHub reads workflows at the root of the repository only. */
export function repositoryRoot(workspace: string): string {
  for (let folder = workspace; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
  }
  return workspace;
}

/** The repository's default branch. The current branch is likely the one that adds Slipway. */
export async function defaultBranch(git: Git, workspace: string): Promise<string> {
  const remote = await git(workspace, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
  const usual = await git(
    workspace,
    'for-each-ref',
    '--count=1',
    '--format=%(refname:short)',
    'refs/heads/main',
    'refs/heads/master',
  );
  return remote?.replace(/^origin\//, '') || usual || (await git(workspace, 'branch', '--show-current')) || 'main';
}

/** The workflow that runs Slipway already, or else a free name for one. */
export function findWorkflow(root: string): { path: string; exists: boolean } {
  const folder = join(root, '.github', 'workflows');
  const files = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const ours = files.find(
    (file) => file.isFile() && /^[\s-]*uses:\s*\S*\/slipway@/im.test(readFileSync(join(folder, file.name), 'utf8')),
  );
  if (ours) return { path: join(folder, ours.name), exists: true };
  const path = join(folder, files.some(({ name }) => /^deploy\.ya?ml$/.test(name)) ? 'slipway.yml' : 'deploy.yml');
  return { path, exists: isTaken(path) };
}
