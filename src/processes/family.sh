# shellcheck shell=sh disable=SC2034,SC2154 # It shares variables with instance.sh, which comes first.
# An instance's family is all that it has started. This finds the family, and the real programs in it.

# Prints "PID PARENT SESSION BEGAN" for every living process.
list_all_processes() {
  if [ -r /proc/self/stat ]; then
    cat /proc/[0-9]*/stat | awk '{ pid = $1; sub(/^.*\) /, ""); if ($1 != "Z") print pid, $2, $4, $20 }'
  else
    ps -A -o pid= -o ppid= -o pgid= -o stat= -o lstart= | awk '$4 !~ /^Z/ { print $1, $2, $3, $6 $7 $8 }'
  fi
} 2>/dev/null

# Sets $family to words of the form PID:PARENT:BEGAN. A process is a member if it carries the instance's mark, was seen
# as one before, or is a member's child or in the instance's own session. An id alone proves nothing. The
# writer of its output is in that session too, but is no member: it has to outlive them all.
find_family() {
  seen=$instance/family.$(this_boot) marked=''
  [ -n "${family-}" ] || family=$(cat "$seen" 2>/dev/null) || true
  has_writer || writer=none
  if is_running; then marked=$pid; fi
  marked="$marked $(grep -lF "SLIPWAY_PROCESS=$unit:" /proc/[0-9]*/environ 2>/dev/null | tr -cs 0-9 ' ')"
  family=$(list_all_processes | awk -v before="$family" -v marked=" $marked " -v leader="$pid" -v writer="$writer" '
    function writes(p, steps) {
      while (p != writer && p in parent && steps++ < 9) p = parent[p]
      return p == writer
    }
    BEGIN { for (n = split(before, words, " "); n > 0; n--) { split(words[n], field, ":"); known[field[1]] = field[3] } }
    $1 > 1 { parent[$1] = $2; session[$1] = $3; began[$1] = $4 }
    $1 > 1 && (index(marked, " " $1 " ") || known[$1] == $4) { member[$1] = 1 }
    END {
      do {
        grew = 0
        for (p in parent) {
          if (member[p] && session[p] == leader && !owned) owned = grew = 1
          if (!member[p] && (member[parent[p]] || (owned && session[p] == leader && !writes(p)))) member[p] = grew = 1
        }
      } while (grew)
      for (p in parent) if (member[p]) printf "%s:%s:%s ", p, parent[p], began[p]
    }')
  { echo "$family" > "$seen.$$" && mv -f "$seen.$$" "$seen"; } 2>/dev/null || true
  [ -n "$family" ]
}

# children_of PID
children_of() {
  for member in $family; do case $member in *:"$1":*) echo "${member%%:*}" ;; esac; done
}

# The members whose parent is none.
list_heads() {
  for member in $family; do
    parent=${member#*:}
    case " $family" in *" ${parent%%:*}:"*) ;; *) echo "${member%%:*}" ;; esac
  done
}

# catches PID SIGNAL. Every shell catches INT, so TERM stands in for that.
catches() {
  caught=$(sed -n 's/^SigCgt:.*\(....\)$/\1/p' "/proc/$1/status" 2>/dev/null)
  case $2 in HUP) bit=1 ;; QUIT) bit=4 ;; ABRT) bit=32 ;; USR1) bit=512 ;; USR2) bit=2048 ;; *) bit=16384 ;; esac
  [ $((0x${caught:-0} & bit)) != 0 ]
}

# traps_stop PID: whether a shell script handles the stop itself. For a trap on EXIT, bash catches every fatal signal.
traps_stop() { catches "$1" "${stop_signal:-}" && ! catches "$1" ABRT; }

# listeners_among PID: its children that catch the stop signal. Any other would end at once if it got it.
listeners_among() {
  for child in $(children_of "$1"); do if catches "$child" "${stop_signal:-}"; then echo "$child"; fi; done
}

# kind_of PID: prints "shell" or "runner" for a process that only starts others and waits. A signal would end it, and
# not reach the program. A shell that handles the signal is a "script".
kind_of() (
  set -f
  # shellcheck disable=SC2046 # Split into its words.
  set -- "$1" $({ tr '\000' ' ' < "/proc/$1/cmdline" || ps -o args= -p "$1"; } 2>/dev/null) '' ''
  case ${2##*/} in
    sh | dash | bash | ash | zsh | ksh | mksh) if traps_stop "$1"; then echo script; else echo shell; fi; exit ;;
    node | nodejs | php*) shift ;;
  esac
  case ${2##*/} in npm | npx | np[mx]-cli.js | pnpm | pnpm.* | yarn | yarn[.-]* | corepack | composer | composer.phar | make | timeout | time | flock) echo runner ;; esac
)

# find_programs PID: prints "PID:KIND" for each real program at or below that member. A shell on the way is paused, so
# that it neither starts its next command, nor ends and has the manager signal what is left.
find_programs() (
  kind=$(kind_of "$1")
  if [ "$kind" = shell ]; then kill -STOP "$1" 2>/dev/null; find_family; fi
  children='' filters=''
  for child in $(case $kind in (shell | runner) children_of "$1" ;; esac); do
    # A program that reads a pipe, as in "worker | tee log", must outlive the one that writes to it.
    if [ -p "/proc/$child/fd/0" ]; then filters="$filters $child"; else children="$children $child"; fi
  done
  [ -n "$children$filters" ] || echo "$1:$kind"
  for child in ${children:-$filters}; do find_programs "$child"; done
)
