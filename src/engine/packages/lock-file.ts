import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { InputError, messageOf } from '../../errors.js';
import { matchesPattern } from '../../ssh/pattern.js';

const origin = z.object({ type: z.string(), url: z.string(), reference: z.string().nullish() }).optional();
const packages = z.array(z.object({ name: z.string(), version: z.string(), source: origin, dist: origin })).nullish();
const lockSchema = z.object({ packages, 'packages-dev': packages });

export interface Locked {
  readonly name: string;
  readonly version: string;
  readonly dev: boolean;
  readonly commit: string | undefined;
  /** Its git repository, where the lock file names one. */
  readonly repository: string | undefined;
}

export const hasLockFile = (folder: string) => existsSync(join(folder, 'composer.lock'));

export function readJson<T>(file: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')), { jitless: true });
  } catch (error) {
    throw new InputError(`${file} cannot be read: ${messageOf(error)}`, 'Check it with "composer validate".');
  }
}

/** The packages that match, less those of a path repository: they are part of the checkout. */
export function lockedPackages(folder: string, match: readonly string[]): Locked[] {
  const lock = readJson(join(folder, 'composer.lock'), lockSchema);
  return (['packages', 'packages-dev'] as const).flatMap((list) =>
    (lock[list] ?? [])
      .filter(({ name, dist }) => dist?.type !== 'path' && match.some((pattern) => matchesPattern(pattern, name)))
      .map(({ name, version, source, dist }) => ({
        ...{ name, version, dev: list === 'packages-dev' },
        commit: source?.reference ?? dist?.reference ?? undefined,
        repository: source?.type === 'git' ? source.url : undefined,
      })),
  );
}

/** Composer's name for a branch. */
export function versionOf(branch: string): string {
  const numbers = /^(v?\d+(?:\.\d+){0,2})(?:\.[xX])*$/.exec(branch)?.[1];
  return numbers ? `${numbers}.x-dev` : `dev-${branch.replaceAll('#', '+')}`;
}

/** The alias keeps every constraint on the package satisfied. */
export function requirement({ version }: Locked, branch: string): string {
  return version === versionOf(branch) ? version : `${versionOf(branch)} as ${version}`;
}
