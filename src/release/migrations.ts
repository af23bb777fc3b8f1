import { posix } from 'node:path';
import { lines, sh, shellFile } from '../shell/quote.js';
import migrationsText from './migrations.sh';
import { releaseFolder } from './snapshot.js';
import type { Target } from './target.js';

/** The migrations that one release has and another lacks. The first is the live one, unless it is named. */
export async function migrationsOnlyIn(
  target: Target,
  newer: string | undefined,
  older: string | undefined,
): Promise<string[]> {
  const { migrations } = target.settings;
  if (migrations.length === 0) return [];
  const facts = await target.look(
    lines(
      shellFile<'newer' | 'known'>(migrationsText),
      sh`list_migrations newer ${newer ? releaseFolder(newer) : 'current'} ${migrations}`,
      older !== undefined && sh`list_migrations known ${releaseFolder(older)} ${migrations}`,
    ),
  );
  const known = new Set(facts.all('known'));
  return facts.all('newer').flatMap((file) => (known.has(file) ? [] : posix.normalize(file)));
}
