import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { managerOf } from '../doctor/package-manager.js';
import { Project } from '../doctor/project.js';
import type { Strings } from '../manifest/model.js';
import type { PresetName } from '../presets/index.js';
import { LOCK_FILES, type PackageManager } from '../tasks/kinds/project/package-manager.js';
import { packagesIn, scriptsIn, textOf } from './detect.js';

/** What a manifest has to say about this project, beyond its preset. */
export interface Application {
  /** Installs and builds the JavaScript, where package.json has a build script. */
  readonly build?: string | undefined;
  readonly manager?: PackageManager | undefined;
  /** Whether an install depends on the lock file alone: there is one, and the project has no install script. */
  readonly cacheable?: boolean | undefined;
  /** How the server starts, for the preset `node`. */
  readonly server?: { readonly run: string; readonly listen: 'socket' | number } | undefined;
  /** A path that answers with 200 when the site is well, if `/` may not. */
  readonly health?: string | undefined;
  readonly vars?: Strings | undefined;
  /** What must change in the project before it can be deployed. */
  readonly advice: readonly string[];
}

/** These frameworks hand `process.env.PORT` to Node.js as it is, so it may be a socket's path. Others want a number. */
const TAKE_A_SOCKET = ['express', 'koa', '@nestjs/core'];
const BUILT_SERVERS: readonly [string, string][] = [
  ['nuxt', '.output/server/index.mjs'],
  ['@astrojs/node', 'dist/server/entry.mjs'],
  ['@sveltejs/adapter-node', 'build'],
];
const ENTRIES = ['server', 'app', 'index', 'main'].flatMap((name) =>
  ['', 'src/'].flatMap((folder) => ['js', 'mjs', 'cjs', 'ts'].map((type) => `${folder}${name}.${type}`)),
);

function javascript(workspace: string): Application {
  if (!textOf(workspace, 'package.json')) return { advice: [] };
  const picked = managerOf(new Project(workspace, workspace));
  const manager = typeof picked === 'string' ? picked : 'npm';
  const locked = LOCK_FILES[manager].some((file) => existsSync(join(workspace, file)));
  // Workspaces and local packages may have install scripts too, and Plug'n'Play makes no node_modules.
  const runsOwnCode =
    scriptsIn(workspace).some((name) => /^((pre|post)?(install|prepare)|prepublish)$/.test(name)) ||
    /"workspaces"|"(file|link):/.test(textOf(workspace, 'package.json')) ||
    ['pnpm-workspace.yaml', '.yarnrc.yml', 'binding.gyp'].some((file) => existsSync(join(workspace, file)));
  const frozen = manager === 'npm' ? 'ci' : 'install --frozen-lockfile';
  const build = `${manager} ${locked ? frozen : 'install'} && ${manager} run build`;
  return {
    manager,
    cacheable: locked && !runsOwnCode,
    build: scriptsIn(workspace).includes('build') ? build : undefined,
    advice: typeof picked === 'string' ? [] : [`${picked.message} ${picked.remedy}`],
  };
}

function nodeServer(workspace: string, manager = 'npm'): Application {
  const packages = packagesIn(workspace);
  const entries = ENTRIES.filter((file) => existsSync(join(workspace, file)));
  const code = entries.map((file) => textOf(workspace, file)).join('\n');
  const built = BUILT_SERVERS.find(([name]) => packages.includes(name))?.[1];
  const script = ['start:prod', 'start'].find((name) => scriptsIn(workspace).includes(name));
  const run = script && !built ? `${manager} run ${script}` : `node ${built ?? entries[0] ?? 'server.js'}`;
  const wantsNumber = /(Number|parseInt)\(process\.env\.PORT|\+process\.env\.PORT/.test(code);
  const listen = !built && !wantsNumber && TAKE_A_SOCKET.some((name) => packages.includes(name)) ? 'socket' : 3000;
  const ignoresPort = /\.listen\(/.test(code) && !/\bPORT\b/.test(code);
  return {
    server: { run, listen },
    health: /\.get\(\s*["'`](\/(?:up|healthz?|ping))["'`]/.exec(code)?.[1],
    advice: ignoresPort ? ['Have the server listen on process.env.PORT: Slipway says there where it should.'] : [],
  };
}

function django(workspace: string): Application {
  const has = (path: string) => existsSync(join(workspace, path));
  const settings = /DJANGO_SETTINGS_MODULE["'], *["']([\w.]+)/.exec(textOf(workspace, 'manage.py'))?.[1] ?? '';
  const [name = ''] = settings.split('.');
  const requirements = ['requirements.txt', 'requirements/production.txt', 'requirements/prod.txt'].find(has);
  const listed = requirements ? textOf(workspace, requirements) : '';
  const code = textOf(workspace, `${settings.replaceAll('.', '/')}.py`);
  const several = readdirSync(workspace).filter((folder) => has(`${folder}/wsgi.py`)).length > 1;
  return {
    health: /^[^#\n]*path\(["']admin\/["']/m.test(textOf(workspace, `${name}/urls.py`)) ? '/admin/login/' : undefined,
    vars: {
      ...(requirements?.includes('/') && { requirements }),
      ...(several && name && { wsgi: `${name}.wsgi` }),
    },
    advice: [
      !requirements && 'Write requirements.txt, with Django and gunicorn in it.',
      requirements && !/^(gunicorn\b|-r )/im.test(listed) && `Add gunicorn to ${requirements}.`,
      // The preset and the nginx block go by these folders.
      /^STATIC_URL/m.test(code) &&
        !/^STATIC_ROOT.*["']staticfiles\/?["']/m.test(code) &&
        `In ${settings}, set STATIC_ROOT = BASE_DIR / "staticfiles".`,
      /^MEDIA_ROOT(?!.*["']media\/?["'])/m.test(code) &&
        `In ${settings}, set MEDIA_ROOT = BASE_DIR / "media", which is shared and served as /media/.`,
      /^DEBUG = True/m.test(code) && `In ${settings}, turn DEBUG off for the servers, and fill ALLOWED_HOSTS.`,
    ].filter((advice) => typeof advice === 'string'),
  };
}

function own(workspace: string, preset: PresetName | undefined, manager: PackageManager | undefined): Application {
  if (preset === 'node') return nodeServer(workspace, manager);
  if (preset === 'django') return django(workspace);
  const routes = textOf(workspace, preset === 'rails' ? 'config/routes.rb' : 'bootstrap/app.php');
  return { health: /health: *["']\/up["']|rails\/health#show/.test(routes) ? '/up' : undefined, advice: [] };
}

export function examine(workspace: string, preset: PresetName | undefined): Application {
  const common = javascript(workspace);
  const particular = own(workspace, preset, common.manager);
  return { ...common, ...particular, advice: [...common.advice, ...particular.advice] };
}
