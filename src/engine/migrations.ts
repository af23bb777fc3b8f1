import { SlipwayError } from '../errors.js';
import { onAll } from '../release/all.js';
import { unknownMigrations } from '../release/migrations.js';
import type { Target } from '../release/target.js';
import type { Run } from './run.js';

/** Resolves to whether a person agreed. It is given only where one is there to ask. */
export type Ask = (question: string) => Promise<boolean>;

const MOST_NAMED = 20;

/** Before a rollback: the database stays as it is, so the old code may meet tables that it does not know. */
export async function nameUnknownMigrations(
  { targets, context, stage, dryRun }: Run,
  releaseOf: (target: Target) => string | undefined,
  ask: Ask | undefined,
): Promise<void> {
  const found = await onAll(targets, async (target) => {
    const release = releaseOf(target);
    const files = release === undefined ? [] : await unknownMigrations(target, release);
    return stage.apps.length > 1 ? files.map((file) => `${target.settings.app.name}/${file}`) : files;
  });
  const files = [...new Set(found.flat())].sort();
  if (files.length === 0) return;
  const more = files.length > MOST_NAMED ? [`and ${files.length - MOST_NAMED} more`] : [];
  const names = [...files.slice(0, MOST_NAMED), ...more].map((name) => `\n  ${name}`).join('');
  context.reporter.warn(`The old code does not know these migrations, and a rollback does not undo them:${names}`);
  if (dryRun || !ask || (await ask('Roll back all the same?'))) return;
  throw new SlipwayError('Not confirmed, so nothing was changed.');
}
