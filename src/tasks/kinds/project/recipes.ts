import { lines, path, sh, shellFile } from '../../../shell/quote.js';
import type { Recipe } from '../../cache/index.js';
import { composer } from './composer.js';
import inputsText from './inputs.sh';
import { LOCK_FILES, type PackageManager } from './package-manager.js';

const INPUTS = shellFile(inputsText);

/** Besides the lock file, what a JavaScript install reads. Prisma's and patch-package's scripts write into packages. */
const JAVASCRIPT =
  '**/package.json .npmrc .yarnrc .yarnrc.yml .yarn/patches .yarn/plugins pnpm-workspace.yaml .pnpmfile.cjs patches *.prisma prisma.config.* prisma/*.prisma prisma/schema';

/** What `cache: true` means for each tool. */
export function recipeFor(
  tool: PackageManager | 'composer' | 'bundler',
  php: string | undefined,
): Omit<Recipe, 'command' | 'key'> {
  const print = (names: readonly string[]) => sh`printf '%s\n' ${names}`;
  if (tool === 'composer') {
    return {
      paths: ['vendor'],
      moreKey: lines(INPUTS, print(['composer.json', 'composer.lock', 'patches']), sh`composer_inputs`),
      doubt: lines(INPUTS, sh`composer_doubt`),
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
  const locks = LOCK_FILES[tool];
  return {
    paths: ['**/node_modules'],
    moreKey: lines(INPUTS, print([...locks, ...JAVASCRIPT.split(' ')]), sh`javascript_inputs ${locks}`),
    doubt: lines(INPUTS, sh`javascript_doubt ${locks}`),
    versions: sh`node --version; ${tool} --version`,
  };
}
