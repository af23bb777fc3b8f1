import { InputError } from '../../errors.js';
import type { SettingRenderer } from '../expressions/settings.js';
import type { SharedPath, Writable } from '../model.js';
import type { Problems } from '../problems.js';
import type { Located } from '../read/located.js';
import type { Settings } from '../schema/manifest.js';
import { added, type Cascade } from './cascade.js';
import { hasControl, isAtOrInside, isInside, segments } from './deploy-path.js';

// Brackets and braces alone are no sign of a pattern: routers have folders such as [slug].
const WILDCARD = /[*?]|\[!?\w-\w\]|\{[^{}]*,[^{}]*\}/;

export function relativePath(text: string, base: string): string {
  const parts = segments(text);
  const quoted = JSON.stringify(text);
  if (/^(\/|~\/)/.test(text)) throw new InputError(`${quoted} is absolute.`, `Write it relative to ${base}.`);
  if (parts.includes('..')) throw new InputError(`${quoted} could leave ${base}.`, 'Write it without "..".');
  if (parts.length === 0) throw new InputError(`${quoted} is the whole of ${base}.`, 'Name a path in it.');
  if (hasControl(text)) throw new InputError(`${quoted} holds a control character.`);
  return parts.join('/');
}

function fillPath(
  written: Located<string>,
  base: string,
  renderer: SettingRenderer,
  problems: Problems,
): string | undefined {
  return problems.attempt(written, () => {
    const path = relativePath(renderer.text(written), base);
    if (!WILDCARD.test(path)) return path;
    throw new InputError(`"${path}" has a wildcard, which is not expanded here.`, 'List each path, or their folder.');
  });
}

/** A path inside a shared folder is shared already, so it is dropped, unless it asks for something else. */
export function resolveShared(
  settings: Cascade<Settings>,
  renderer: SettingRenderer,
  problems: Problems,
): SharedPath[] {
  const found = new Map<string, SharedPath & { written: Located<unknown> }>();
  const except = added(settings.in('shared').in('except')).map((path) =>
    fillPath(path, 'the release', renderer, problems),
  );
  for (const kind of ['dir', 'file'] as const) {
    for (const written of added(settings.in('shared').in(`${kind}s`))) {
      const entry = typeof written.value === 'string' ? { path: written.value } : written.value;
      const path = fillPath(written.at(entry.path, 'path'), 'the release', renderer, problems);
      const at = entry.at && fillPath(written.at(entry.at, 'at'), 'shared/', renderer, problems);
      if (path === undefined || except.includes(path)) continue;
      if (kind === 'file' && entry.path.endsWith('/')) {
        problems.add(written, `"${entry.path}" ends in a slash. List a folder under shared.dirs.`);
      } else if (kind === 'file' && found.get(path)?.kind === 'dir') {
        problems.add(written, `"${path}" is shared both as a folder and as a file.`);
      } else found.set(path, { kind, path, ...(at && { at }), ...(entry.optional && { optional: true }), written });
    }
  }
  const all = [...found.values()];
  const isFromPreset = ({ document }: Located<unknown>) =>
    settings.presets.some((preset) => preset.document === document);
  return all.flatMap(({ written, ...inner }) => {
    const place = inner.at ?? inner.path;
    const parts = inner.path.split('/');
    const outer = parts.map((_, length) => found.get(parts.slice(0, length).join('/'))).find(Boolean);
    if (outer?.kind === 'file') problems.add(written, `"${inner.path}" lies inside the shared file "${outer.path}".`);
    else if (outer && isFromPreset(written)) return [];
    else if (outer && inner.at && place !== (outer.at ?? outer.path) + inner.path.slice(outer.path.length)) {
      problems.add(
        written,
        `"${inner.path}" lies inside the shared folder "${outer.path}", so it cannot be kept elsewhere.`,
      );
    } else if (inner.at) {
      const clash = all.find(({ kind, path, at = path }) =>
        at === place
          ? kind !== inner.kind
          : kind === 'file'
            ? isInside(place, at)
            : inner.kind === 'file' && isInside(at, place),
      );
      if (clash)
        problems.add(written, `"${inner.path}" and "${clash.path}" need a file and a folder at one place in shared/.`);
    }
    return outer ? [] : [inner];
  });
}

export function resolveWritable(settings: Cascade<Settings>, renderer: SettingRenderer, problems: Problems): Writable {
  const writable = settings.in('writable');
  const paths = added(writable.in('paths')).flatMap((path) => fillPath(path, 'the release', renderer, problems) ?? []);
  const mode = writable.need('mode');
  const user = renderer.optional(writable.get('user'));
  if (mode.value === 'acl' && !user) {
    problems.addMissing(mode, ['user'], 'The acl mode needs writable.user: the user that the web server runs as.');
  }
  return { paths: [...new Set(paths)], mode: mode.value, chmod: writable.need('chmod').value, user };
}

/** A shared folder is the same for every release already, and a deploy adds nothing to it. */
export function resolveAssets(
  settings: Cascade<Settings>,
  shared: readonly SharedPath[],
  renderer: SettingRenderer,
  problems: Problems,
): string[] {
  const all = added(settings.in('assets')).flatMap((path) => fillPath(path, 'the release', renderer, problems) ?? []);
  return [...new Set(all)].filter(
    (folder) => !all.some((other) => isInside(folder, other)) && !shared.some(({ path }) => isAtOrInside(folder, path)),
  );
}

export function resolveMigrations(
  settings: Cascade<Settings>,
  renderer: SettingRenderer,
  problems: Problems,
): string[] {
  const fill = (written: Located<string>) =>
    problems.attempt(written, () => relativePath(renderer.text(written), 'the release')) ?? [];
  return [...new Set(added(settings.in('migrations')).flatMap(fill))];
}
