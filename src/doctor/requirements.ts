import type { App } from '../manifest/model.js';
import type { Task, TaskOf } from '../manifest/task.js';
import { COMPOSER_JSON, COMPOSER_LOCK } from './composer.js';
import { PACKAGE_JSON } from './lock-files.js';
import { installOf } from './package-manager.js';
import { Project, Unreadable } from './project.js';

export type RuntimeName = 'php' | 'node' | 'ruby';

export interface Runtime {
  readonly name: RuntimeName;
  /** Whether a task needs it on the node. If not, it may serve the build only, or run inside the web server. */
  readonly certain: boolean;
  readonly versions: readonly { readonly range: string; readonly askedBy: string }[];
}

/** What an application asks of a node. */
export interface Requirements {
  readonly runtimes: readonly Runtime[];
  readonly phpExtensions: readonly string[];
  readonly programs: readonly string[];
}

const PROGRAMS = { php: ['php', 'composer'], node: ['node', 'npm', 'npx', 'pnpm', 'yarn'], ruby: ['ruby', 'bundle'] };
const PHP_BINARY = /\$\{\{\s*vars\.php\s*\}\}/g;

/** The checkout checks report a file that cannot be understood. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function installers(task: TaskOf<'dependencies'>, app: App): string[] {
  const { project, managers } = installOf(task, app, app.source);
  const has = (file: string) => project.text(file) !== undefined;
  const runs = (tool: 'composer' | 'bundler', list: string) =>
    task.tools.includes(tool) || (task.tools.includes('auto') && has(list));
  return [
    ...(runs('composer', 'composer.json') ? [has('composer.phar') ? 'php' : 'composer'] : []),
    ...(runs('bundler', 'Gemfile') ? ['bundle'] : []),
    // The checkout checks report a choice that cannot be made.
    ...managers.filter((manager) => typeof manager === 'string'),
  ];
}

/** The programs that a task needs. In a script, well-known ones that start a line count, until PATH may change. */
function programsOf(task: Task, app: App): string[] {
  if (task.if !== undefined || 'PATH' in task.env) return [];
  if (task.kind === 'dependencies') return installers(task, app);
  if (task.kind === 'make') return ['make'];
  if (task.kind !== 'run') return [];
  const [head = ''] = task.script.replace(PHP_BINARY, 'php').split(/^\s*(?:\.|source|eval)\s|PATH=/m);
  const known = Object.values(PROGRAMS).flat();
  return (head.match(/^[a-z]+(?= )/gm) ?? []).filter((word) => known.includes(word));
}

function composerNeeds(project: Project) {
  const root = ifReadable(() => project.data('composer.json', COMPOSER_JSON));
  const locked = ifReadable(() => project.data('composer.lock', COMPOSER_LOCK))?.packages ?? [];
  const all = root ? [{ ...root, name: project.shown('composer.json') }, ...locked] : [];
  const standIns = new Set(all.flatMap((each) => Object.keys({ ...each.provide, ...each.replace })));
  const wanted = all
    .flatMap((each) => Object.keys(each.require))
    .filter((name) => name.startsWith('ext-') && !standIns.has(name));
  return {
    versions: all.flatMap(({ name, require }) => (require.php ? [{ range: require.php, askedBy: name }] : [])),
    extensions: [...new Set(wanted.map((name) => name.slice('ext-'.length).toLowerCase()))],
  };
}

export function requirementsOf(app: App, workspace: string, tasks: readonly Task[]): Requirements {
  const project = new Project(app.source, workspace);
  const used = new Set(tasks.flatMap((task) => programsOf(task, app)));
  const composer = composerNeeds(project);
  const engine = ifReadable(() => project.data('package.json', PACKAGE_JSON))?.engines.node;
  const gemfile = project.text('Gemfile');
  const ruby = /^ruby +((?:["'][^"'#]+["'],? *)+)/m
    .exec(gemfile ?? '')?.[1]
    ?.replace(/["']/g, '')
    .replace(/[, ]+$/, '');
  const rubyFile = /^ruby\b.*\.ruby-version/m.test(gemfile ?? '')
    ? project.text('.ruby-version')?.match(/\d[\d.]*/)?.[0]
    : undefined;
  const asked = (range: unknown, file: string) =>
    typeof range === 'string' ? [{ range, askedBy: project.shown(file) }] : [];
  const versions = {
    php: composer.versions,
    node: asked(engine, 'package.json'),
    ruby: asked(ruby ?? rubyFile, 'Gemfile'),
  };

  // Beside PHP or Ruby, a package.json is there to build assets.
  const otherLanguage = gemfile !== undefined || project.text('composer.json') !== undefined;
  const likely = {
    php: composer.versions.length + composer.extensions.length > 0,
    node: versions.node.length > 0 && !otherLanguage,
    ruby: versions.ruby.length > 0,
  };
  const runtimes = (['php', 'node', 'ruby'] as const)
    .map((name) => ({ name, certain: PROGRAMS[name].some((program) => used.has(program)), versions: versions[name] }))
    .filter(({ name, certain }) => certain || likely[name]);
  return {
    runtimes,
    phpExtensions: composer.extensions,
    programs: [...used].filter((program) => !(program in PROGRAMS)),
  };
}
