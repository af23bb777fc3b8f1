import { posix } from 'node:path';
import { SlipwayError } from '../errors.js';
import type { SharedPath } from '../manifest/model.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import sharedText from './shared.sh';
import type { Facts } from './survey.js';
import type { Target } from './target.js';
import withinText from './within.sh';

export const WITHIN = shellFile(withinText);
const SHARED = lines(WITHIN, shellFile(sharedText));

/** Replaces the shared paths of a release with links. What `shared/` lacks is seeded; what it has is never touched. */
export function linkShared(folder: string, paths: readonly SharedPath[]): Script {
  return lines(
    SHARED,
    sh`[ -d shared ] || mkdir shared`,
    ...paths.map(({ kind, path, at }) => {
      const up = posix.relative(`/${posix.dirname(`${folder}/${path}`)}`, '/');
      return sh`share ${folder} ${kind} ${path} ${at ?? ''} ${up}`;
    }),
  );
}

export function refuseLinksOnTheWay(facts: Facts): void {
  const link = facts.get('through-link');
  if (link === undefined) return;
  throw new SlipwayError(
    `"${link}" is a link in the release, and a shared or writable path lies behind it.`,
    'Name the real path in the manifest.',
  );
}

/** Warns of each of these shared paths whose link still leads nowhere, unless it is optional. */
export async function danglingWarnings(target: Target, folder: string, missing: readonly string[]): Promise<string[]> {
  const paths = missing.filter((path) => !target.settings.shared.some((one) => one.path === path && one.optional));
  if (paths.length === 0) return [];
  const facts = await target.change(lines(SHARED, sh`say_dangling ${paths.map((path) => `${folder}/${path}`)}`));
  return facts.all('dangling').map((link) => {
    const place = link.replace(/^(\.\.\/)+/, '');
    return `${target.state.root}/${place} does not exist, so the release's link to it leads nowhere. Create it on the node.`;
  });
}
