# shellcheck shell=sh disable=SC2034,SC2086,SC2094,SC2154 # Runs after listing.sh and hashes.sh. Lists are split into their lines.
# Finds and describes files for the cache. Run in the release, with globbing off and a line break as $IFS.

# match FOLDER PATTERN: ** stands for any folders but node_modules. With $follow set to -L, that includes linked ones.
match() {
  case $2 in
    '' | '**') put "$1" ;;
    '**/'*/*)
      find $follow "$1/" -name node_modules -prune -o -type d -print |
        while read -r folder; do match "${folder%/}" "${2#???}"; done ;;
    '**/'*) find $follow "$1/" -name "${2#???}" -prune -print -o -name node_modules -prune ;;
    '**'*) match "$1" "**/${2#?}" ;;
    */*) for path in "$1"/${2%%/*}; do [ ! -d "$path" ] || match "$path" "${2#*/}"; done ;;
    *) for path in "$1"/$2; do [ ! -e "$path" ] || put "$path"; done ;;
  esac
}

# expand PATTERNS [-L]: the paths that they name, from the task's folder.
expand() (
  follow=${2-}
  for pattern in $1; do
    case $pattern in /*) [ ! -e "$pattern" ] || put "$pattern"; continue ;; esac
    path=$task_folder/$pattern
    if [ -e "$path" ] || [ -L "$path" ]; then put "$path"; else (set +f; match "$task_folder" "$pattern"); fi
  done | sed 's,//,/,' | sort -u
)

# parents PATH…: the folders above them.
parents() { for path; do while path=${path%/*}; [ "$path" != . ]; do put "$path"; done; done; }

# How stat prints a path with its type, mode, owner and group: GNU and BusyBox in one way, the BSDs in another.
if stat -c %A . >/dev/null 2>&1; then stat_flag=-c format="%n$tab%A %u %g"; else stat_flag=-f format="%N$tab%Sp %u %g"; fi

# digest: the hash of its input.
digest() { (unset IFS; $hasher) | cut -b 1-64; }

# acls PATH…: a digest of the ACLs in them.
acls() { { getfacl -PRsn "$@" || true; } 2>/dev/null | sort | digest; }

# contents NAME KNOWN PATH…: writes $work/NAME, with a sorted line "PATH<tab>FACT" for each mode, hash and link in these
# paths. The last line is ~, so that one which was cut short equals no other. Hashes are recalled from $work/KNOWN.
contents() {
  to=$work/$1 known=$work/$2
  shift 2
  start_hashes "$to"
  {
    if [ $# != 0 ]; then
      tops=$(put "$@")
      list_files > "$to.listing" || true
      (set +f; hash_listing "$known" "$to") < "$to.listing" 2>/dev/null
      sed -n "/$tab=/p" "$to.listing"
      sed "s/^\\([^ ]*\\) \\(.*\\)/\\2$tab\\1/" "$to.hashes"
      # A file that could not be read gets a line that holds for this release alone.
      { sed "/$tab=/d" "$to.listing" | cut -f 1; cut -b 66- "$to.hashes"; } | sort | uniq -u | sed "s/\$/${tab}unread in $id/"
      find "$@" -name "$odd" -prune -o -exec stat "$stat_flag" "$format" {} + 2>/dev/null || true
    fi
    echo '~'
  } | sort -u > "$to"
  [ "$(tail -n 1 "$to")" = '~' ]
}

# differing FILE FILE: the paths of which two results of `contents` say different things.
differing() { sort "$1" "$2" | uniq -u | cut -f 1 | uniq; }
