# shellcheck shell=sh
# An instance is one process of one release. It has the folder .slipway/run/RELEASE/NAME, which holds:
#
#   about     its name in its manager, that manager, what it listens on (socket, a port or none), its drain in tenths
#   command   the script that becomes it
#   managed   the manager that may know it. Written before that is told, and removed after it has forgotten
#   ticket    leave to start once although its release is not live. For a trial, it holds the spare port
#   pid       its process id, what tells it from a later process with that id, and where it listens
#   restarts  the last two times at which its manager started it again
#   log       its output
#
# Run in the deploy path.

# pick FOLDER: the other functions are about this instance from now on.
pick() {
  instance=$1 name=${1##*/} release=${1%/*}
  release=${release##*/}
  # shellcheck disable=SC2034 # For the scripts that follow this one.
  read -r unit via listen drain < "$instance/about"
}

# shellcheck disable=SC3013 # Every sh has -ef, and POSIX has had it since 2024.
is_live() { [ "releases/$1" -ef current ]; }

# stamp_of PID: sets $stamp to when that process began, and fails if it has ended.
stamp_of() {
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

# Sets $pid and $address.
is_running() {
  pid='' address=''
  [ -s "$instance/pid" ] && read -r pid began address < "$instance/pid" && stamp_of "$pid" && [ "$stamp" = "$began" ]
}

# Counts down $tenths of a second, and fails once they are used up.
nap() {
  [ "$tenths" -gt 0 ] || return 1
  if sleep 0.1 2>/dev/null; then tenths=$((tenths - 1)); else sleep 1; tenths=$((tenths - 10)); fi
}

# is_taken PORT
is_taken() {
  if [ -r /proc/net/tcp ]; then
    grep -qs ":$(printf %04X "$1") 0*:0000 0A " /proc/net/tcp /proc/net/tcp6
  else
    netstat -an 2>/dev/null | grep -q "[.:]$1 .*LISTEN"
  fi
}

# Says "state RELEASE NAME MANAGER PID ADDRESS". The pid is "starting" or "stopped" unless it runs.
say_state() {
  manager=none
  if [ -s "$instance/managed" ]; then read -r manager _ < "$instance/managed"; fi
  if [ -f "$instance/ticket" ]; then pid=starting address=''; elif ! is_running; then pid=stopped; fi
  say state "$release $name $manager $pid $address"
}

# Those of the live release, and any other that a manager may know.
say_states() {
  for about in .slipway/run/*/*/about; do
    [ -s "$about" ] || continue
    pick "${about%/*}"
    if is_live "$release" || [ -f "$instance/managed" ]; then say_state; fi
    if [ -s "$instance/restarts" ] && read -r earlier _ < "$instance/restarts" && [ "$earlier" -gt $(($(date +%s) - 60)) ]; then
      say looping "$release $name"
    fi
  done
}

# inspect RELEASE NAME: its state, whether it listens, and the end of its output.
inspect() {
  pick ".slipway/run/$1/$2"
  say_state
  case $address in
    /*) if [ -S "$address" ]; then chmod 666 "$address"; say listening yes; fi ;;
    [0-9]*) if is_taken "$address"; then say listening yes; fi ;;
  esac
  # A server that fails often buries the cause under its own shutdown, so earlier lines that name an error are kept.
  tail -n 500 "$instance/log" 2>/dev/null | awk '
    { line[NR] = $0 }
    END {
      for (n = 1; n <= NR - 20 && kept < 5; n++) {
        if (line[n] ~ /(Error|Exception)( .*)?: / && !seen[line[n]]++) { print "output " line[n]; kept++ }
      }
      if (kept) print "output ..."
      for (n = NR > 20 ? NR - 19 : 1; n <= NR; n++) print "output " line[n]
    }'
}
