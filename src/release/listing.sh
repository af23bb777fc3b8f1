# shellcheck shell=sh disable=SC2034 # It sets variables for the scripts that follow.
# Lists and hashes the current folder. A listing has one of these lines for each file and link, with tabs between fields:
#
#   ./file  size:mtime  ctime  inode    a stamp. No program can set ctime, and every write moves it
#   ./file                              where the node has no such stamps
#   ./link  =text                       also a file with an odd name, escaped for printf %b, and its hash

tab=$(printf '\t')
# What a line cannot hold, or a hash program would escape.
odd=$(printf '*[\t\n\r\\\\]*')
stamp='%p\t%s:%T@\t%C@\t%i\n'
unset stamped
export LC_ALL=C tab odd hasher

# put TEXT…: one to a line. Where printf is a program of its own, a listing would not fit on its command line.
put() { printf '%s\n' "$@"; }
[ -z "${KSH_VERSION-}" ] || put() { for text; do print -r -- "$text"; done; }

# Sets of lines.
minus() { put "$1" "$2" "$2" | sort | uniq -u; }
common() { put "$1" "$2" | sort | uniq -d; }

# use_hasher PROGRAM. The columns are the hash's first 256 bits, one space and the name.
use_hasher() {
  hasher='' program=$1 columns=1-65,67-
  command -v "$1" >/dev/null || return 1
  case $1 in
    b2sum) hasher=$1 columns=1-64,129,131- ;;
    openssl) hasher='openssl dgst -sha256 -r' ;;
    sha256sum) hasher=$1 ;;
    sha256) hasher='sha256 -r' columns=1- ;;
    shasum) hasher='shasum -a 256' ;;
    *) return 1 ;;
  esac
}

# Sets $stamped if find can print change times, and this file system is known to keep them. It looks once.
detect_stamps() {
  [ -z "${stamped+set}" ] || return 0
  stamped=
  if command -v awk >/dev/null && find . -prune -printf '' 2>/dev/null; then
    case $(stat -f -c %T . 2>/dev/null) in ext2/ext3 | xfs | btrfs | zfs | f2fs | overlayfs) stamped=yes ;; esac
  fi
}

# A folder that cannot be read gets a slash and no text.
# shellcheck disable=SC2016 # A script for sh -c.
describe='
  escape() {
    case $1 in $odd) ;; *) printf %s "$1"; return ;; esac
    set -- "$(printf "%s\n" "$1" | sed "s/\\\\/&&/g; s/$tab/\\\\t/g; s/\$/\\\\n/" | tr -d "\n")"
    printf %s "${1%??}"
  }
  for path; do
    if [ -L "$path" ]; then text=$(readlink "$path")
    elif [ -d "$path" ]; then text= path=$path/
    else text=$(${hasher:-true} < "$path"); fi
    escape "$path"; printf "\t="; escape "$text"; echo
  done'

# Describes links with one ls, as a readlink for each of thousands takes seconds. Where ls may have garbled a name or a
# text, which a question mark or a line too many gives away, it is done the slow way.
# shellcheck disable=SC2016 # A script for sh -c.
describe_links='
  unset QUOTING_STYLE TIME_STYLE
  if long=$(ls -ldn "$@") && [ "$(printf "%s\n" "$long" | sed "/[?\\$tab]/p; / -> .* -> /p" | wc -l)" -eq $# ]; then
    printf "%s\n" "$long" | sed "s,^l[^/]* \(\.*/\),\1,; s/ -> /$tab=/"
    exit
  fi'$describe

# list_files [TEST…]: the listing, or the part of it that passes these tests of find. $tops holds what find is to start
# from, with its options.
tops=.
# shellcheck disable=SC2086 # Split into its words.
list_files() {
  set -- ! \( \( -type f -o -type l \) "$@" \) -o -path "$odd" -exec sh -c "$describe" sh {} + -o
  if [ -n "$stamped" ]; then
    find $tops -type d ! \( -readable -executable \) -prune -exec sh -c "$describe" sh {} + -o "$@" \
      -type f -printf "$stamp" -o -lname "$odd" -exec sh -c "$describe" sh {} + -o -printf '%p\t=%l\n'
  else
    find $tops -type d ! -perm -005 ! \( -user "$(id -u)" -perm -500 \) ! -exec test -r {} -a -x {} \; \
      -prune -exec sh -c "$describe" sh {} + -o "$@" -type f -print -o -exec sh -c "$describe_links" sh {} +
  fi 2>/dev/null
}
