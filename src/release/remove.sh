# shellcheck shell=sh

# remove PATH. Only folders are made writable: a file may be a hard link that the live release shares.
remove() {
  rm -rf "$1" && return 0
  find "$1" -type d ! -perm -700 -exec chmod u+rwx {} \; || true
  rm -rf "$1"
} 2>/dev/null
