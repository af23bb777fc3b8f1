# shellcheck shell=sh
# Completes a new release. The clone holds no links, so every path stays inside it.

# on_paths COMMAND…: gives it the paths on standard input, escaped for printf %b, up to an empty line.
# read takes no more than that, so an archive can follow.
on_paths() {
  (
    export LC_ALL=C
    while IFS= read -r path && [ -n "$path" ]; do printf './%b\000' "$path"; done
  ) | xargs -0 "$@"
}

# make_folders UMASK: with no chmod, which would take a setgid bit away.
make_folders() { (umask "$1"; on_paths mkdir); }

# unpack gzip|zstd LAST: with the source's modes, the node's time and the login user as owner.
unpack() (
  unset TAR_OPTIONS
  # BusyBox's tar heeds the umask.
  umask 0
  if [ "$1" = zstd ]; then zstd -dcq | tar -xpmof -; else tar -xzpmof -; fi || exit
  # tar may be content with an archive that was cut off between two files.
  [ -L "$2" ] || [ -e "$2" ]
)

# keep_listing FILE ID: stores the source's listing, for the next deploy to tell what has changed. Run in the deploy path.
keep_listing() {
  [ -d .slipway/inventory ] || mkdir .slipway/inventory
  mv -f "$1" ".slipway/inventory/$2.source"
}
