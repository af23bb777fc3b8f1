# shellcheck shell=sh
# Usage: sh stop.sh PID. Ends that process group: TERM, 1.5 seconds of grace, then KILL.
group=$1
# To kill, 0 and -1 mean the caller's own group and every process.
[ "$group" -gt 1 ] 2>/dev/null || exit 0

# pkill also reaches children that made a process group of their own.
signal() {
  missed=1
  kill -"$1" -"$group" && missed=0
  pkill -"$1" -s "$group" && missed=0
  return "$missed"
} >/dev/null 2>&1

wait_until_gone() {
  while signal 0; do
    [ "$tenths" -lt "$1" ] || return 1
    if sleep 0.1 2>/dev/null; then tenths=$((tenths + 1)); else sleep 1; tenths=$((tenths + 10)); fi
  done
}

tenths=0
signal TERM || kill "$group" 2>/dev/null
wait_until_gone 15 || { signal KILL; wait_until_gone 20; }
exit 0
