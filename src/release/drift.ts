import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import { count, grouped } from '../report/plain.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import { disposableFilter } from './disposable.js';
import driftText from './drift.sh';
import { LISTING, unescapePath } from './listing.js';
import type { Facts } from './reply.js';
import { liveId } from './survey.js';
import type { Target } from './target.js';

/** A file that the site or a person wrote into a release. */
export interface Drifted {
  /** `written`: added or changed, in a release that has no inventory to tell which. */
  readonly kind: 'added' | 'changed' | 'written';
  readonly path: string;
}

const MOST_NAMES = 5;

/** Defines `name_drift ID`. It follows `LISTING`. */
export function defineDrift({ settings }: Target): Script<'drift'> {
  const filter = disposableFilter(settings.app.disposable);
  return lines(sh`disposable=${filter}`, shellFile<'drift'>(driftText));
}

export function parseDrift(facts: Facts<'drift'>): Drifted[] {
  return facts.all('drift').flatMap((line) => {
    const [, kind, path = ''] = /^(\w+) \.\/(.+)$/s.exec(line) ?? [];
    return kind === 'added' || kind === 'changed' || kind === 'written' ? { kind, path: unescapePath(path) } : [];
  });
}

/** In the live release. It needs no lock. */
export async function findDrift(target: Target, signal: AbortSignal): Promise<Drifted[]> {
  const live = liveId(target.found);
  if (live === undefined) return [];
  const script = lines(LISTING, defineDrift(target), sh`name_drift ${live} || true`);
  return parseDrift(await target.job(script, { signal, lock: 'none' }));
}

/** A few names, however many paths there are: folders stand for their files, as deep as that leaves few enough. */
export function fewNames(paths: readonly string[]): string {
  const split = paths.map((path) => path.split('/'));
  const groupAt = (depth: number) => {
    const groups = new Map<string, string[]>();
    for (const names of split) {
      const key = names.slice(0, depth).join('/');
      if (!groups.get(key)?.push(names.join('/'))) groups.set(key, [names.join('/')]);
    }
    return [...groups];
  };
  let groups = groupAt(1);
  for (let depth = 2; split.some(({ length }) => length >= depth) && groupAt(depth).length <= MOST_NAMES; depth++) {
    groups = groupAt(depth);
  }
  const names = groups
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([folder, files]) => (files.length > 1 ? `${folder}/ (${count(files.length, 'file')})` : files[0]));
  const more = names.length > MOST_NAMES ? ` and ${grouped(names.length - MOST_NAMES)} more` : '';
  return names.slice(0, MOST_NAMES).join(', ').replaceAll('\n', '\\n') + more;
}

/** Says what the release after the live one leaves behind. */
export function driftWarning({ found, settings }: Target, drift: readonly Drifted[]): string {
  const id = liveId(found);
  const unlinked = settings.shared.filter((link) => drift.some(({ path }) => isAtOrInside(path, link.path)));
  const headings = { added: 'Added', changed: 'Changed', written: 'Added or changed' };
  const kinds = Object.entries(headings).flatMap(([wanted, heading]) => {
    const paths = drift.filter(({ kind }) => kind === wanted).map(({ path }) => path);
    return paths.length > 0 ? `${heading}: ${fewNames(paths)}` : [];
  });
  return [
    `A new release does not take over what was written into ${id} on the node (${count(drift.length, 'file')}).`,
    ...kinds,
    ...unlinked.map(
      ({ path }) => `${path} is shared, but was no link there. "sed -i" replaces one: edit it in shared/.`,
    ),
    `List what the site needs under shared and copy it to shared/, commit what was fixed by hand, and list what may be lost under disposable. Pruning moves the rest to .slipway/rescued/${id}/.`,
  ].join('\n');
}
