import { lines, type Script, sh } from '../shell/quote.js';
import { RELEASE_ID } from './record.js';
import { indexFile, recordFile } from './snapshot.js';
import { LINKS, RESOLVE, recordOf } from './survey.js';
import type { Target } from './target.js';

/**
 * Defines `discard ID FILE…`, the only way a release is deleted. It takes a real folder directly under `releases/` that no
 * link leads to, and moves it to the bin, so that half a release never stands under its name. Then the
 * files that describe it go.
 */
const DISCARD = sh`${RESOLVE}
  [ ! -L releases ] || exit 1
  discard() {
    [ ! -L "releases/$1" ] || return 0
    if [ -d "releases/$1" ]; then
      resolve "releases/$1"; inside=\${place:-$base/releases/$1}
      for link in ${LINKS} releases/current; do
        resolve "$link"
        case $place/ in "$inside"/*) return 0 ;; esac
      done
      [ -d .slipway/bin ] || mkdir .slipway/bin
      mv "releases/$1" ".slipway/bin/$1.$$"
      say removed "$1"
    fi
    shift; rm -f "$@"
  }`;

/** Defines `remove PATH`. Only folders are made writable: a file may be a hard link that the live release shares. */
export const REMOVE = sh`
  remove() {
    rm -rf "$1" && return 0
    find "$1" -type d ! -perm -700 -exec chmod u+rwx {} \; || true
    rm -rf "$1"
  } 2>/dev/null`;

// Freeing thousands of files can take seconds. Where nothing stands in the way, there is nothing to wait for.
// An obstacle or an error adds words to the count, which is then no number.
const IN_BACKGROUND = sh`
  count=$(
    exec 2>&1
    find "$folder" -type d \( ! -user "$(id -u)" -o ! -perm -700 \) -prune -exec sh -c 'echo obstacle >&2' \; -o -print | wc -l
  )
  if [ "$count" -ge 1000 ] 2>/dev/null; then
    rm -rf "$folder" </dev/null >/dev/null 2>&1 &
    continue
  fi`;

function emptyBin(wait: boolean): Script {
  return sh`${REMOVE}
    for folder in .slipway/bin/*; do
      [ -d "$folder" ] && [ ! -L "$folder" ] || continue
      ${wait ? [] : IN_BACKGROUND}
      remove "$folder" || say stuck "$folder"
    done`;
}

export interface Pruning {
  readonly signal: AbortSignal;
  /** Whether the space must be free when it returns. */
  readonly wait: boolean;
}

export async function prune(
  target: Target,
  ids: readonly string[],
  { signal, wait }: Pruning,
): Promise<{ removed: string[]; warnings: string[] }> {
  if (ids.length === 0) return { removed: [], warnings: [] };
  // A release that another tool made is only forgotten: it may hold data that was never shared.
  const remove = (id: string) =>
    recordOf(target.state, id)?.adopted
      ? sh`rm -f ${recordFile(id)}`
      : sh`discard ${[id, indexFile(id), recordFile(id)]}`;
  const facts = await target.work(
    lines(DISCARD, ...ids.filter((id) => RELEASE_ID.test(id)).map(remove), emptyBin(wait)),
    { signal },
  );
  const warn = (folder: string) =>
    `Could not delete all of ${target.state.root}/${folder}, which holds files of another user. Delete it as that user, and list the folders that the application writes to under shared.`;
  return { removed: facts.all('removed'), warnings: facts.all('stuck').map(warn) };
}
