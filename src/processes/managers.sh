# shellcheck shell=sh disable=SC2154 # instance.sh comes first, and sets them.
# Tells systemd or pm2 of the picked instance, and makes it forget. After find-manager.sh and exclusively.sh.

units=${XDG_CONFIG_HOME:-$HOME/.config}/systemd/user
pm2_home=${PM2_HOME:-$HOME/.pm2}

# Where tasks find programs. pm2 may have moved since an old release was made, so the others' PATHs count too.
widen_path() {
  for stored in .slipway/run/*/path; do
    if [ -s "$stored" ] && read -r more < "$stored"; then PATH=$more:$PATH; fi
  done
}

# pm2 stores the environment that it is called with, and hands it on.
call_pm2() (
  widen_path
  cd /
  output=$(env -i PATH="$PATH" HOME="$HOME" PM2_HOME="$pm2_home" ${USER:+"USER=$USER"} ${LANG:+"LANG=$LANG"} \
    ${TMPDIR:+"TMPDIR=$TMPDIR"} pm2 "$@" 2>&1 < /dev/null) && exit
  case "$1 $output" in delete*'not found'*) exit 0 ;; esac
  printf '%s\n' "$output" >&2
  exit 1
)

pm2_is_up() { read -r daemon < "$pm2_home/pm2.pid" || true; kill -0 "${daemon:-none}"; } 2>/dev/null

# The list is saved for the next boot. A pm2 that is down first gets its saved list back, or that would be lost.
change_pm2() {
  if [ -s "$pm2_home/dump.pm2" ] && ! pm2_is_up; then call_pm2 resurrect || return; fi
  call_pm2 "$@" && call_pm2 save --force
}

enrol() {
  manager=$via
  printf '%s %s\n' "$manager" "$unit" > "$instance/managed"
  if [ "$manager" = pm2 ]; then
    exclusively change_pm2 start "$PWD/$instance/pm2.json"
  else
    mkdir -p "$units"
    cp "$instance/service" "$units/$unit.service"
    systemd --quiet enable "$unit.service"
    systemd start "$unit.service"
  fi
}

dismiss() {
  [ -f "$instance/managed" ] || return 0
  read -r manager known_as < "$instance/managed" || true
  if [ "$manager" = pm2 ]; then
    if (widen_path; command -v pm2 >/dev/null); then exclusively change_pm2 delete "$known_as"; fi
  elif [ -f "$units/$known_as.service" ]; then
    systemd --quiet disable --now "$known_as.service"
    rm -f "$units/$known_as.service"
    systemd reset-failed "$known_as.service" 2>/dev/null || true
    systemd daemon-reload
  fi
  rm -f "$instance/managed"
}
