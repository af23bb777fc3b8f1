# shellcheck shell=sh disable=SC2154 # Runs after listing.sh, in the deploy path.
# Lends releases each other's assets, as links. It can be repeated at any time.
#
# A release lends the files that it was built with. They are noted before its first switch hook runs, in
# .slipway/inventory/ID.assets-NAME. What is written later has a fixed name, and a link in its place would lead the next
# such write into the wrong release. An offer is a line "ID ./file". With "~" for the id, nobody lends that file.

newline='
'

# is_plain RELEASE FOLDER: whether no link or file lies on the way to that folder, as a link could lead into shared/.
# Sets $up to the way back from there to the release.
is_plain() {
  walked=releases/$1 rest=$2/ up=''
  while [ -n "$rest" ]; do
    walked=$walked/${rest%%/*} rest=${rest#*/} up=../$up
    if [ -L "$walked" ] || { [ -e "$walked" ] && [ ! -d "$walked" ]; }; then return 1; fi
  done
}

# in_assets RELEASE COMMAND…: runs it in the release's folder of assets, if there is one.
in_assets() (
  is_plain "$1" "$assets" && cd "releases/$1/$assets" 2>/dev/null || exit 0
  shift
  "$@"
)

# note_offers RELEASE. The list is never empty, so one that a power cut has emptied is made again.
note_offers() {
  lender=$1 list=.slipway/inventory/$1.assets-$name live=$PWD/.slipway/inventory/$1.live
  [ ! -s "$list" ] || return 0
  # A release can have gone live without a list: before its folder was among the assets, or under an earlier Slipway.
  if [ -e "$live" ]; then set -- ! -newer "$live"; else set --; fi
  { echo '~ .'; in_assets "$lender" find . -name "$odd" -prune -o -type f "$@" -print | sed "s/^/$lender /"; } > "$scratch/offers"
  [ -d .slipway/inventory ] || mkdir .slipway/inventory
  mv -f "$scratch/offers" "$list"
}

# borrowed RELEASE: prints the offers that it has links for.
borrowed() {
  in_assets "$1" list_files -type l | sed -n "s,^\\.\\(/[^$tab]*\\)$tab=\\.\\.[./]*/releases/\\([^/]*\\)/.*\\1\$,\\2 .\\1,p"
}

# give_back RELEASE OFFERS: deletes its links for these.
give_back() { [ -z "$2" ] || put "$2" | cut -d ' ' -f 2- | tr '\n' '\000' | in_assets "$1" xargs -0 rm -f; }

# own_written RELEASE: where this run's hooks have written through a link, the release gets the file for itself.
own_written() {
  written=$(in_assets "$1" find -L . -type f -newer "$scratch/lent" 2>/dev/null) || true
  [ -n "$written" ] || return 0
  common "$written" "$(borrowed "$1" | cut -d ' ' -f 2-)" | while IFS= read -r path; do
    cp -p "releases/$1/$assets/$path" "$scratch/written"
    mv -f "$scratch/written" "releases/$1/$assets/$path"
    put "~ $path" >> ".slipway/inventory/$1.assets-$name"
    say written "$assets/${path#./}"
  done
}

# borrow RELEASE: makes its links match $offers. Of several offers for one name, that of the highest id counts.
borrow() {
  borrower=$1 folder='' batch='' size=0
  give_back "$1" "$(minus "$(borrowed "$1")" "$offers")"
  wanted=$({ in_assets "$1" find . | sed 's/^/~ /'; put "$offers"; } | sort -r -k 2 | uniq -f 1 | sed '/^~/d' | sort)
  for offer in $wanted; do
    path=$assets/${offer#* ./}
    file=releases/${offer%% *}/$path
    # One ln makes many links of a folder, as a site may have thousands.
    if [ "${path%/*}" != "$folder" ] || [ "$size" -ge 200 ]; then
      link_batch
      folder=${path%/*}
      is_plain "$borrower" "$folder" || up=''
    fi
    if [ -n "$up" ] && [ -f "$file" ] && [ ! -e "releases/$borrower/$path" ]; then
      batch=$batch../../$up$file$newline size=$((size + 1))
    fi
  done
  link_batch
}

# shellcheck disable=SC2086 # Split into its lines.
link_batch() {
  [ -n "$batch" ] || return 0
  [ -d "releases/$borrower/$folder" ] || mkdir -p "releases/$borrower/$folder"
  ln -s $batch "releases/$borrower/$folder/"
  batch='' size=0
}

# lend_assets FOLDER NAME BORROWERS OTHERS: the lists have a release to a line, and the run's own comes first.
# All of them lend. The others give back what they had borrowed, as nobody is served from them.
# shellcheck disable=SC2086 # Lists are split into their lines.
lend_assets() (
  assets=$1 name=$2 borrowers=$3 others=$4 IFS=$newline
  set -f --
  for one in $borrowers $others; do
    note_offers "$one"
    set -- "$@" "$list"
  done
  [ ! -e "$scratch/lent" ] || own_written "${borrowers%%"$newline"*}"
  offers=$(cat "$@")
  for one in $borrowers; do [ ! -d "releases/$one" ] || borrow "$one"; done
  set --
  for one in $others; do set -- "$@" "releases/$one/$assets"; done
  [ $# = 0 ] || for one in $(find "$@" -type l 2>/dev/null | cut -d / -f 2 | uniq); do give_back "$one" "$(borrowed "$one")"; done
)
