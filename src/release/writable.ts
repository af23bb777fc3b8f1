import type { SharedPath, Writable } from '../manifest/model.js';
import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import { lines, type Script, sh } from '../shell/quote.js';
import { WITHIN } from './shared.js';

// Only a file's owner may change it. A file with a second name may be part of the live release.
const ON_OWN_FILES = sh`
  me=$(id -u)
  on_own_files() {
    errors=$(find "$place" -type d ! -user "$me" ! -perm -005 -prune \
      -o \( -type d -o -type f -links 1 \) -user "$me" "$@" 2>&1) || say partly "$name: $errors"
  }`;

function grant({ mode, chmod, user = '' }: Writable): Script {
  if (mode === 'chmod') return sh`on_own_files -exec chmod -- ${chmod} {} +`;
  // The default entries pass the rights on to files that either user makes later.
  return sh`
    command -v setfacl >/dev/null || { echo 'writable.mode is acl, but setfacl is not installed.' >&2; exit 1; }
    rights=u:${user}:rwX,u:$me:rwX
    on_own_files -exec setfacl -m "$rights" {} +
    on_own_files -type d -exec setfacl -d -m "$rights" {} +`;
}

/** Opens paths to the web server, making them as folders if need be. The only links followed are the shared ones. */
export function makeWritable(folder: string, writable: Writable, shared: readonly SharedPath[]): Script {
  const calls = writable.paths.map((path) => {
    const link = shared.find((entry) => isAtOrInside(path, entry.path))?.path;
    if (link === undefined) return sh`writable ${path} ${folder} ${path}`;
    return sh`writable ${path} ${`${folder}/${link}`} ${path.slice(link.length + 1)}`;
  });
  const define = sh`
    writable() {
      name=$1 place=$2\${3:+/$3}
      within "$2" "\${3:-.}/."
      if [ -L "$place" ] && [ ! -d "$place" ]; then place=$(cd -P "\${place%/*}" && pwd)/$(readlink "$place"); fi
      [ -e "$place" ] || { [ -n "$3" ] || return 0; mkdir -p "$place"; }
      if [ -d "$place" ]; then place=$place/.; fi
      ${grant(writable)}
    }`;
  return lines(WITHIN, ON_OWN_FILES, define, ...calls);
}
