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

# sift NAME…: lists the clone's files under these names, and deletes its links and what is not plainly ours.
sift() (
  cd "$clone" || exit
  for name; do
    shift
    if [ -e "$name" ] || [ -L "$name" ]; then set -- "$@" "$name"; fi
  done
  owner=${ours#* }
  [ $# = 0 ] || find "$@" \( -name "$odd" -o ! -uid "${owner% *}" -o ! -gid "${owner#* }" -o \
    ! -type d ! \( -type f -links 1 \) \) -prune -exec rm -rf {} + -o -type f -printf '-%p\t%s:%T@\n'
)

# reuse NAME…: like copy. A file of the spare stays if the live one has its size and time.
reuse() {
  (cd "$spare/files" && mv -t "$clone" "$@")
  # Nothing is copied unless the links are gone, as one could lead out of the clone.
  differing=$({ sift "$@" && find "$@" -name "$odd" -prune -o -type f -printf '+%p\t%s:%T@\n'; } |
    sort -k 1.2 | uniq -u -s 1 | cut -f 1)
  [ -n "$differing" ] || return 0
  put "$differing" | cut -b 2- | (cd "$clone" && xargs -d '\n' rm -rf)
  put "$differing" | sed -n 's/^+//p' | xargs -rd '\n' cp -P --parents "$keep" -t "$clone"
}
