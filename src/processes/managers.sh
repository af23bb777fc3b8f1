# shellcheck shell=sh disable=SC2154 # instance.sh comes first, and sets them.
# What is the same under systemd and pm2. After systemd.sh, pm2.sh and exclusively.sh.

# Where tasks find programs. pm2 may have moved since an old release was made, so the others' PATHs count too.
widen_path() {
  for stored in .slipway/run/*/path; do
    if [ -s "$stored" ] && read -r more < "$stored"; then PATH=$more:$PATH; fi
  done
}

# Notes the picked instance for `start_enrolled`, as a manager starts several in one call as fast as one.
enrol() {
  echo "$via $unit" > "$instance/managed"
  if [ "$via" = pm2 ]; then for_pm2="${for_pm2-} $instance"; else for_systemd="${for_systemd-} $instance"; fi
  say started "$release $id"
}

# shellcheck disable=SC2086 # An instance's folder holds no space.
start_enrolled() {
  [ -z "${for_systemd-}" ] || start_under_systemd $for_systemd
  [ -z "${for_pm2-}" ] || exclusively start_under_pm2 $for_pm2
  for_systemd='' for_pm2=''
}

dismiss() {
  read -r manager known_as < "$instance/managed" || true
  if [ "$manager" = pm2 ]; then exclusively dismiss_from_pm2 "$known_as"; else dismiss_from_systemd "$known_as"; fi
}
