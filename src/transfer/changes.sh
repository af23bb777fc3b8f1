# shellcheck shell=sh disable=SC2154 # Runs after listing.sh, in the deploy path.

# changes_since ID: reads a source's listing, and prints the lines that only it or only that release's source has. The
# last line says whether that was known, or had to be judged by the release's files.
changes_since() (
  if [ -s ".slipway/inventory/$1.source" ] && [ -r ".slipway/inventory/$1.source" ]; then
    sort - ".slipway/inventory/$1.source" | uniq -u && echo '~ source'
    exit
  fi
  source=$(cat)
  cd "releases/$1" || exit
  # Other folders at the top are likely to have been installed here.
  # shellcheck disable=SC2016,SC2086 # A script for sh -c, and a command with its options.
  hashes=$({
    find . ! -name . -prune -type f -exec $hasher {} +
    put "$source" | sed -n 's,^dir [0-7]* \(\./[^/]*\)$,\1,p' | tr '\n' '\000' |
      xargs -0 sh -c '[ $# = 0 ] || find "$@" -type f -exec $hasher {} +' sh
  } 2>/dev/null | cut -b "$columns")
  put "$source" "$hashes" | sort | uniq -u && echo '~ files'
)
