# shellcheck shell=sh
# The deploy user's crontab. After managers.sh and find-manager.sh.

# set_crontab MARK LINES: makes these lines the block with that mark in the user's crontab. With none, the block goes.
set_crontab() {
  command -v crontab >/dev/null 2>&1 || widen_path
  command -v crontab >/dev/null 2>&1 || [ -n "$2" ] || return 0
  before=$(read_crontab) || return
  # The block keeps its place, and so the variables above it. A line that someone has put inside it stays.
  after=$(printf %s "$before" | MARK=$1 BLOCK=$2 awk '
    function block() {
      if (!done++ && ENVIRON["BLOCK"] != "") print begin "\n" ENVIRON["BLOCK"] "\n" end
    }
    BEGIN { begin = "# BEGIN " ENVIRON["MARK"]; end = "# END " ENVIRON["MARK"] }
    $0 == begin { inside = 1; block(); next }
    $0 == end { inside = 0; next }
    /^. BEGIN / { inside = 0 }
    !inside || !index($0, "/.slipway/run/") { print }
    END { block() }') || return
  [ "$after" != "$before" ] || return 0
  printf '%s\n' "$after" | crontab - || return
  say crontab changed
}

# say_cron_files MARK
say_cron_files() {
  command -v crontab >/dev/null 2>&1 || widen_path
  command -v crontab >/dev/null 2>&1 || return 0
  table=$(read_crontab) || return
  printf '%s\n' "$table" | MARK=$1 awk '
    /^. (BEGIN|END) / { inside = $0 == "# BEGIN " ENVIRON["MARK"] }
    inside && match($0, /cron\.[0-9a-f]+"/) { print "cron-file " substr($0, RSTART, RLENGTH - 1) }'
}
