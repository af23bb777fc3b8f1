import { posix } from 'node:path';
import type { SharedPath } from '../manifest/model.js';
import { some } from '../report/plain.js';
import { lines, sh, shellFile } from '../shell/quote.js';
import type { Facts } from './reply.js';
import sharedText from './shared.sh';
import type { Target } from './target.js';
import withinText from './within.sh';

export const WITHIN = shellFile(withinText);
export const SHARED = lines(
  WITHIN,
  shellFile<'seeded' | 'held-back' | 'missing' | 'dangling' | 'leads-to'>(sharedText),
);

/** Replaces the shared paths of a release with links. What `shared/` lacks is seeded; what it has is never touched. */
export function linkShared(folder: string, paths: readonly SharedPath[]) {
  return lines(
    SHARED,
    sh`[ -d shared ] || mkdir shared`,
    ...paths.map(({ kind, path, at }) => {
      const up = posix.relative(`/${posix.dirname(`${folder}/${path}`)}`, '/');
      return sh`share ${folder} ${kind} ${path} ${at ?? ''} ${up}`;
    }),
  );
}

export function heldBackWarning(facts: Facts<'held-back'>): string | undefined {
  const paths = facts.all('held-back');
  if (paths.length === 0) return undefined;
  return `Not deployed, as a shared folder is filled only once: ${some(paths)}. Share a narrower folder, copy them with an upload task, or exclude them.`;
}

/** Warns of those of these links in a release that lead nowhere. They are links into `shared/`, or the source's own. */
export async function danglingWarnings(target: Target, folder: string, suspects: readonly string[]): Promise<string[]> {
  const paths = suspects.filter(
    (path) => !target.settings.shared.some((entry) => entry.path === path && entry.optional),
  );
  if (paths.length === 0) return [];
  const facts = await target.change(lines(SHARED, sh`say_dangling ${paths.map((path) => `${folder}/${path}`)}`));
  const texts = facts.all('leads-to');
  const links = facts
    .all('dangling')
    .map((link, at) => ({ path: link.slice(folder.length + 1), text: texts[at] ?? '' }));
  const isShared = ({ path }: { path: string }) => target.settings.shared.some((entry) => entry.path === path);
  const warnings = links.filter(isShared).map(({ text }) => {
    const place = text.replace(/^(\.\.\/)+/, '');
    return `${target.found.root}/${place} does not exist, so the release's link to it leads nowhere. Create it on the node.`;
  });
  const own = links.filter((link) => !isShared(link)).map(({ path, text }) => `${path} -> ${text}`);
  if (own.length === 0) return warnings;
  const remedy =
    'Links are sent as links: copy the files into the source, create the target on the node, or exclude the link.';
  return [...warnings, `Links that lead out of the source, and nowhere on the node: ${some(own)}. ${remedy}`];
}
