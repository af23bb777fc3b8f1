# shellcheck shell=sh disable=SC2154 # instance.sh and launch.sh come first, and set them.
# Tells pm2 of instances, and makes it forget them. Call these `exclusively`.

pm2_home=${PM2_HOME:-$HOME/.pm2}

describe_for_pm2() {
  printf '{"apps":[{%s,%s,%s,%s}]}\n' \
    "\"name\":\"$unit\",\"script\":\"/bin/sh\",\"interpreter\":\"none\",\"cwd\":\"/\",\"vizion\":false" \
    "\"args\":[\"$root_for_json/.slipway/processes.sh\",\"launch\",\"$root_for_json\",\"$release\",\"$id\"]" \
    "\"restart_delay\":1000,\"max_restarts\":1000000,\"stop_exit_codes\":[$unwanted],\"kill_timeout\":$((drain * 100 + 2000))" \
    "\"out_file\":\"$root_for_json/$process/log\",\"error_file\":\"/dev/null\",\"merge_logs\":true" > "$instance/pm2.json"
}

# call_pm2 [VARIABLE=VALUE…] pm2 ARGUMENT…. pm2 stores the environment that it is called with.
call_pm2() (
  widen_path
  cd /
  output=$(env -i PATH="$PATH" HOME="$HOME" PM2_HOME="$pm2_home" ${USER:+"USER=$USER"} ${LANG:+"LANG=$LANG"} \
    ${TMPDIR:+"TMPDIR=$TMPDIR"} "$@" 2>&1 < /dev/null) && exit
  case "$2 $output" in delete*'not found'*) exit 0 ;; esac
  printf '%s\n' "$output" >&2
  exit 1
)

# edit_saved_list FRESH UNIT…: in the list that pm2 starts at boot, replaces these units with their entries in the list
# FRESH. "pm2 save" would also drop every other application that is not running just now.
edit_saved_list() (
  widen_path
  node=$(command -v node) || node=/proc/$(cat "$pm2_home/pm2.pid")/exe
  "$node" -e '
    const fs = require("fs");
    const [saved, fresh, ...units] = process.argv.slice(1);
    const read = (file) => { try { return JSON.parse(fs.readFileSync(file, "utf8")); } catch (_) {} };
    const others = (read(saved) || read(saved + ".bak") || []).filter((app) => !units.includes(app.name));
    const own = (read(fresh) || []).filter((app) => units.includes(app.name));
    for (const app of own) app.status = "online";
    fs.writeFileSync(saved + ".slipway", JSON.stringify(others.concat(own), null, 2), { mode: 0o600 });
  ' "$pm2_home/dump.pm2" "$@" || exit
  flush "$pm2_home/dump.pm2.slipway" && mv -f "$pm2_home/dump.pm2.slipway" "$pm2_home/dump.pm2" && flush "$pm2_home"
)

# start_under_pm2 FOLDER…
start_under_pm2() {
  names='' fresh=$PWD/$1/saved.json
  for folder; do
    pick "$folder"
    describe_for_pm2 || return
    names="$names $unit"
    shift
    set -- "$@" "$PWD/$instance/pm2.json"
  done
  call_pm2 pm2 start "$@" || return
  call_pm2 "PM2_DUMP_FILE_PATH=$fresh" PM2_DUMP_BACKUP_FILE_PATH=/dev/null pm2 save --force || return
  # shellcheck disable=SC2086 # A unit's name holds no space.
  edit_saved_list "$fresh" $names && rm -f "$fresh"
}

# dismiss_from_pm2 UNIT
dismiss_from_pm2() {
  (widen_path; command -v pm2 >/dev/null) || return 0
  call_pm2 pm2 delete "$1" && edit_saved_list '' "$1"
}
