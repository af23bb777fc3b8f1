# shellcheck shell=sh
# What is checked and set before the lock is taken.

# refuse_nesting PATH. The manifest cannot see through links, host aliases or other manifests, so the node checks too.
refuse_nesting() {
  above=$1
  while above=${above%/*}; [ -n "$above" ]; do
    if [ -f "$above/.slipway/format" ]; then refuse inside "$above"; fi
  done
}

# read_mode FOLDER: sets $mode and $group, which is a number.
read_mode() {
  # shellcheck disable=SC2046 # Split into its columns.
  set -- $(ls -ldn "$1/.")
  mode=$1 group=$4
}

# Whether what is made in the folder that read_mode read gets a group that may write there.
# Under an ACL the group's bits are only a mask, and the ACL's defaults decide.
is_teams() {
  case $mode in *+ | ?????-*) return 1 ;; esac
  [ -g "$1" ] || [ -g "$1/.slipway" ] || [ "$group" = "$(id -g)" ]
}

# make_path PATH: as open as the nearest folder above it, or as the login's umask leaves it.
make_path() {
  above=$1
  while [ ! -e "$above/" ]; do above=${above%/*}; done
  read_mode "$above"
  case $mode in ?????????[xt]*) umask go+rx ;; ??????[xs]*) umask g+rx ;; esac
  if [ -g "$above/" ] && is_teams "$above"; then umask g+w; fi
  mkdir -p "$1"
}

# Without setgid, a group that may write to the deploy path would not be that of the folders in it.
pass_group_on() {
  for folder in .slipway releases shared; do
    [ -e "$folder" ] || { mkdir "$folder" && chgrp "$group" "$folder" && chmod g+rwxs "$folder"; } || return 0
  done
} 2>/dev/null

# choose_umask [create]: for Slipway's own scripts. The deploy path is the gate: whoever it lets in may read what they
# make, and its group may write there if it may write to the path. That only ever opens the login's umask.
choose_umask() {
  mask=u+rwx,go+rx
  umask "$mask"
  read_mode .
  case $mode in *+) ;; ?????w*) [ -e .slipway ] || [ -z "$1" ] || is_teams . || pass_group_on ;; esac
  if is_teams .; then mask=$mask,g+w; fi
  umask "$mask"
  say umask "$mask"
}

# refuse_closed FOLDER…: ends the script if one is there and cannot be written to. See closedError in access.ts.
refuse_closed() {
  for folder; do
    if [ ! -e "$folder" ] || { [ -w "$folder" ] && [ -x "$folder" ]; }; then continue; fi
    say closed-listing "$(ls -ldL "$folder")"; say path-listing "$(ls -ld .)"
    say user "$(id -un)"; say groups "$(id -Gn)"
    if [ -e .slipway ]; then say used yes; fi
    refuse closed "$folder"
  done
}

# open_path PATH [create]: goes there. Without "create", it ends the script at a path that Slipway has never used.
open_path() {
  say root "$1"
  refuse_nesting "$1"
  if [ -z "$2" ]; then [ -e "$1/.slipway" ] || exit 0; elif [ ! -d "$1" ]; then make_path "$1"; fi
  cd -P "$1" || exit 1
  if [ "$PWD" = / ] || [ "$PWD" = // ]; then refuse inside /; fi
  refuse_nesting "$PWD"
  refuse_closed . .slipway .slipway/lock .slipway/records ${2:+releases}
}
