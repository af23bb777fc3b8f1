# shellcheck shell=sh disable=SC2154 # instance.sh comes first, and sets them.
# Makes a node run what a release wants. Each step looks at what runs now, so it can be repeated, and it mends what a
# run that was killed has left. After managers.sh and halt.sh.

# each RELEASE COMMAND…: runs the command with each of that release's instances picked. The release may be "*".
each() {
  among=$1
  shift
  # shellcheck disable=SC2231 # A release's id holds no space, and may be the pattern.
  for about in .slipway/run/$among/*/about; do
    [ -s "$about" ] || continue
    pick "${about%/*}"
    "$@"
  done
}

on_port() { [ "$listen" != socket ] && [ "$listen" != none ]; }

# start [SPARE_PORT]: leaves alone one that runs as it should.
start() {
  if is_running && { [ "$address" = "$listen" ] || [ -S "$address" ]; }; then return 0; fi
  if [ -f "$instance/managed" ]; then halt; dismiss; fi
  # Whatever holds the port would answer in its place.
  if on_port && is_taken "${1:-$listen}"; then say taken "$name ${1:-$listen}"; exit 0; fi
  printf %s "${1:-}" > "$instance/ticket"
  enrol
  say started "$release $name"
}

start_on_socket() { if [ "$listen" = socket ]; then start; fi; }
start_on_port() { if on_port; then start; fi; }
start_worker() { if [ "$listen" = none ]; then start; fi; }

# Below the ports that the kernel hands out, and apart from those of a deploy that runs at the same time.
start_trial() {
  if ! on_port || is_live "$release"; then return 0; fi
  spare=$((${spare:-$((20000 + $$ * 7 % 12000))} + 1))
  while is_taken "$spare"; do spare=$((spare + 1)); done
  start "$spare"
}

end_trial() { if on_port && ! is_live "$release"; then halt; dismiss; fi; }

# halt_other port|worker|any: in the background, so that all drain at once.
halt_other() {
  if is_live "$release" || [ ! -f "$instance/managed" ]; then return 0; fi
  case $1:$listen in any:* | worker:none | port:[0-9]*) halt & halting="$halting $!" ;; esac
}

halt_others() {
  halting=''
  each '*' halt_other "$1"
  for one in $halting; do wait "$one"; done
}

dismiss_other() { is_live "$release" || dismiss; }

# take_over RELEASE: replaces what cannot run twice. Ports go first, so that no request waits for a worker to drain.
take_over() {
  is_live "$1" || return 0
  halt_others port
  each "$1" start_on_port
  halt_others worker
  each "$1" start_worker
}

start_if_live() { if is_live "$release"; then start; fi; }

# Leaves the live release's processes running, and no others.
settle() {
  halt_others any
  each '*' dismiss_other
  each '*' start_if_live
  for folder in .slipway/run/*; do
    [ -d "releases/${folder##*/}" ] || rm -rf "$folder"
  done
}
