import { askGit } from '../../git/ask.js';
import { isCommit } from '../../git/changelog.js';
import type { App } from '../../manifest/model.js';
import { excludeRules } from '../excludes.js';
import type { FileChanges } from '../method.js';

/** What the checkout on this machine knows of the change. Nothing unless it has both commits. No `from`: all is new. */
export async function changesBetween(
  root: string,
  folder: string,
  app: App,
  [from, to]: readonly [string | undefined, string],
): Promise<FileChanges | undefined> {
  if (from !== undefined && !isCommit(from)) return undefined;
  const args = from
    ? ['diff-tree', '-r', '-z', '--no-renames', '--name-status', `${from}:${folder}`, `${to}:${folder}`]
    : ['ls-tree', '-r', '-z', '--full-tree', '--name-only', `${to}:${folder}`];
  const words = (await askGit(root, args).catch(() => undefined))?.join('\n').split('\0').slice(0, -1);
  if (!words) return undefined;
  const rules = excludeRules(app);
  const having = (statuses: string) =>
    words.filter((path, at) => {
      const status = from ? at % 2 === 1 && words[at - 1] : 'A';
      return status && statuses.includes(status) && !rules.ignores(path);
    });
  return { added: having('A'), changed: having('MT'), removed: having('D'), bytes: 0 };
}
