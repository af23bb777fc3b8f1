# shellcheck shell=sh disable=SC2154 # Runs after listing.sh.
# Hashes the files of a listing, or recalls their hashes. What is known of a folder is kept in two files:
#
#   NAME.hashes   "HASH ./file" for each file
#   NAME.stamps   the hash program's name, then the lines of the listing that will show any later write

# recall OLD NEW [ORIGINALS…]: reads a listing, and prints the files whose hash is not known. One of OLD counts if the
# file has the same stamp, or is a copy, of the same size and time, of one in the ORIGINALS listings that has.
recall() {
  old=$1 new=$2
  shift 2
  if [ -r "$old.hashes" ] && read -r name < "$old.stamps" && [ "$name" = "$program" ]; then
    set -- part=hashes "$old.hashes" part=stamps "$old.stamps" part=originals "$@"
  else
    set --
  fi 2>/dev/null
  # Within one tick of the clock, or one second where that is all it has, a write could leave ctime as it is.
  new=$new awk -F '\t' -v now="$now" '
    part == "hashes" { known[substr($0, 66)] = $0; next }
    part == "stamps" { stamped[$0]; next }
    part == "originals" { if ($0 in stamped) copied[$1 FS $2]; next }
    $2 ~ /^=./ || ($3 != "" && $3 < now + 0 && $3 !~ /\.0+$/) { print >> (ENVIRON["new"] ".stamps") }
    $2 ~ /^=/ { next }
    ($0 in stamped || ($1 FS $2) in copied) && $1 in known { print known[$1] >> (ENVIRON["new"] ".hashes"); next }
    { print $1 }' "$@" part=listing -
}

# start_hashes NEW: call it before the listing is made.
start_hashes() {
  put "$program" > "$1.stamps"
  true > "$1.hashes"
  [ -z "$stamped" ] || now=$(find "$1.hashes" -printf %C@)
}

# hash_listing OLD NEW [ORIGINALS…]: reads a listing, and fills NEW.hashes and NEW.stamps.
hash_listing() {
  if [ -n "$stamped" ]; then
    unknown=$(recall "$@")
  else
    listing=$(cat)
    put "$listing" | sed -n "/$tab=./p" >> "$2.stamps"
    unknown=$(put "$listing" | sed "/$tab/d")
  fi
  [ -n "$unknown" ] || return 0
  # shellcheck disable=SC2086 # A command with its options.
  put "$unknown" | tr '\n' '\000' | xargs -0 $hasher | cut -b "$columns" >> "$2.hashes"
}
