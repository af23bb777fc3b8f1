import type * as z from 'zod';
import { ManifestError, type Problems } from '../problems.js';
import type { Document, KeyPath } from '../read/document.js';
import { Located } from '../read/located.js';
import { closest, unknown } from '../suggest.js';
import { isMap } from './fields.js';
import { FORMS, ourName, placeFor } from './other-tools.js';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = { array: 'a list', object: 'a map', string: 'text' };

/** For issues whose schema has no words of its own. */
function expectation(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`;
  if (issue.code === 'invalid_value') return issue.values.join(' or ');
  return issue.code === 'invalid_union' ? '' : undefined;
}

const knownKeys = (issue: Issue): string[] | undefined => (issue.code === 'custom' ? issue.params?.keys : undefined);

/** Whether the value is not even of the sort that one choice of a union takes. */
function isOtherSort(issues: readonly Issue[]): boolean {
  return issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_union' ? issue.errors.every(isOtherSort) : /^invalid_(type|value)$/.test(issue.code)),
  );
}

/** Replaces each failed union by the issues of the choice that the user was aiming for. */
function flatten(issues: readonly Issue[], base: KeyPath, document: Document): Issue[] {
  return issues.flatMap((issue) => {
    const path = [...base, ...issue.path];
    if (issue.code === 'invalid_key') return { ...issue, path, message: issue.issues[0]?.message ?? issue.message };
    if (issue.code !== 'invalid_union') return { ...issue, path };
    const wrongKeys = (choice: Issue[]) =>
      choice.filter(
        (at) => at.path.length === 1 && (knownKeys(at) || document.valueAt([...path, ...at.path]) === undefined),
      ).length;
    const [aim] = issue.errors.filter((choice) => !isOtherSort(choice)).sort((a, b) => wrongKeys(a) - wrongKeys(b));
    if (aim) return flatten(aim, path, document);
    const sorts = new Set(
      flatten(issue.errors.flat(), path, document).flatMap(({ message }) => message.split(', or ')),
    );
    return { ...issue, path, message: issue.message || [...sorts].join(', or ') };
  });
}

/** The values that would have done, in any choice of a union. */
function optionsOf(issue: Issue): string[] {
  if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(optionsOf);
  return issue.code === 'invalid_value' ? issue.values.map(String) : [];
}

function describe(value: unknown): string {
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  // A long text may be a secret in the wrong place.
  return String(value).length > 40 ? 'a long text' : JSON.stringify(value);
}

function report(issue: Issue, document: Document, problems: Problems): void {
  const key = String(issue.path.at(-1));
  const value = document.valueAt(issue.path);
  const keys = knownKeys(issue);
  const add = (message: string, part?: 'key') => problems.add(document.position(issue.path, part), message);
  if (keys) {
    const ours = ourName(key, keys);
    const place = placeFor(key, keys);
    problems.discard(
      ours ?? (place?.includes('ssh') ? 'ssh' : closest(key, keys)) ?? key,
      document.position(issue.path),
    );
    const asMap = issue.path.at(-2) === 'nodes' && isMap(value) && 'host' in value && FORMS.get('nodes');
    const hint = asMap || (ours && `Did you mean "${ours}"?`) || (place && `It belongs ${place}.`);
    add(hint ? `Unknown key "${key}". ${hint}` : unknown('key', key, keys), 'key');
  } else if (issue.code === 'invalid_key') add(`Expected ${issue.message}, but found ${describe(key)}.`, 'key');
  else if (value === undefined)
    problems.addMissing(new Located(value, document, issue.path), [key], `"${key}" is missing.`);
  else if (value === null) add('This has no value (in YAML, ~ and null mean none). Give it one, or remove it.');
  else if (/^[A-Z]/.test(issue.message)) add(issue.message);
  else {
    const options = optionsOf(issue);
    const near = ourName(String(value), options) ?? closest(String(value), options);
    const hint = typeof value === 'object' ? FORMS.get(key) : near && `Did you mean "${near}"?`;
    add(`Expected ${issue.message}, but found ${describe(value)}.${hint ? ` ${hint}` : ''}`);
  }
}

/** Checks one value whose schema is known only later. Gives it as a list of one, or reports it and gives none. */
export function parseAt<T>(schema: z.ZodType<T>, { value, path, document }: Located<unknown>, problems: Problems): T[] {
  const result = schema.safeParse(value, { jitless: true, error: expectation });
  for (const issue of flatten(result.error?.issues ?? [], path, document)) report(issue, document, problems);
  return result.success ? [result.data] : [];
}

/** The names that a value would have defined. */
function definedBy(value: unknown, key: unknown): string[] {
  if (isMap(value)) return Object.entries(value).flatMap(([name, inner]) => [name, ...definedBy(inner, name)]);
  if (Array.isArray(value)) return value.flatMap((item) => definedBy(item, key));
  return /^(role|capture|event)/.test(String(key)) ? [String(value)] : [];
}

/** Checks a document against a schema. What is wrong is reported and set aside, so that the rest can be checked further. */
export function parse<T>(schema: z.ZodType<T>, document: Document, problems: Problems): Located<T> {
  for (let round = 0; ; round++) {
    // Compiling a parser costs more than it saves on one small document.
    const result = schema.safeParse(document.data, { jitless: true, error: expectation });
    if (result.success) return new Located(result.data, document);
    const issues = flatten(result.error.issues, [], document);
    // Unknown keys first, as a misspelt key explains a missing one. Later rounds only see the gaps left by this one.
    issues.sort((a, b) => Number(!knownKeys(a)) - Number(!knownKeys(b)));
    if (round === 0) for (const issue of issues) report(issue, document, problems);
    const paths = issues.map(({ path }) => {
      while (path.length > 0 && document.valueAt(path) === undefined) path.pop();
      return path;
    });
    if (paths.some((path) => path.length === 0)) throw new ManifestError(problems.all);
    for (const path of paths) {
      const owner = path.findLast((key) => typeof key === 'string');
      const isItem = owner !== path.at(-1) && owner !== 'nodes';
      const names = [...(isItem ? [] : [String(owner)]), ...definedBy(document.valueAt(path), owner)];
      for (const name of names) problems.discard(name, document.position(path));
      if (owner === 'preset' || owner === 'extends') problems.discardFile();
    }
    document.remove(paths);
  }
}
