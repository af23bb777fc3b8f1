import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ignoredIn } from '../git/status.js';
import type { App, Strings } from '../manifest/model.js';
import { onPurpose } from './checks.js';
import { excludeRules } from './excludes.js';

/**
 * The files at these shared paths that git ignores. They are this machine's own data, such as test uploads or a database.
 * Sent along, they would seed `shared/` and stay there for good.
 */
export async function findLocalData(app: App, shared: readonly string[], environment: Strings): Promise<string[]> {
  const [excluded, isMeant] = [excludeRules(app), onPurpose(app)];
  const present = shared.filter((path) => existsSync(join(app.source, path)));
  if (present.length === 0) return [];
  const paths = await ignoredIn(app.source, ['--', ...present], environment);
  // Of a repository within the folder, git names only that folder, with a slash.
  return paths.filter((path) => !excluded.ignores(path) && !isMeant(path)).map((path) => path.replace(/\/$/, ''));
}
