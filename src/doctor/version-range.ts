import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import type { RuntimeName } from './requirements.js';

/** Composer's and Bundler's ranges in npm's notation. Their `~8.1` and `~> 3.1` allow the minor version to rise. */
function inNpmNotation(range: string): string {
  return range
    .replace(/\s*\|+\s*/g, ' || ')
    .replace(/@\w+|-dev/g, '')
    .replaceAll(',', ' ')
    .replace(/~>?\s*(\d+\.\d+)(?![.\d])/g, '^$1')
    .replace(/(>|<=)\s*(\d+\.\d+)(?![.\d])/g, '$1$2.0');
}

/** Whether the version is in the range, or `undefined` if the range is not understood. */
export function allows(runtime: RuntimeName, range: string, version: string): boolean | undefined {
  const valid = validRange(runtime === 'node' ? range : inNpmNotation(range));
  return valid === null ? undefined : satisfies(version, valid);
}
