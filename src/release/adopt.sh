# shellcheck shell=sh disable=SC3013 # Every sh has -ef, and POSIX has had it since 2024.

# find_shared_links FOLDER: names a release's links into shared/, and where each leads. Changes nothing.
find_shared_links() {
  find "$1" -maxdepth 6 -name node_modules -prune -o -type l -print 2>/dev/null | while IFS= read -r link; do
    text=$(readlink "$link") || continue
    for place in "${text#*/shared/}" "${text##*/shared/}"; do
      if [ "shared/$place" -ef "$link" ]; then say link "${link#"$1"/}"; say place "${place%/}"; break; fi
    done
  done
}
