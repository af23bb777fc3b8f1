# shellcheck shell=sh disable=SC2034,SC2154 # instance.sh and family.sh come first, and set them.
# The one way in which an instance is stopped, under every manager.

# Where the kernel does not list connections, one may always be open.
has_connections() {
  [ -r /proc/net/unix ] || return 0
  grep -F " $address" /proc/net/unix | grep -qv ' 00010000 '
}

# signal_once PID KIND. The file is made only if it is new, so two scripts that stop one instance send one signal.
signal_once() {
  if (set -C && true > "$instance/signalled.$1") || [ ! -e "$instance/signalled.$1" ]; then
    case $2 in shell | runner) kill -TERM "$1" ;; *) kill -"${stop_signal:-TERM}" "$1" ;; esac
  fi
  if [ "$2" = shell ]; then kill -CONT "$1"; fi
} 2>/dev/null

# Ends the family. Only the real programs get the signal, as they stop their own children best. Once they have ended,
# whatever is left gets it in the same way. When the drain is used up, all that remains is killed.
end_family() {
  allow $((drain > 20 ? drain : 20))
  if is_running; then heads=$pid; else heads=''; fi
  while find_family; do
    programs=$(for head in ${heads:-$(list_heads)}; do find_programs "$head"; done) heads=''
    passed_to=$(for program in $programs; do [ "${program#*:}" != script ] || listeners_among "${program%:*}"; done)
    for program in $programs; do signal_once "${program%:*}" "${program#*:}"; done
    pause=1
    nap || { kill_family; return; }
    for program in $programs; do
      while stamp_of "${program%:*}"; do nap || { kill_family; return; }; done
    done
    # A script may pass the signal on and not wait. Its children get a second one only when half the drain has gone.
    for child in $passed_to; do
      while stamp_of "$child" && [ "$hundredths" -gt $((drain * 5)) ] && nap; do :; done
    done
  done
}

kill_family() {
  allow 20
  find_family || return 0
  true > "$process/killed"
  while find_family && nap; do
    for member in $family; do kill -KILL "${member%%:*}" 2>/dev/null; done
  done
  note_in "$output_file" 'Slipway killed this process, as it had not stopped when its drain was over.'
}

# Stops the instance, and has its manager forget it. It runs by itself on the node, so that a job under way can finish
# whatever becomes of the run. `stop` waits only until it has closed its output.
halt() {
  [ -f "$instance/managed" ] || return 0
  stamp_of $$
  echo "$$ $stamp" > "$instance/stopping" || return
  exec >> "$process/log" 2>&1
  # Many servers drop their requests at the signal, so it waits for those to end.
  if is_running && [ "$listen" = socket ]; then
    own_socket=$address
    [ -S "$address" ] || [ -L "$address" ] || address=${address%/*}/$name.sock
    allow "$drain"
    while has_connections && nap; do :; done
  fi
  end_family
  # Where two were started, the later one finishes the work.
  is_being_stopped && [ "$stopper" = $$ ] || return 0
  rm -f "$instance/pid"
  [ -z "${own_socket-}" ] || [ -L "$own_socket" ] || rm -f "$own_socket"
  # A server that had bound NAME.sock itself has taken its successor's link with it.
  [ "$listen" != socket ] || link_sockets
  dismiss && clear_instance
}

clear_instance() {
  rm -f "$instance/ticket" "$instance/aside" "$instance/hold" "$instance/waiting" "$instance/pid" "$instance"/family.* "$instance"/signalled.*
  if [ "$id" = "$name" ]; then rm -f "$instance/managed" "$instance/stopping"; else rm -rf "$instance"; fi
}

# Begins to stop the instance, unless that is under way.
stop() {
  if [ ! -f "$instance/managed" ] || is_being_stopped; then return 0; fi
  # Older releases have a launch script of their own, which would start the instance again.
  if [ -f "${instance%/*}/launch.sh" ]; then
    # shellcheck disable=SC2016 # A script for sh.
    echo 'exec /bin/sh "$1/.slipway/processes.sh" launch "$@"' > "${instance%/*}/launch.sh"
  fi
  if [ "$listen" = socket ]; then true > "$instance/aside"; link_sockets; fi
  detach=$(command -v setsid || command -v nohup) || true
  complaint=$(${detach:+"$detach"} /bin/sh .slipway/processes.sh halt "$PWD" "$release" "$id" 2>&1 < /dev/null &)
  [ -z "$complaint" ] || { printf '%s\n' "$complaint" >&2; return 1; }
  say stopping "$release $id"
}

resume_stop() { if [ -f "$instance/stopping" ]; then stop; fi; }
