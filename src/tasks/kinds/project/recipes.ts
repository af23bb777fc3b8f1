import { path, sh } from '../../../shell/quote.js';
import type { Recipe } from '../../cache/index.js';
import { composer } from './composer.js';
import { LOCK_FILES, type PackageManager } from './package-manager.js';

/** Besides the lock file, what a JavaScript install reads. Prisma's and patch-package's scripts write into packages. */
const JAVASCRIPT =
  '**/package.json .npmrc .yarnrc .yarnrc.yml .yarn/patches pnpm-workspace.yaml .pnpmfile.cjs patches prisma/*.prisma prisma/schema';

/** What `cache: true` means for each tool. */
export function recipeFor(
  tool: PackageManager | 'composer' | 'bundler',
  php: string | undefined,
): Omit<Recipe, 'command' | 'key'> {
  const print = (names: readonly string[]) => sh`printf '%s\n' ${names}`;
  if (tool === 'composer') {
    return {
      paths: ['vendor'],
      moreKey: print(['composer.json', 'composer.lock', 'patches']),
      versions: sh`${path(php ?? 'php')} -r 'echo PHP_VERSION;'; ${composer(php, ['--version'])}`,
      runsAnyway: "Composer still runs, as its autoloader and its scripts depend on the application's code.",
    };
  }
  if (tool === 'bundler') {
    return {
      paths: ['vendor/bundle', '.bundle'],
      moreKey: print(['Gemfile', 'Gemfile.lock', '*.gemspec']),
      versions: sh`ruby --version; bundle --version`,
    };
  }
  return {
    paths: ['**/node_modules'],
    // pnpm and Yarn copy a package that is given by its path. The project's own install scripts may name files too.
    moreKey: sh`${print([...LOCK_FILES[tool], ...JAVASCRIPT.split(' ')])}
      tr , '\n' < package.json | sed -n 's/.*"file:\([^"]*\)".*/\1/p'
      tr , '\n' < package.json | grep -E '"(pre|post)?(install|prepare)" *:' | tr -s ' ";&|' '\n' |
        while read -r word; do [ ! -f "$word" ] || printf '%s\n' "$word"; done`,
    versions: sh`node --version; ${tool} --version`,
  };
}
