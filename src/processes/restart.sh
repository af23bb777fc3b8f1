# shellcheck shell=sh disable=SC2154 # instance.sh comes first, and sets them.
# Replaces the live release's instances with new ones of the same release. After reconcile.sh.

# start_again RELEASE NAME…: starts new instances aside from the old ones, which go on working.
start_again() {
  live=$1
  shift
  for wanted; do
    pick ".slipway/run/$live/$wanted"
    each_copy stop_if_aside
    lacking=${instances:-1}
    while [ "$lacking" -gt 0 ]; do
      if on_port || { [ "$listen" = none ] && [ "$overlap" = false ]; }; then add_instance held; else add_instance now; fi
      true > "$instance/aside"
      lacking=$((lacking - 1))
    done
    if on_port; then add_trial; true > "$instance/aside"; fi
  done
  start_enrolled
}

stop_if_aside() { [ ! -e "$instance/aside" ] || stop; }

note_if_old() { [ -e "$instance/aside" ] || old="$old $instance"; }
admit() { rm -f "$instance/aside"; }

# hand_over RELEASE NAME…: the new instances get the requests, and the old ones are stopped.
hand_over() {
  live=$1 old=''
  shift
  for wanted; do
    pick ".slipway/run/$live/$wanted"
    each_copy note_if_old
    each_copy admit
  done
  for one in $old; do pick "$one"; stop; done
  each "$live" let_go
  for wanted; do
    pick ".slipway/run/$live/$wanted"
    [ "$listen" != socket ] || link_sockets
  done
  flush_instances "$live"
}
