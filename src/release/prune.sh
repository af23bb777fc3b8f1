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

# discard ID [spare]: the only way a release is deleted. It takes a real folder directly under releases/ that nothing uses, and
# rescues its drift or moves it to the bin, so that half a release never stands under its name. Then what describes it goes.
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
    [ "${2-}" != spare ] || keep_spare "$1"
  fi
  set -- "$1" ".slipway/inventory/$1"
  rm -f "$2.stamps" "$2.hashes" "$2.late" "$2.live" "$2.left" "$2.source" ".slipway/index/$1" ".slipway/records/$1.json"
}

# keep_spare ID: takes it out of the bin again, for the next release to start from, if it has the stamps for that.
keep_spare() {
  set -- ".slipway/bin/$1.$$" ".slipway/inventory/$1"
  if [ -e .slipway/spare ] || [ ! -f "$2.stamps" ]; then return 0; fi
  # A small source is copied sooner than it is compared.
  [ "$(wc -l < "$2.source")" -ge 1000 ] && is_large_and_ours "$1" || return 0
  mkdir .slipway/spare || return 0
  mv "$1" .slipway/spare/files || return 0
  for part in hashes stamps; do mv "$2.$part" ".slipway/spare/known.$part" || return 0; done
} 2>/dev/null

drop_spare() { [ ! -d .slipway/spare ] || mv .slipway/spare ".slipway/bin/spare.$$" || true; }

# forget ID: for a release that another tool made, which may hold data that was never shared.
forget() { rm -f ".slipway/records/$1.json"; }

# is_large_and_ours FOLDER. An obstacle or an error adds words to the count, which is then no number.
is_large_and_ours() {
  count=$(
    exec 2>&1
    find "$1" -type d \( ! -user "$(id -u)" -o ! -perm -700 \) -prune -exec sh -c 'echo obstacle >&2' \; -o -print | wc -l
  )
  [ "$count" -ge 1000 ] 2>/dev/null
}

# empty_bin wait|background. Freeing thousands of files can take seconds, and need not be waited for if nothing can fail.
empty_bin() {
  for folder in .slipway/bin/*; do
    if [ ! -d "$folder" ] || [ -L "$folder" ]; then continue; fi
    if [ "$1" = background ] && is_large_and_ours "$folder"; then
      rm -rf "$folder" >/dev/null 2>&1 &
    else
      remove "$folder" || say stuck "$folder"
    fi
  done
}
