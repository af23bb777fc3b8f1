import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { type Finding, ok, problem, some } from './finding.js';
import type { Git } from './git.js';
import type { Project } from './project.js';

// PHP writes an empty map as [].
const links = z.record(z.string(), z.string()).catch({});
const origin = z.object({ reference: z.string().nullish() }).nullish();
const composerPackage = z.object({
  name: z.string(),
  version: z.string(),
  source: origin,
  dist: origin,
  require: links,
  provide: links,
  replace: links,
  'install-path': z.string().nullish(),
});
const packages = z
  .array(composerPackage)
  .nullish()
  .transform((list) => list ?? []);

type Package = z.infer<typeof composerPackage>;

const config = z.looseObject({ 'vendor-dir': z.string().optional() }).catch({});
export const COMPOSER_JSON = z.object({ require: links, provide: links, replace: links, config });
export const COMPOSER_LOCK = z.object({ 'content-hash': z.string().optional(), packages, 'packages-dev': packages });
/** Composer 1 writes the bare list. */
const INSTALLED = z.union([z.object({ packages }).transform((file) => file.packages), packages]);

/** The keys that a lock file's hash covers, in its order. */
const HASHED = [
  'config',
  'conflict',
  'extra',
  'minimum-stability',
  'name',
  'prefer-stable',
  'provide',
  'replace',
  'repositories',
  'require',
  'require-dev',
  'version',
];

/** JSON as it comes out of PHP's json_decode and json_encode. Keys are marked first, as JavaScript would sort numeric ones. */
function contentHash(text: string): string {
  const marked = text.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (token, colon) => (colon ? `"=${token.slice(1)}` : token));
  const all = JSON.parse(marked);
  const platform = all['=config']?.['=platform'];
  all['=config'] = platform === undefined || platform === null ? undefined : { '=platform': platform };
  const isList = (value: object) => Object.keys(value).every((key, index) => key === `=${index}`);
  const json = JSON.stringify(Object.fromEntries(HASHED.map((key) => [`=${key}`, all[`=${key}`]])), (_, value) =>
    value && typeof value === 'object' && isList(value) ? Object.values(value) : value,
  )
    .replace(/"(?:[^"\\]|\\.)*"(:)?/g, (token, colon) => (colon ? `"${token.slice(2)}` : token))
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return createHash('md5').update(json).digest('hex');
}

export function checkComposerLock(project: Project): Finding[] {
  const expected = project.data('composer.json', z.string(), contentHash);
  const hash = expected && project.data('composer.lock', COMPOSER_LOCK)?.['content-hash'];
  if (!hash) return [];
  const lock = project.shown('composer.lock');
  if (hash === expected) return [ok('lock-file', `${lock} is up to date.`)];
  return [
    problem(
      'lock-file',
      `${lock} is out of date: composer.json has changed since.`,
      'Run "composer update" for the packages that changed, or "composer update --lock", and commit the result.',
    ),
  ];
}

function reference({ source, dist }: Package): string | undefined {
  return source?.reference ?? dist?.reference ?? undefined;
}

async function drift(
  installed: Package,
  locked: Package | undefined,
  vendor: string,
  git: Git,
): Promise<string | undefined> {
  if (!locked) return 'not in the lock file';
  if (installed.version !== locked.version) return `${installed.version}, locked at ${locked.version}`;
  if (reference(installed) !== reference(locked)) return 'at another commit';
  const folder = resolve(vendor, 'composer', installed['install-path'] ?? `../${installed.name}`);
  if (!locked.source?.reference || !existsSync(join(folder, '.git'))) return undefined;
  const [head, wanted] =
    (await git(folder, 'rev-parse', 'HEAD', `${locked.source.reference}^{commit}`))?.split('\n') ?? [];
  if (!head || head !== wanted) return 'checked out at another commit';
  return (await git(folder, 'status', '--porcelain', '--untracked-files=no')) ? 'edited' : undefined;
}

/** Work inside vendor/ runs here, but is gone wherever packages are installed from the lock file. */
export async function checkComposerPackages(project: Project, git: Git): Promise<Finding[]> {
  const vendor = project.data('composer.json', COMPOSER_JSON)?.config['vendor-dir'] ?? 'vendor';
  const lock = project.data('composer.lock', COMPOSER_LOCK);
  const installed = lock && project.data(join(vendor, 'composer/installed.json'), INSTALLED);
  if (!lock || !installed) return [];
  const locked = new Map([...lock.packages, ...lock['packages-dev']].map((each) => [each.name, each]));
  const names = new Set(installed.map(({ name }) => name));
  const away = lock.packages.filter(({ name }) => !names.has(name)).map(({ name }) => `${name} (not installed)`);
  for (const each of installed) {
    const how = await drift(each, locked.get(each.name), resolve(project.folder, vendor), git);
    if (how) away.push(`${each.name} (${how})`);
  }
  if (away.length === 0) return [ok('composer-packages', `${project.shown(vendor)} holds the locked packages.`)];
  return [
    problem(
      'composer-packages',
      `Composer packages differ from the lock file: ${some(away)}.`,
      'To keep work in a package, push it and run "composer update" for that package. Otherwise run "composer install".',
    ),
  ];
}
