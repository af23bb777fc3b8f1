#!/bin/sh
# Receives an upload in a private folder of the release, then moves it to its place.
#
#   place.sh PLACE MODE GROUP file NAME SIZE        standard input is the file
#   place.sh PLACE MODE GROUP tar LAST FOLDER...    it is a tar of the files in those folders, which ends with LAST
#
# PLACE is a folder of the release, with a slash after each name. MODE, GROUP and LAST may be empty.
set -e
place=$1 mode=$2 group=$3 format=$4 name=$5
shift 5

refuse() {
  printf '%s\n' "$1" >&2
  exit 1
}

# One name at a time, so that nothing is made beyond a link that leaves the release.
enter() {
  [ -e "./$1" ] || [ -L "./$1" ] || mkdir "./$1"
  [ -d "./$1" ] || refuse "Cannot upload into $1: it is not a folder."
  cd -P "./$1"
  case $PWD/ in
    "$release"/*) ;;
    *) refuse "Cannot upload into $1: it is shared, or leads out of the release." ;;
  esac
}

# Moves a folder's content here. A rename replaces the name: it does not write into a file that the live release
# shares, or through a link.
merge() {
  for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
    name=${entry##*/}
    if [ -d "$entry" ] && [ ! -L "$entry" ]; then
      [ -e "./$name" ] || [ -L "./$name" ] || continue
      (enter "$name"; merge "$entry")
      rmdir "$entry"
    elif [ -e "$entry" ] || [ -L "$entry" ]; then
      [ ! -d "./$name" ] || refuse "Cannot upload to $name: it is a folder."
    fi
  done
  find "$1/." ! -name . -prune -exec sh -c 'mv -f "$@" .' sh {} +
}

[ -d "$SLIPWAY_RELEASE_PATH" ] || refuse 'There is no release folder yet. Upload from the update phase on.'
cd -P "$SLIPWAY_RELEASE_PATH"
release=$PWD
staging=$release/.slipway-upload.$$
trap 'rm -rf "$staging"' EXIT
trap 'exit 1' HUP INT TERM
mkdir -m 700 "$staging"
cd "$staging"
# The modes of the files say who may read them, so the folders on the way are open.
umask go+rx

if [ "$format" = file ]; then
  cat > "./$name"
  [ "$(wc -c < "./$name")" -eq "$1" ] || refuse 'The upload was cut short.'
else
  mkdir -p "$@"
  if [ -n "$name" ]; then
    # BusyBox's tar heeds the umask.
    (unset TAR_OPTIONS; umask 0; tar -xpof -)
    [ -e "$name" ] || [ -L "$name" ] || refuse 'The upload was cut short.'
  fi
fi
[ -z "$group" ] || find . -type f -exec chgrp -- "$group" {} +
[ -z "$mode" ] || find . -type f -exec chmod "$mode" {} +

cd "$release"
while [ -n "$place" ]; do
  enter "${place%%/*}"
  place=${place#*/}
done
merge "$staging"
