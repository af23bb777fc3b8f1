import { SlipwayError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import { lines, type Script, sh } from '../../../shell/quote.js';
import type { Kind } from '../../kind.js';
import { composer } from './composer.js';
import { type Folder, folderOf, has, survey } from './folder.js';
import { declaration, LOCK_FILES, type PackageManager, pickPackageManager } from './package-manager.js';

type Task = TaskOf<'dependencies'>;
type Tool = Exclude<Task['tools'][number], 'auto' | 'javascript'>;

const LISTS = {
  composer: 'composer.json',
  npm: 'package.json',
  pnpm: 'package.json',
  yarn: 'package.json',
  bundler: 'Gemfile',
} as const;

const declared = (manager: PackageManager) => sh`grep -Eqs ${declaration(manager)} package.json`;
const lockedBy = (manager: PackageManager) => sh`${LOCK_FILES[manager].map((file) => sh`${has(file)} ||`)} false`;

const CHECKS = {
  'composer.json': has('composer.json'),
  'package.json': has('package.json'),
  Gemfile: has('Gemfile'),
  'composer locked': has('composer.lock'),
  'npm locked': lockedBy('npm'),
  'pnpm locked': lockedBy('pnpm'),
  'yarn locked': lockedBy('yarn'),
  'bundler locked': has('Gemfile.lock'),
  'npm declared': declared('npm'),
  'pnpm declared': declared('pnpm'),
  'yarn declared': declared('yarn'),
  berry: sh`grep -qs '^__metadata:' yarn.lock || ${has('.yarnrc.yml')}`,
};

type Found = ReadonlySet<keyof typeof CHECKS>;

const javascriptTool = (found: Found): Tool => pickPackageManager((manager, sign) => found.has(`${manager} ${sign}`));

function toolsFor(name: Task['tools'][number], found: Found): Tool[] {
  if (name !== 'auto') return [name === 'javascript' ? javascriptTool(found) : name];
  const script = found.has('package.json') ? [javascriptTool(found)] : [];
  const tools = (['composer', 'bundler', ...script] as const).filter((tool) => found.has(LISTS[tool]));
  if (tools.length > 0) return tools;
  throw new SlipwayError('Found no composer.json, package.json or Gemfile.', 'If they are in a subfolder, set `cwd`.');
}

function install(tool: Tool, dev: boolean, found: Found, { php, flags }: Folder): Script {
  const locked = found.has(`${tool} locked`);
  const frozen = locked ? ['--frozen-lockfile'] : [];
  switch (tool) {
    case 'composer': {
      const production = dev ? [] : ['--no-dev', '--optimize-autoloader'];
      return composer(php, ['install', '--no-interaction', '--no-progress', '--prefer-dist', ...production, ...flags]);
    }
    case 'npm':
      return sh`npm ${locked ? 'ci' : 'install'} ${dev ? '--include=dev' : '--omit=dev'} --no-audit --no-fund ${flags}`;
    case 'pnpm':
      // Without a terminal, and unless it is told that this is CI, pnpm will not replace a node_modules it finds.
      return sh`CI=true pnpm install ${locked ? frozen : '--no-frozen-lockfile'} ${`--prod=${!dev}`} ${flags}`;
    case 'yarn':
      if (!found.has('berry')) return sh`yarn install --non-interactive ${frozen} ${`--production=${!dev}`} ${flags}`;
      return dev
        ? sh`yarn install ${locked ? '--immutable' : '--no-immutable'} ${flags}`
        : sh`yarn workspaces focus --all --production ${flags}`;
    case 'bundler':
      // Written to .bundle/config, where `bundle exec` reads them again.
      return lines(
        !dev && sh`bundle config set --local path vendor/bundle`,
        !dev && sh`bundle config set --local without development:test`,
        !dev && locked && sh`bundle config set --local frozen true`,
        sh`bundle install ${flags}`,
      );
  }
}

export const dependencies: Kind<Task> = {
  where: (task) => task.on,

  describe: (task) => `install the ${task.dev ? '' : 'production '}packages (${task.tools.join(', ')})`,

  async run(task, call) {
    const folder = folderOf(task, call);
    const found = await survey(folder, CHECKS);
    for (const tool of new Set(task.tools.flatMap((name) => toolsFor(name, found)))) {
      if (!found.has(LISTS[tool])) {
        throw new SlipwayError(
          `Found no ${LISTS[tool]} to install from.`,
          'If it is in a subfolder, set `cwd`. If the packages come with the build, add the task to `skip`.',
        );
      }
      if (!found.has(`${tool} locked`)) {
        call.reporter.warn(`There is no lock file for ${tool}, so versions may differ between installs.`, call.label);
      }
      await folder.run(install(tool, task.dev, found, folder));
    }
    return undefined;
  },
};
