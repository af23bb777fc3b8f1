# shellcheck shell=sh disable=SC2154 # Runs after cache.sh, with `remote` defined.

pristine() { changes=$(svn status --quiet "$cache/svn") && [ -z "$changes" ]; }

# check_out URL. svn skips a file that is in conflict, so a working copy that was edited is made again, like a broken one.
check_out() {
  { pristine && remote switch --quiet --ignore-ancestry -- "$1" "$cache/svn" && pristine; } >/dev/null 2>&1 ||
    { rm -rf "$cache/svn"; remote checkout --quiet -- "$1" "$cache/svn"; }
}

# export_to FOLDER SOURCE: prints the paths, those of folders with a slash at the end.
export_to() {
  if [ -d "$cache/svn/$2" ]; then svn export --quiet --force -r BASE -- "$cache/svn/$2@" "$1"; fi
  cd "$1" || exit
  find . -type d | sed 's,$,/,'
  find . ! -type d
}
