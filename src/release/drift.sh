# shellcheck shell=sh disable=SC2154 # Runs after listing.sh, with $disposable set.
# Finds what was written into a release since it went live. It writes nothing, so it works on a full disk. Drift is
# whatever cannot be shown to be as it was. Each list ends in a line with ~, so a list without one has been cut short.

# Filters a listing: it drops the links that lend other releases' assets.
own() { sed "\\,$tab=\\(\\.\\./\\)*\\.\\./releases/,d"; }

# Sets $listing, and $drift by the release's inventory.
by_inventory() {
  listing=$(list_files && echo '~') || true
  touched=$(put "$listing" | sort - "$inventory.stamps" "$inventory.stamps" | uniq -u)
  if [ "$touched" = '~' ]; then drift='added ~'; return 0; fi
  paths=$(put "$touched" | own | cut -f 1)
  known=$(cut -b 66- "$inventory.hashes")
  suspects=$(common "$(put "$touched" | sed "/$tab=/d" | cut -f 1)" "$known")
  # shellcheck disable=SC2086 # A command with its options.
  hashes=$([ -z "$suspects" ] || put "$suspects" | tr '\n' '\000' | xargs -0 $hasher 2>/dev/null | cut -b "$columns")
  same=$(put "$hashes" | sort - "$inventory.hashes" | uniq -d | cut -b 66-)
  drift=$(
    minus "$(common "$paths" "$known")" "$same" | sed 's/^./changed &/'
    minus "$paths" "$known" | sed 's/^./added &/'
  )
}

# by_time ID: sets $drift to what is newer than the end of the run that made the release, or than its switch.
by_time() {
  listing=$(list_files && echo '~') || true
  record=$root/.slipway/records/$1.json
  # A rollback writes the record again, so the time of the run's log is used where there is one.
  log=$(grep -lsF "\"result\":\"deployed\",\"release\":\"$1\"" "$root"/.slipway/logs/*.log | sed 1q)
  set -- -newer "$record"
  [ ! -e "$inventory.live" ] || set -- "$@" -o -newer "$inventory.live"
  [ -z "$log" ] || set -- "$@" -o -newer "$log"
  # The change time of a file with several names also moves when another release gains or loses one of them.
  if find . -prune -newercc . >/dev/null 2>&1; then set -- "$@" -o -links 1 -newercc "${log:-$record}"; fi
  drift=$({ list_files \( "$@" \) && echo '~'; } | own | cut -f 1 | sed 's/^/written /')
}

# find_drift ID: run in the deploy path; it leaves the shell in the release. Sets $drift to lines of "KIND ./path".
find_drift() {
  root=$PWD inventory=$PWD/.slipway/inventory/$1 hasher='' drift='' listing=''
  cd "releases/$1" || return 0
  detect_stamps
  if [ -r "$inventory.hashes" ] && read -r name < "$inventory.stamps"; then use_hasher "$name" || true; fi 2>/dev/null
  if [ -z "$hasher" ]; then by_time "$1"; else by_inventory; fi 2>/dev/null
}

# Filters lines of drift.
worth_keeping() { sed -E "$disposable"; }

# name_drift ID
name_drift() (
  [ -f ".slipway/records/$1.json" ] || exit 0
  find_drift "$1"
  [ "$drift" = 'added ~' ] || put "$drift" | worth_keeping | sed -n '\, \./,s/^/drift /p'
)
