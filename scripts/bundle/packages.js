import semver from 'semver';
import { readPackage } from './dependencies.js';

/**
 * A line for each package, with its version. Throws if one needs a newer Node.js than the project at `root` does:
 * npm would warn of that, but users get these packages inside dist/, where npm does not see them.
 */
export function packageList(root, dirs) {
  const oldest = semver.minVersion(readPackage(root).engines.node);
  const packages = dirs.map(readPackage);
  const tooNew = packages.filter(({ engines }) => !semver.satisfies(oldest, engines?.node ?? '*'));
  if (tooNew.length > 0) {
    const needs = tooNew.map(({ name, version, engines }) => `${name} ${version} needs ${engines.node}`).join(', ');
    throw new Error(
      `dist/ must run on Node.js ${oldest}, but ${needs}.\nKeep an older version, with "overrides" in package.json if need be.`,
    );
  }
  return [...new Set(packages.map(({ name, version }) => `${name} ${version}\n`))].sort().join('');
}
