import { posix } from 'node:path';
import { SlipwayError } from '../errors.js';
import type { SharedPath } from '../manifest/model.js';
import { lines, type Script, sh } from '../shell/quote.js';
import type { Facts } from './survey.js';
import type { Target } from './target.js';

/** Defines `within FOLDER PATH`, which ends the script if a link stands on the way, as it could lead anywhere. */
export const WITHIN = sh`
  within() {
    way=$2
    while [ "\${way%/*}" != "$way" ]; do
      way=\${way%/*}
      if [ -L "$1/$way" ]; then say through-link "$way"; exit 0; fi
    done
  }`;

// share KIND PATH PLACE UP OPTIONAL: PLACE is under shared/, and UP leads from the link back to the deploy path.
const SHARE = sh`
  share() {
    within "$release" "$2"
    place=$3
    if [ -z "$place" ]; then
      place=$2
      # Data stays where the live release finds it, which another tool may have chosen.
      if [ -L "current/$2" ]; then
        text=$(readlink "current/$2"); text=\${text%/}
        for guess in "\${text#*/shared/}" "\${text##*/shared/}"; do
          if [ "shared/$guess" -ef "current/$2" ]; then place=$guess; fi
        done
      fi
    fi
    own=$release/$2 kept=shared/$place
    [ -d "\${kept%/*}" ] || mkdir -p "\${kept%/*}"
    # An upload may put a file in the link's place on purpose, so a file counts only when it is about to be seeded.
    if [ "$1" = dir ] || { [ -e "$own" ] && [ ! -e "$kept" ]; }; then
      if [ -e "current/$2" ] && [ ! -L "current/$2" ] && [ ! "current/$2" -ef "$kept" ]; then say unshared "$2"; fi
    fi
    if [ ! -e "$kept" ] && [ ! -L "$kept" ]; then
      if [ -e "$own" ] && [ ! -L "$own" ]; then
        # In two steps, because the first is a slow copy if shared/ is on another disk.
        mv "$own" "$kept.seed-$$"
        mv "$kept.seed-$$" "$kept"
        say seeded "$place"
      elif [ "$1" = dir ]; then
        mkdir "$kept"
      fi
    fi
    [ -e "$kept" ] || [ -n "$5" ] || say missing "$2"
    if [ -e "$own" ] || [ -L "$own" ]; then rm -rf "$own"; fi
    [ -d "\${own%/*}" ] || mkdir -p "\${own%/*}"
    ln -s "$4/$kept" "$own"
  }`;

/** Replaces the shared paths of a release with links. What `shared/` lacks is seeded; what it has is never touched. */
export function linkShared(folder: string, paths: readonly SharedPath[]): Script {
  return lines(
    sh`release=${folder}; [ -d shared ] || mkdir shared`,
    WITHIN,
    SHARE,
    ...paths.map(({ kind, path, at, optional }) => {
      const up = posix.relative(`/${posix.dirname(`${folder}/${path}`)}`, '/');
      return sh`share ${kind} ${path} ${at ?? ''} ${up} ${optional ? 'optional' : ''}`;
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

/** Warns of each of these shared paths whose link still leads nowhere. */
export async function danglingWarnings(target: Target, folder: string, paths: readonly string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  const facts = await target.change(sh`
    for path in ${paths}; do
      [ -e ${folder}/"$path" ] || say dangling "$(readlink ${folder}/"$path")"
    done`);
  return facts.all('dangling').map((link) => {
    const place = link.replace(/^(\.\.\/)+/, '');
    return `${target.state.root}/${place} does not exist, so the release's link to it leads nowhere. Create it on the node.`;
  });
}
