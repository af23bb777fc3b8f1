# shellcheck shell=sh
# Finds and reads the files that "slipway logs" shows. Run in the deploy path. It needs no lock, and changes nothing.

# say_file PATH: says "file INODE SIZE PATH".
say_file() {
  [ -f "$1" ] || return 0
  case $1 in *[[:cntrl:]]*) return 0 ;; esac
  [ -r "$1" ] || { say unreadable "$1"; return 0; }
  # shellcheck disable=SC2012 # Only ls gives an inode everywhere, and the name is not read from it.
  ls -Lind "$1" 2>/dev/null | if IFS=' ' read -r inode _ _ _ _ size _; then say file "$inode $size $1"; fi
}

say_output_files() {
  say live "$(readlink current)"
  for file in .slipway/run/*/*/log .slipway/run/*/*/output* .slipway/cron/*/output*; do say_file "$file"; done
}

# say_log_files PATTERN: those of the live release, and those that other releases do not share with it.
say_log_files() (
  IFS=
  for folder in current releases/*; do
    # shellcheck disable=SC2231 # The pattern is to be expanded.
    for file in "$folder"/$1; do
      # Whoever may write to a folder of logs must not have other files shown, by putting links to them there.
      [ ! -L "$file" ] || [ "$file" = "$folder/$1" ] || continue
      # shellcheck disable=SC3013 # Every sh has -ef.
      if [ "$folder" = current ] || ! [ "$file" -ef "current/${file#"$folder"/}" ]; then say_file "$file"; fi
    done
  done
)

# print_part PATH INODE FROM LENGTH: prints when the file was changed, on a line of its own, and then those bytes.
# It prints nothing, and fails, if the path leads to another file than when it was listed.
print_part() (
  exec < "$1"
  # shellcheck disable=SC2046 # Only the first word counts.
  set -f -- "$@" $(ls -Lid "$1")
  [ "${5-}" = "$2" ] || exit 1
  date -r "$1" +%s || date +%s
  tail -c "+$(($3 + 1))" | head -c "$4" || true
) 2>/dev/null
