# shellcheck shell=sh disable=SC2034,SC2154 # Runs after clone.sh.
# Makes the clone out of the release that was pruned last, so that only the files that differ are copied. It needs GNU
# tools, as stamps do. The clone is checked as any other is, so whatever goes wrong here only costs time.

# access FOLDER: its mode, owner and group. A + after the mode stands for an ACL.
# shellcheck disable=SC2046
access() { set -- $(cd "$1" && ls -ldn .); echo "$1 $3 $4"; }

# Succeeds if there is a spare, and it was made under the rules that hold for the new release. Either way, it is used up.
take_spare() {
  spare=$root/.slipway/bin/spare.$$
  [ -d "$root/.slipway/spare" ] && mv "$root/.slipway/spare" "$spare" && [ -n "$stamped" ] || return 1
  ours=$(access "$clone")
  [ "$ours" = "$(access "$spare/files")" ] && [ "$ours" = "${ours#*+}" ] && known=$spare/known
} 2>/dev/null

# reuse NAME…: like copy. A file of the spare stays if the live one has its size and time.
reuse() {
  (cd "$spare/files" && mv -t "$clone" "$@")
  line='%p\t%s:%T@\n' owner=${ours#* }
  have=$(cd "$clone" && find "$@" \( -name "$odd" -o ! -uid "${owner% *}" -o ! -gid "${owner#* }" -o \
    ! -type d ! \( -type f -links 1 \) \) -prune -exec rm -rf {} + -o -type f -printf "$line") || return
  want=$(find "$@" -name "$odd" -prune -o -type f -printf "$line")
  differing=$(put "$have" "$want" | sort | uniq -u | cut -f 1 | uniq)
  [ -n "$differing" ] || return 0
  # No link is left in the clone that could lead these out of it. What the live release lacks is only deleted.
  put "$differing" | (cd "$clone" && xargs -d '\n' rm -rf)
  common "$differing" "$(put "$want" | cut -f 1)" | xargs -rd '\n' cp -P --parents "$keep" -t "$clone"
}
