# shellcheck shell=sh
# Deletes releases. Run in the deploy path, after in-use.sh, rescue.sh and remove.sh.

# shellcheck disable=SC2034 # For the caller: whether files were rescued.
rescuing=

# is_linked ID: whether a link leads to that release, or into it.
is_linked() {
  here=$PWD
  cd -P . && inside=$PWD/releases/$1
  for link in previous current next releases/current; do
    cd -P "./$link" 2>/dev/null && place=$PWD || place=
    cd "$here" || exit 1
    case $place/ in "$inside"/*) return 0 ;; esac
  done
  return 1
}

# discard ID: the only way in which a release is deleted. It must be a real folder directly under releases/ that nothing
# uses. The folder is first moved away, so that half a release never stands under its name. Its record goes last.
discard() {
  [ ! -L releases ] || exit 1
  [ ! -L "releases/$1" ] || return 0
  if [ -d "releases/$1" ]; then
    if is_linked "$1"; then return 0; fi
    if in_use "$1"; then say in-use "$1"; return 0; fi
    rescue "$1" || { say unchecked "$1"; return 0; }
    [ -d "releases/$1" ] || rescuing=yes
  fi
  if [ -d "releases/$1" ]; then
    [ -d .slipway/bin ] || mkdir .slipway/bin
    mv "releases/$1" ".slipway/bin/$1.$$"
    say removed "$1"
  fi
  set -- "$1" ".slipway/inventory/$1"
  rm -f "$2.stamps" "$2.hashes" "$2.late" "$2.live" "$2.left" "$2.source" "$2".assets-*
  rm -f ".slipway/secrets/release.$1.sh" ".slipway/secrets/release.$1.env" ".slipway/secrets/release.$1.own"
  rm -f ".slipway/index/$1" ".slipway/records/$1.json"
}

# forget ID: for a release that another tool made, which may hold data that was never shared.
forget() { rm -f ".slipway/records/$1.json"; }

# is_large_and_ours FOLDER: whether it has 1,000 entries, all of which we can delete. A folder that is closed to us, or
# an error, adds words to the count, so that the comparison fails.
is_large_and_ours() {
  count=$(
    exec 2>&1
    find "$1" -type d \( ! -user "$(id -u)" -o ! -perm -700 \) -prune -exec sh -c 'echo obstacle >&2' \; -o -print | wc -l
  )
  [ "$count" -ge 1000 ] 2>/dev/null
}

# empty_bin wait|background. Freeing thousands of files can take seconds, and need not be waited for if nothing can fail.
empty_bin() {
  # Earlier versions of Slipway kept a pruned release here, to make the next one from.
  [ ! -d .slipway/spare ] || { mkdir -p .slipway/bin && mv .slipway/spare ".slipway/bin/spare.$$"; } || true
  for folder in .slipway/bin/*; do
    if [ ! -d "$folder" ] || [ -L "$folder" ]; then continue; fi
    if [ "$1" = background ] && is_large_and_ours "$folder"; then
      rm -rf "$folder" >/dev/null 2>&1 &
    else
      remove "$folder" || say stuck "$folder"
    fi
  done
}
