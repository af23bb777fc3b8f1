import { posix } from 'node:path';
import { lines, sh, shellFile } from '../shell/quote.js';
import migrationsText from './migrations.sh';
import { releaseFolder } from './snapshot.js';
import type { Target } from './target.js';

/** The migrations that the live release has, and this one lacks. */
export async function unknownMigrations(target: Target, release: string): Promise<string[]> {
  const { migrations } = target.settings;
  if (migrations.length === 0) return [];
  const facts = await target.look(
    lines(
      shellFile(migrationsText),
      sh`list_migrations live current ${migrations}`,
      sh`list_migrations known ${releaseFolder(release)} ${migrations}`,
    ),
  );
  const known = new Set(facts.all('known'));
  return facts.all('live').flatMap((file) => (known.has(file) ? [] : posix.normalize(file)));
}
