import { parse, parseAllDocuments } from 'yaml';
import * as z from 'zod';
import { LOCK_FILES, PACKAGE_MANAGERS, type PackageManager } from '../tasks/kinds/project/package-manager.js';
import { type Finding, ok, problem, some } from './finding.js';
import { declaredManager, type Install } from './package-manager.js';
import type { Project } from './project.js';

const GROUPS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const;

const grouped = <T extends z.ZodType>(entry: T) => {
  const group = z.record(z.string(), entry).default({});
  return z.object({ dependencies: group, devDependencies: group, optionalDependencies: group });
};

const ranges = z.record(z.string(), z.unknown()).catch({});
export const PACKAGE_JSON = grouped(z.string()).extend({
  engines: ranges,
  peerDependencies: ranges,
  resolutions: ranges,
});
const NPM_LOCK = z.object({ packages: z.looseObject({ '': grouped(z.string()).optional() }).optional() });
const pnpmProject = grouped(
  z
    .object({ specifier: z.string() })
    .transform(({ specifier }) => specifier)
    .or(z.string()),
);
const PNPM_LOCK = pnpmProject.extend({
  lockfileVersion: z.coerce.number(),
  overrides: ranges,
  importers: z.looseObject({ '.': pnpmProject.optional() }).optional(),
});

type PackageJson = z.infer<typeof PACKAGE_JSON>;
type Ranges = Record<(typeof GROUPS)[number], Record<string, string>>;

const flat = (file: Ranges): Record<string, string> => Object.assign({}, ...GROUPS.map((group) => file[group]));

function differences(wanted: PackageJson, locked: Ranges, overridden: object = {}): string[] {
  const [ours, theirs] = [flat(wanted), flat(locked)];
  const names = Object.keys({ ...ours, ...theirs }).filter((name) => !(name in overridden));
  // A peer dependency may be locked without being listed in a group.
  return names.filter((name) => ours[name] !== theirs[name] && (name in ours || !(name in wanted.peerDependencies)));
}

/** A comparison gives the packages on which the lock file disagrees, or `undefined` if its format does not tell. */
type Comparison = (project: Project, lock: string, wanted: PackageJson) => string[] | undefined;

const npm: Comparison = (project, lock, wanted) => {
  const locked = project.data(lock, NPM_LOCK)?.packages?.[''];
  return locked && differences(wanted, locked);
};

const pnpm: Comparison = (project, lock, wanted) => {
  // The project's own document is the last one.
  const lastDocument = (text: string) => parse(parseAllDocuments(text).at(-1)?.toString() ?? '');
  const locked = project.data(lock, PNPM_LOCK, lastDocument);
  if (!locked || locked.lockfileVersion < 6) return undefined;
  return differences(wanted, locked.importers?.['.'] ?? locked, locked.overrides);
};

const yarn: Comparison = (project, lock, wanted) => {
  const headings = project.text(lock)?.match(/^[^\s#].*(?=:\r?$)/gm);
  const locked = new Set(headings?.flatMap((line) => line.replaceAll('"', '').replaceAll('@npm:', '@').split(', ')));
  // Only plain version ranges keep their spelling in every Yarn. Workspaces have no entry in Yarn 1.
  if (!headings || /"workspaces"\s*:/.test(project.text('package.json') ?? '')) return undefined;
  const plain = Object.entries(flat(wanted)).filter(
    ([name, range]) => !/[:/]/.test(range) && !(name in wanted.resolutions),
  );
  return plain.filter(([name, range]) => !locked.has(`${name}@${range}`)).map(([name]) => name);
};

const COMPARISONS: Record<PackageManager, Comparison> = { npm, pnpm, yarn };

function verdict(lock: string, stale: string[] | undefined, command: string): Finding[] {
  if (!stale) return [];
  if (stale.length === 0) return [ok('lock-file', `${lock} is up to date.`)];
  return [
    problem(
      'lock-file',
      `${lock} is out of date: it disagrees about ${some(stale)}.`,
      `Run "${command}", and commit the result.`,
    ),
  ];
}

/** Looks at the lock files that a deploy would install from. Where that is not known, at all of them. */
export function checkJavaScriptLocks(project: Project, installs: readonly Install[]): Finding[] {
  const wanted = project.data('package.json', PACKAGE_JSON);
  if (!wanted) return [];
  const picked = installs.flatMap((install) => (install.project.folder === project.folder ? install.managers : []));
  const refusal = picked.find((manager) => typeof manager !== 'string');
  if (refusal) return [problem('lock-file', refusal.message, refusal.remedy ?? '')];
  const declared = declaredManager(project);
  const isUsed = (manager: PackageManager) =>
    picked.length > 0 ? picked.includes(manager) : manager === (declared ?? manager);
  return PACKAGE_MANAGERS.filter(isUsed).flatMap((manager) =>
    LOCK_FILES[manager].flatMap((lock) =>
      verdict(project.shown(lock), COMPARISONS[manager](project, lock, wanted), `${manager} install`),
    ),
  );
}

/** A Gemfile is a program, so this only notices gems that it names outside any block or condition. */
export function checkBundlerLock(project: Project): Finding[] {
  const [gemfile, lock] = [project.text('Gemfile'), project.text('Gemfile.lock')];
  if (gemfile === undefined || lock === undefined) return [];
  const locked = new Set(lock.match(/(?<=^ {2})[\w.-]+/gm));
  const named = gemfile.match(/(?<=^gem +["'])[\w.-]+(?=["'](?!.* (if|unless) ))/gm) ?? [];
  return verdict(
    project.shown('Gemfile.lock'),
    named.filter((name) => !locked.has(name)),
    'bundle install',
  );
}
