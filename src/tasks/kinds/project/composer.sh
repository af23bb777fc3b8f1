# shellcheck shell=sh
# run_composer PHP ARGUMENT...: a chosen PHP runs Composer where that is a PHP file, since it decides which packages fit.
run_composer() (
  chosen=$1
  shift
  [ ! -f composer.phar ] || exec "${chosen:-php}" composer.phar "$@"
  if [ -n "$chosen" ] && program=$(command -v composer) && head -n 1 "$program" 2>/dev/null | grep -q '^#!.*php'; then
    exec "$chosen" "$program" "$@"
  fi
  composer "$@"
)
