# shellcheck shell=sh disable=SC2034,SC2154 # Runs after listing.sh and hashes.sh.
# Fills a new release from the live one, and tells how the result differs from the source. As it is the clone that is
# listed, nothing that was done to an older release can pass into the new one unseen.

# start_clone ID LIVE SCRATCH FOLDER_UMASK: run in the deploy path. It leaves the shell in the new release.
start_clone() {
  root=$PWD clone=$PWD/releases/$1 live=$PWD/releases/$2 scratch=$PWD/$3
  known=$PWD/.slipway/inventory/$2 folder_mask=$4 group=''
  cd "$clone" || exit
  # shellcheck disable=SC2046 # The fourth word is the group.
  if [ -g . ]; then group=$(set -- $(ls -ldn .); echo "$4"); fi
  # Under umask 0, cp carries modes without -p, which would also carry the live release's ACLs and owners.
  if cp --preserve=timestamps --help >/dev/null 2>&1; then keep=--preserve=timestamps; else keep=-p; fi
  detect_stamps
}

# copy NAME…: run in the live release. Prints the originals' stamps, from after the copy.
copy() {
  # cp would chmod a folder that it makes, which takes the setgid bit away unless the user is in the group.
  # shellcheck disable=SC2016 # A script for sh -c.
  [ -z "$group" ] || (umask "$folder_mask"; find "$@" -type d -exec sh -c 'cd "$0" && mkdir "$@"' "$clone" {} +)
  cp -RP "$keep" "$@" "$clone" && [ -n "$stamped" ] && find "$@" -name "$odd" -prune -o -type f -printf "$stamp"
}

# walk FILE_MODES FOLDER_MODES: prints the clone's files, and writes their modes to descriptor 3, unless a file has the
# first of FILE_MODES. Each of FOLDER_MODES is SOURCE:NODE. It deletes links and unusual files, which are then sent again.
# With every link gone, nothing that is written or deleted later can lead out of the release.
walk() {
  # shellcheck disable=SC2016 # A script for sh -c.
  files=$1 folders=$2 note='printf "$0 %s\n" "$@" >&3'
  set -- -name "$odd" -o -type d ! -perm -700 ! -exec chmod u+rwx {} \; -o ! -type d ! \( -type f -perm -400 \)
  [ -z "$group" ] || set -- "$@" -o ! -group "$group" -o -type d ! -perm -2000
  # BusyBox never runs an -exec … + that stands in parentheses.
  set -- \( "$@" \) -prune -exec rm -rf {} +
  for mode in $folders; do set -- "$@" -o -type d -perm "${mode#*:}" -exec sh -c "$note" "dir ${mode%:*}" {} +; done
  set -- "$@" -o -type d -exec sh -c "$note" 'dir -1' {} +
  for mode in $files -1; do
    set -- "$@" -o -type f
    [ "$mode" = -1 ] || set -- "$@" -perm "$mode"
    [ "$mode" = "${files%% *}" ] || set -- "$@" -exec sh -c "$note" "file $mode" {} +
    if [ -n "$stamped" ]; then set -- "$@" -printf "$stamp"; else set -- "$@" -print; fi
  done
  find . "$@"
}

# compare PID FILE_MODES FOLDER_MODES: prints the lines that only the clone's listing has, or only the source's.
# PID is the process that is writing the source's listing to $scratch/source.
compare() {
  start_hashes "$scratch/clone"
  # Some programs exit with 0 when a full disk takes their output, and a file that is not listed would stay, unseen.
  { walk "$2" "$3" 3> "$scratch/modes" && true > "$scratch/walked"; } | cat > "$scratch/listing"
  true >> "$scratch/originals.0"
  hash_listing "$known" "$scratch/clone" "$scratch"/originals.* < "$scratch/listing"
  [ -e "$scratch/walked" ] && [ "$(wc -l < "$scratch/listing")" -eq "$(wc -l < "$scratch/clone.hashes")" ] || exit
  wait "$1"
  sort "$scratch/source" "$scratch/modes" "$scratch/clone.hashes" | uniq -u
}
