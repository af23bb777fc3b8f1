# shellcheck shell=sh
# Gives each release a link to every hashed file that it lacks and another has. A release's own files are regular, and
# are never touched. It keeps no list, so it can be repeated at any time. Run in the deploy path.

newline='
'

# is_plain RELEASE PATH: no link or file lies on the way to that folder, as a link could lead into shared/.
# Sets $up to the way back from there.
is_plain() {
  walked=releases/$1 rest=$2/ up=''
  while [ -n "$rest" ]; do
    walked=$walked/${rest%%/*} rest=${rest#*/} up=../$up
    if [ -L "$walked" ] || { [ -e "$walked" ] && [ ! -d "$walked" ]; }; then return 1; fi
  done
}

# list RELEASE FOLDER TYPE: paths from the release. No URL of an asset holds a line break.
list() {
  if is_plain "$1" "$2" && [ -d "releases/$1/$2" ]; then
    (cd "releases/$1" && find "./$2" -name "*$newline*" -prune -o -type "$3" -print)
  fi
}

# drop_dead RELEASE FOLDER: the links into releases that have been pruned.
drop_dead() {
  list "$1" "$2" l | while IFS= read -r path; do
    link=releases/$1/$path
    [ ! -e "$link" ] || continue
    case $(readlink "$link") in ../*/releases/*/"${path#./}") printf '%s\0' "$link" ;; esac
  done | xargs -0 rm -f --
}

# borrow RELEASE OWNER: reads the owner's paths. One ln makes many links of a folder, as a site may have thousands.
borrow() {
  borrower=$1 owner=$2 folder=''
  set --
  while IFS= read -r path; do
    path=${path#./}
    if [ -e "releases/$borrower/$path" ] || [ -L "releases/$borrower/$path" ]; then continue; fi
    if [ "${path%/*}" != "$folder" ] || [ $# -ge 200 ]; then
      link_all "$@"
      set --
      folder=${path%/*}
      is_plain "$borrower" "$folder" || up=''
    fi
    [ -z "$up" ] || set -- "$@" "../../${up}releases/$owner/$path"
  done
  link_all "$@"
}

link_all() {
  [ $# != 0 ] || return 0
  mkdir -p "releases/$borrower/$folder"
  ln -s -- "$@" "releases/$borrower/$folder/"
}

# share_assets FOLDER RELEASE…: of several files with one name, the first release's is lent.
share_assets() {
  assets=$1
  shift
  for one; do drop_dead "$one" "$assets"; done
  for lender; do
    files=$(list "$lender" "$assets" f)
    [ -n "$files" ] || continue
    for one; do
      if [ "$one" != "$lender" ] && [ -d "releases/$one" ]; then printf '%s\n' "$files" | borrow "$one" "$lender"; fi
    done
  done
}
