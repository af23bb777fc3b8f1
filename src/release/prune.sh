# shellcheck shell=sh
# Deletes releases. Run in the deploy path, after in-use.sh and remove.sh.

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

# discard ID: the only way a release is deleted. It takes a real folder directly under releases/ that nothing uses, and
# moves it to the bin, so that half a release never stands under its name. Then the files that describe it go.
discard() {
  [ ! -L releases ] || exit 1
  [ ! -L "releases/$1" ] || return 0
  if [ -d "releases/$1" ]; then
    if is_linked "$1"; then return 0; fi
    if in_use "$1"; then say in-use "$1"; return 0; fi
    [ -d .slipway/bin ] || mkdir .slipway/bin
    mv "releases/$1" ".slipway/bin/$1.$$"
    say removed "$1"
  fi
  rm -f ".slipway/index/$1" ".slipway/records/$1.json"
}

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
