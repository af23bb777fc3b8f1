import { lines, type Script, sh } from '../../../shell/quote.js';
import type { Item, Payload } from './payload.js';

export interface Ownership {
  readonly mode?: string | undefined;
  readonly group?: string | undefined;
}

const FUNCTIONS = sh`
refuse() { printf '%s\n' "$1" >&2; exit 1; }
# Makes and enters a folder of the release, one name at a time, so that nothing is made beyond a link that leaves it.
enter() {
  cd "$release"
  for name; do
    [ -e "./$name" ] || [ -L "./$name" ] || mkdir "./$name"
    [ -d "./$name" ] || refuse "Cannot upload into $name: it is not a folder."
    cd -P "./$name"
    case $PWD/ in "$release"/*) ;; *) refuse "Cannot upload into $name: it is shared, or leads out of the release." ;; esac
  done
}
# A rename replaces the name. It does not write into a file that the live release shares, or through a link.
put() {
  [ ! -d "./$2" ] || refuse "Cannot upload to $2: it is a folder."
  mv -f "$staging/$1" "./$2"
}`;

function placing(item: Item, { mode, group }: Ownership): Script {
  if (item.type === 'folder') return sh`enter ${item.place}`;
  const staged = sh`"$staging"/${item.staged}`;
  return lines(
    item.type === 'file' && group !== undefined && sh`chgrp -- ${group} ${staged}`,
    item.type === 'file' && sh`chmod ${mode ?? item.mode.toString(8)} ${staged}`,
    sh`enter ${item.place.slice(0, -1)}; put ${item.staged} ${item.place.slice(-1)}`,
  );
}

/** Receives the payload in a private folder, then moves each file to its place. */
export function placeScript(payload: Payload, ownership: Ownership): Script {
  return lines(
    FUNCTIONS,
    sh`[ -d "$SLIPWAY_RELEASE_PATH" ] || refuse 'There is no release folder yet. Upload from the update phase on.'
cd -P "$SLIPWAY_RELEASE_PATH"
release=$PWD
staging=$release/.slipway-upload.$$
trap 'rm -rf "$staging"' EXIT
trap 'exit 1' HUP INT TERM
mkdir -m 700 "$staging"
cd "$staging"`,
    payload.receive,
    ...payload.items.map((item) => placing(item, ownership)),
  );
}
