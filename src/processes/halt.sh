# shellcheck shell=sh disable=SC2154 # instance.sh comes first, and sets them.
# Ends the picked instance, in the same way under every manager.

# Where the kernel does not list connections, one may always be open.
has_connections() {
  [ -r /proc/net/unix ] || return 0
  grep -F " $address" /proc/net/unix | grep -qv ' 00010000 '
}

# signal_rest SIGNAL: sends it to all that the instance started, and fails if nothing is left.
signal_rest() {
  missed=1
  if [ -n "$group" ] && kill -"$1" -"$group"; then missed=0; fi
  # shellcheck disable=SC2013 # These paths hold no space.
  for found in $(grep -lF "SLIPWAY_PROCESS=$unit:" /proc/[0-9]*/environ); do
    found=${found#/proc/}
    if kill -"$1" "${found%/*}"; then missed=0; fi
  done
  return "$missed"
} 2>/dev/null

halt() {
  rm -f "$instance/ticket"
  group='' tenths=$drain
  if is_running; then
    group=$pid
    # Many servers drop their requests at SIGTERM, so it waits for them to end.
    if [ "$listen" = socket ]; then while has_connections && nap; do :; done; fi
    [ "$tenths" -ge 20 ] || tenths=20
    # The first process alone, as a server stops its own workers best. A shell ends at once, and leaves the rest.
    kill -TERM "$pid" 2>/dev/null || true
    while is_running && nap; do :; done
    say stopped "$release $name"
  fi
  if signal_rest TERM; then
    while signal_rest 0 && nap; do :; done
    tenths=20
    while signal_rest KILL && nap; do :; done
  fi
  rm -f "$instance/pid" "releases/$release/.run/$name.sock"
}
