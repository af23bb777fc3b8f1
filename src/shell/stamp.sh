# shellcheck shell=sh
# Process ids are used again, so an id is only trusted together with its stamp: when that process began.

# stamp_of PID: sets $stamp, and fails if that process has ended. Ids 0 and 1 are never Slipway's, and kill reads them
# as "everything".
stamp_of() {
  [ "$1" -gt 1 ] || return 1
  if [ -r /proc/self/stat ]; then
    read -r stamp < "/proc/$1/stat" || return 1
    # shellcheck disable=SC2086 # The fields after the program's name.
    set -- ${stamp##*) }
    read -r stamp < /proc/sys/kernel/random/boot_id || stamp=
    stamp=${20}@$stamp
    [ "$1" != Z ]
  else
    stamp=$(ps -o lstart= -p "$1" | tr -d ' ')
    [ -n "$stamp" ]
  fi
} 2>/dev/null

# is_alive PID STAMP
is_alive() { stamp_of "$1" && [ "$stamp" = "$2" ]; }
