# shellcheck shell=sh
# Which processes run from a release. It reads Linux's /proc, and finds nothing elsewhere. Run in the deploy path.

# live_at PID: the release that was live when it started, unless it has been so ever since.
live_at() {
  read -r boot < /proc/sys/kernel/random/boot_id && read -r began < "/proc/$1/stat" || return
  # shellcheck disable=SC2086 # Split into its fields.
  set -- ${began##*\)}
  began=${20} first='' was=''
  for marks in "${named%/*}"/.slipway/inventory/*.left; do
    while read -r its at; do
      if [ "$its" = "$boot" ] && [ "$at" -gt "$began" ] && [ "$at" -le "${first:-$at}" ]; then first=$at was=${marks##*/}; fi
    done < "$marks"
  done
  echo "${was%.left}"
}

# Prints ID/PID for each process whose working folder, arguments, program or libraries lie in a release other than the
# live one. Of another user's processes, only the arguments can be read. It changes folder, so call it in a subshell.
list_users() {
  set +e
  named=$PWD/releases
  cd -P releases || return 0
  real=${PWD%/*}
  for id in *; do
    # shellcheck disable=SC3013 # Every sh has -ef, and POSIX has had it since 2024.
    [ "$id" -ef ../current ] || set -- "$@" "$PWD/$id/" "$named/$id/"
  done
  [ $# != 0 ] || return 0
  found() { id=${1%/} pid=${2#/proc/}; printf '%s\n' "${id##*/}/${pid%%/*}"; }
  for process in /proc/[0-9]*; do
    cd -P "$process/cwd" || continue
    cwd=$PWD
    cd / || return
    for folder; do case $cwd/ in "$folder"*) found "$folder" "$process" ;; esac; done
  done
  # A shell reads a byte at a time, so grep picks the few that matter.
  grep -l -e /releases/ -e current/ /proc/[0-9]*/cmdline | while read -r file; do
    arguments=
    read -r arguments < "$file"
    for folder; do case $arguments in *"$folder"*) found "$folder" "$file" ;; esac; done
    # A program that was named through current has loaded the release that was live then.
    # shellcheck disable=SC3013
    case $arguments in
      *"$real"/current/* | *"${named%/*}"/current/*) ;;
      *current/*) [ "${file%/*}/cwd" -ef "$real" ] || continue ;;
      *) continue ;;
    esac
    pid=${file#/proc/}
    was=$named/$(live_at "${pid%/*}")/
    for folder; do [ "$folder" != "$was" ] || found "$folder" "$file"; done
  done
  # The patterns are no arguments, or another such search would find this one.
  # shellcheck disable=SC2062 # That is a list of files.
  printf '%s\n' "$@" | grep -oHF -f - /proc/[0-9]*/maps | while IFS=/ read -r _ _ pid folder; do found "$folder" "$pid"; done
} 2>/dev/null

# in_use ID: whether a process runs from that release, which is not the live one. It looks once a script.
in_use() {
  : "${release_users=$(list_users)}"
  for user in $release_users; do [ "${user%/*}" != "$1" ] || return 0; done
  return 1
}

# is_managed PID: whether it belongs to one of the manifest's processes. A program that sets its own title overwrites
# the mark in its environment, but stays in the process's session.
is_managed() {
  if tr '\000' '\n' < "/proc/$1/environ" | grep -q '^SLIPWAY_PROCESS='; then return 0; fi
  read -r fields < "/proc/$1/stat" || return 0
  # shellcheck disable=SC2086 # Split into its fields.
  set -- ${fields##*\)}
  grep -qs "^$4 " .slipway/run/*/*/pid
}

# Says "old-process ID/PID COMMAND" for each, except those of the manifest's processes and cron, which end unaided.
name_users() {
  for user in $(list_users); do
    case " ${seen-} " in *" $user "*) continue ;; esac
    seen="${seen-} $user"
    words=$(tr '\000\n' '  ' < "/proc/${user#*/}/cmdline") || continue
    case $words in '' | *.slipway/run/*) continue ;; esac
    is_managed "${user#*/}" || say old-process "$user $words"
  done
} 2>/dev/null
