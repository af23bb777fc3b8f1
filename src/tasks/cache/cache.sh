#!/bin/sh
# Takes what a task makes from an earlier release, or notes what it has made for a later one. Run in the task's folder.
#
#   cache.sh restore ROOT ID NAME PATHS KEY OPTIONAL_KEY FACTS
#   cache.sh save ROOT ID NAME PATHS whole|part      whole: unless the task wrote other files too
#
# Lists have an item to a line. FACTS are lines of "SUBJECT VALUE", which must be as they were.
# ROOT/.slipway/cache/ID/NAME.key holds the facts, NAME.paths the outputs, and NAME.files what those held after the task.
# Says "cache reused ID", or "cache miss|off REASON": after a miss, the outputs are worth saving.
set -e
action=$1 root=$2 id=$3 name=$4 paths=$5
record=$root/.slipway/cache/$id/$name
odd=$(printf '*[\n\r\\\\]*')
IFS='
'
export LC_ALL=C

say() { printf 'cache %s %s\n' "$1" "$2"; }
stop() { say "$@"; exit 0; }

checksum() {
  case $hasher in
    openssl) xargs -0 openssl dgst -sha256 -r ;;
    *) xargs -0 "$hasher" ;;
  esac
}

digest() { if [ "$hasher" = openssl ]; then openssl dgst -sha256 -r; else "$hasher"; fi; }

# match FOLDER PATTERN. ** stands for any folders, short of installed packages.
match() {
  case $2 in
    '' | '**') printf '%s\n' "$1" ;;
    '**/'*/*) find "$1/" -name node_modules -prune -o -type d -print | while read -r folder; do match "${folder%/}" "${2#???}"; done ;;
    '**/'*) find "$1/" -name "${2#???}" -prune -print -o -name node_modules -prune ;;
    '**'*) match "$1" "**/${2#?}" ;;
    */*) for path in "$1"/${2%%/*}; do [ ! -d "$path" ] || match "$path" "${2#*/}"; done ;;
    *) for path in "$1"/$2; do [ ! -e "$path" ] || printf '%s\n' "$path"; done ;;
  esac
}

# expand PATTERN: the paths that it names. Call it in a subshell.
expand() {
  case $1 in /*) [ ! -e "$1" ] || printf '%s\n' "$1"; return ;; esac
  if [ -e "./$1" ] || [ -L "./$1" ]; then printf './%s\n' "$1"; return; fi
  set +f
  case $1 in *'**'*) match . "$1" | sed 's,//,/,' | sort -u ;; *) match . "$1" ;; esac
}

# describe PATH…: names, modes, the targets of links, and the hashes of files, sorted.
describe() {
  [ $# -gt 0 ] || return 0
  {
    find "$@"
    if find . -prune -printf '' 2>/dev/null; then
      find "$@" -printf '%y %m %p %l\n'
    else
      for mode in 100 020 004 002; do find "$@" ! -type l -perm "-$mode" | sed "s/^/$mode /"; done
      # shellcheck disable=SC2016 # A script for sh -c.
      find "$@" -type l -exec sh -c 'for link; do printf "l %s %s\n" "$link" "$(readlink "$link")"; done' sh {} +
    fi
    # /dev/null, as some xargs would run nothing, and others read standard input.
    { printf '/dev/null\000'; find "$@" -type f -print0; } | checksum || echo "unreadable $id"
  } | sort
}

# Outputs are replaced whole, so none may be, or lie behind, a link: that could lead to shared/.
refuse_links() {
  for path; do
    while [ "$path" != . ]; do
      [ ! -L "$path" ] || stop off "${path#./} is shared, or a link"
      path=${path%/*}
    done
  done
}

outputs() { for pattern in $paths; do (expand "$pattern"); done; }

# shellcheck disable=SC2046,SC2086 # Lists are split into lines, and nothing is globbed.
restore() {
  inputs=
  for pattern in $1; do
    found=$(expand "$pattern")
    [ -n "$found" ] || stop off "its key names $pattern, which is not there"
    inputs=$inputs$IFS$found
  done
  inputs=$inputs$IFS$(for pattern in $2; do (expand "$pattern"); done)
  present=$(outputs)
  refuse_links $present

  (set +f; for old in "$root"/.slipway/cache/*; do [ -d "$root/releases/${old##*/}" ] || rm -rf "$old"; done)
  [ -d "${record%/*}" ] || (umask o=; mkdir -p "${record%/*}")
  rm -f "$record.files"
  # Inputs are read through links, as the task reads them. What is in the place of the outputs is an input too.
  files=$({
    { printf '/dev/null\000'; find -L /dev/null $inputs -type f -print0; } | checksum || echo "unreadable $id"
    find -L /dev/null $inputs \( -type d -o -type f -perm -100 \) -print -o -type l -print -exec readlink {} \;
    describe $present
  } | sort | digest)
  printf '%s\n' "$3" "files $files" > "$record.key"

  reason='no earlier release has it'
  # shellcheck disable=SC2012 # Slipway chose these names.
  for earlier in $(cd "$root/.slipway/cache" && set +f && ls -t -- */"${name%-*}"-*.files 2>/dev/null); do
    old=$root/.slipway/cache/${earlier%.files} earlier=${earlier%%/*}
    [ "$earlier" != "$id" ] || continue
    if [ ! -f "$old.key" ] || [ ! -s "$old.files" ] || [ ! -s "$old.paths" ]; then continue; fi
    if [ "$(cat "$old.key")" = "$(cat "$record.key")" ]; then take "$earlier" "$old"; fi
    case $reason in no*) reason="its $(grep -vxFf "$old.key" "$record.key" | sed 's/ .*//; q') changed" ;; esac
  done
  stop miss "$reason"
}

# shellcheck disable=SC2086
is_intact() (
  cd "$staging" && describe $taken > .found && [ "$(digest < .found)" = "$(digest < "$1")" ]
)

# take ID RECORD: it is the copy that is checked, so that no change can come in between. Files added since are left out.
# shellcheck disable=SC2046,SC2086
take() {
  taken=$(cat "$2.paths")
  refuse_links $taken
  staging=$release/.slipway-cache.$$
  trap 'chmod -R u+rwx "$staging" 2>/dev/null && rm -rf "$staging"' EXIT
  trap 'exit 1' HUP INT TERM
  mkdir -m 700 "$staging"
  changed="what it made in $1 has changed since"
  for path in $taken; do
    mkdir -p "$staging/${path%/*}"
    cp -RPp "$root/releases/$1$within/$path" "$staging/$path" 2>/dev/null || stop miss "$changed"
  done
  [ -z "$(cd "$staging" && find . -name "$odd")" ] || stop miss "$changed"
  if ! is_intact "$2.files"; then
    (cd "$staging" && find $taken | sort - "$2.files" "$2.files" | uniq -u | tr '\n' '\000' | xargs -0 rm -rf)
    if ! is_intact "$2.files"; then
      lost=$(sort "$2.files" "$staging/.found" | uniq -u | sed 's,^[^/]*\./,,; s/ $//; q')
      stop miss "$changed: $lost"
    fi
  fi
  rm -rf $present $taken
  for path in $taken; do
    mkdir -p "${path%/*}"
    mv "$staging/$path" "$path"
  done
  cp "$2.paths" "$record.paths"
  cp "$2.files" "$record.files"
  stop reused "$1"
}

# shellcheck disable=SC2046,SC2086
save() {
  rm -f "$record.files"
  for pattern in $paths; do [ -n "$(expand "$pattern")" ] || stop off "it did not make ${pattern#\*\*/}"; done
  # Those within another come with it.
  made=$(outputs | sort -u | while read -r path; do
    for other in $(outputs); do case $path in "$other"/*) continue 2 ;; esac; done
    printf '%s\n' "$path"
  done)
  refuse_links $made
  [ -z "$(find $made -name "$odd")" ] || stop off 'a name in what it made has a backslash or a line break'
  describe $made > "$record.found"
  tied=$({
    sed -n "s,^l [0-7 ]*\./\(.*\) /.*/releases/$id\(/.*\)*\$,\1,p" "$record.found"
    find $made -type f -exec grep -lF "/releases/$id" {} + || true
  } | sed 's,^\./,,; q')
  [ -z "$tied" ] || { rm "$record.found"; stop off "$tied holds the path of its release"; }

  set --
  for path in $made ./.yarn; do set -- "$@" -path "$(printf %s "$path" | sed 's/[[*?]/\\&/g')" -prune -o; done
  also=$(find . "$@" ! -type d -newer "$record.key" -print 2>/dev/null | sed 's,^\./,,; q')
  [ -z "$also" ] || say also "$also"
  if [ -n "$also" ] && [ "$whole" = whole ]; then rm "$record.found"; exit 0; fi
  printf '%s\n' "$made" > "$record.paths"
  mv "$record.found" "$record.files"
}

set -f
release=$(cd -P "$root/releases/$id" 2>/dev/null && pwd) || stop off 'there is no release yet'
[ "$release" != "$(cd -P "$root/current" 2>/dev/null && pwd)" ] || stop off 'the release is live'
cd -P .
case $PWD/ in "$release"/*) within=${PWD#"$release"} ;; *) stop off 'it runs outside the release' ;; esac
for hasher in b2sum sha256sum openssl shasum ''; do
  [ -n "$hasher" ] || stop off 'the node has none of b2sum, sha256sum, openssl and shasum'
  if command -v "$hasher" >/dev/null; then break; fi
done

if [ "$action" = restore ]; then restore "$6" "$7" "$8"; else whole=$6; save; fi
