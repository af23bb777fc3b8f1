# shellcheck shell=sh disable=SC3013 # Every sh has -ef and -nt, and POSIX has had them since 2024.
# A path that is shared from now on may hold data in the live release. Run in the deploy path, after shared.sh.

# find_data LIVE KEPT SEED: sets $data to the first file in LIVE that the site would lose by moving on to KEPT. Where
# both have a file, KEPT's counts if it is the newer one, and is not just a copy of SEED's.
find_data() {
  if [ "$1" -ef "$2" ]; then return 1; fi
  if [ -d "$1" ] && [ ! -L "$1" ] && [ -r "$1" ]; then
    for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
      if find_data "$entry" "$2/${entry##*/}" "${3:+$3/${entry##*/}}"; then return 0; fi
    done
    return 1
  fi
  data=$1
  if [ ! -f "$1" ] || [ -L "$1" ]; then
    { [ -d "$1" ] || [ -L "$1" ]; } && [ ! -e "$2" ] && [ ! -L "$2" ]
  elif [ -e "$2" ]; then
    { [ "$1" -nt "$2" ] || { [ -e "$3" ] && cmp -s "$2" "$3"; }; } && ! cmp -s "$1" "$2"
  fi
}

# check_unshared PATH AT SEED SINCE. SEED is the new release's own copy. Where it is not known whether the live release
# shared the path, SINCE is a file of that time: what is older in shared/ was shared, and a task replaced the link.
check_unshared() {
  if [ ! -e "current/$1" ] || [ -L "current/$1" ]; then return 0; fi
  find_place "$1" "$2"
  coming=${kept:?} state=there
  if [ ! -e "$kept" ]; then
    coming=${3:-$kept} state=missing
  elif [ -n "$4" ] && [ ! "$kept" -nt "$4" ]; then
    return 0
  fi
  find_data "current/$1" "$coming" "$3" || return 0
  unshared=yes
  say unshared-path "$1"; say unshared-kept "$state $kept"; say unshared-data "${data%%[[:cntrl:]]*}"
}

stop_if_unshared() { [ -z "${unshared-}" ] || refuse unshared yes; }
