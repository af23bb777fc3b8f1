import { SlipwayError } from '../../../errors.js';

export const LOCK_FILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
} as const;

export type PackageManager = keyof typeof LOCK_FILES;

export const PACKAGE_MANAGERS = Object.keys(LOCK_FILES) as PackageManager[];

/** Matches a package.json that names this manager. For `grep -E` and for RegExp alike. */
export const declaration = (manager: PackageManager): string => `"packageManager" *: *"${manager}@`;

/** The one choice among npm, pnpm and Yarn, for the `dependencies` task, `doctor` and `init`. */
export function pickPackageManager(
  is: (manager: PackageManager, sign: 'declared' | 'locked') => boolean,
): PackageManager {
  const declared = PACKAGE_MANAGERS.find((manager) => is(manager, 'declared'));
  const locked = PACKAGE_MANAGERS.filter((manager) => is(manager, 'locked'));
  if (declared || locked.length < 2) return declared ?? locked[0] ?? 'npm';
  throw new SlipwayError(
    `There are lock files of ${locked.join(' and ')}, and they may disagree.`,
    `Remove the one you do not use, set "packageManager" in package.json, or name the tool: \`dependencies: ${locked[1]}\`.`,
  );
}
