# shellcheck shell=sh disable=SC2154 # stamp.sh sets it.
# A run announces itself with an entry under .slipway/lock/, and holds the lock if it then sees no other entry.
# Of two runs, at least one sees the other, and an entry is only ever removed by its own name, so there is no race.
#
#   <token>/holder             who it is
#   <token>/until.<seconds>    when its lease ends, by the node's clock; renamed, so that renewing needs no disk space
#   <token>/job.<pid>.<stamp>.<boot>
#                              one for each job that runs on the node; the lease does not end while one lives
#   <token>/forward/           scratch space; renamed to back/ when the run turns round
#
# Run in the deploy path, after change.sh, job.sh and stop_job. An ENTRY is such a folder's path.

# is_job FILE: whether the process that the file names is still that job. Sets $pid. Older versions noted no stamp, and
# their jobs are known by their command line.
is_job() {
  [ -f "$1" ] || return 1
  noted=${1##*/job.} && noted=${noted%."${boot:?}"} && pid=${noted%%.*}
  stamp_of "$pid" || return 1
  case $noted in
    *.*) [ "${noted#*.}" = "${stamp%@*}" ] ;;
    *) { cat "/proc/$pid/cmdline" || ps -o args= -p "$pid"; } 2>/dev/null | grep -q slipway_line ;;
  esac
}

working() {
  for job in "$1"/job.*."$boot"; do
    if is_job "$job"; then return 0; fi
  done
  return 1
}

abandoned() {
  for lease in "$1"/until.*; do
    [ -e "$lease" ] && [ "${lease##*.}" -lt "$(date +%s)" ] && ! working "$1" && return 0
  done
  return 1
}

name_holder() { say holder "$(cat "$1/holder" 2>/dev/null)"; }

stop_jobs() {
  for job in "$1"/job.*."$boot"; do
    if is_job "$job"; then stop_job "$pid" "$(cat "$job" 2>/dev/null)"; fi
    [ ! -f "$job" ] || rm -f "$job"
  done
}

# taken ENTRY: whether another entry counts. Clears those that are abandoned.
taken() {
  for entry in .slipway/lock/*; do
    if [ ! -d "$entry" ] || [ "$entry" = "$1" ]; then continue; fi
    # The rename shuts its owner out. A job that slipped in just before still counts.
    if abandoned "$entry" && mv "$entry" "$entry.void" 2>/dev/null; then
      entry=$entry.void
      working "$entry" || { rm -rf "$entry"; continue; }
    fi
    name_holder "$entry"
    return 0
  done
  return 1
}

draft_entry() {
  mkdir -p "$draft/forward" && write_file "$draft/holder" "$1" && write_file "$draft/until.$2"
}

# take_lock ENTRY HOLDER SECONDS: goes on if the lock is now ours. Otherwise names the holder and ends the script.
take_lock() {
  if taken "$1"; then exit 0; fi
  draft=.slipway/lock/.${1##*/}
  trap 'rm -rf "$draft"' EXIT
  with_room draft_entry "$2" $(($(date +%s) + $3))
  mv "$draft" "$1"
  trap - EXIT
  if taken "$1"; then rm -rf "$1"; exit 0; fi
}

# renew_lock ENTRY SECONDS
renew_lock() {
  lease=$1/until.$(($(date +%s) + $2))
  [ -e "$lease" ] || mv "$1"/until.* "$lease"
}

# turn_round ENTRY: ends its jobs, and shuts out any of its earlier scripts that are still on their way to the node.
turn_round() {
  [ -d "$1/back" ] || mv "$1/forward" "$1/back"
  stop_jobs "$1"
}

# A rollback is wanted most when the new release has filled the disk, but a lock, a link and a record each need a block
# or an inode. So some of both are set aside. The bytes are random, so that a compressing file system sets them aside too.
keep_reserve() {
  [ -s .slipway/format ] || return 0
  [ -s .slipway/reserve ] || dd if=/dev/urandom of=.slipway/reserve bs=4096 count=32
  for spare in a b c d e f g h i j k l m n o p; do [ -e ".slipway/reserve.$spare" ] || write_file ".slipway/reserve.$spare"; done
} 2>/dev/null

# free_lock ENTRY. It is renamed first, so that nobody sees half an entry, which would have no lease to end.
free_lock() {
  [ -d "$1" ] || return 0
  stop_jobs "$1"
  mv "$1" ".slipway/lock/.${1##*/}"
  rm -rf ".slipway/lock/.${1##*/}"
  keep_reserve || true
}

# Names whoever holds the lock, without touching it.
survey_lock() {
  for entry in .slipway/lock/*; do
    if [ -d "$entry" ] && ! abandoned "$entry"; then name_holder "$entry"; fi
  done
}

# Ends every holder's jobs and frees the lock, naming who held it.
break_lock() {
  for entry in .slipway/lock/*; do
    [ -d "$entry" ] || continue
    name_holder "$entry"
    mv "$entry" "$entry.void"
    stop_jobs "$entry.void"
    rm -rf "$entry.void"
  done
}
