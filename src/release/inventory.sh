# shellcheck shell=sh disable=SC2154 # Runs after listing.sh and hashes.sh, in the deploy path.

# take_inventory ID PROGRAM SCRATCH: once, for a release that has just gone live. Files written since the switch are
# also named in ID.late and count as drift, because the site may have written them.
take_inventory() (
  set -e
  inventory=$PWD/.slipway/inventory/$1 scratch=$PWD/$3
  if [ ! -e "$inventory.live" ] || [ -e "$inventory.stamps" ]; then exit 0; fi
  use_hasher "$2"
  cd "releases/$1"
  umask o=
  detect_stamps
  start_hashes "$scratch/$1"
  # The site runs, so files may vanish meanwhile. Any that is missing from the inventory counts as drift.
  list_files | hash_listing "$scratch/clone" "$scratch/$1"
  late=$(list_files -newer "$inventory.live" || true)
  true > "$scratch/$1.late"
  # A power cut could leave this list empty, and the files in it would then be pruned unrescued.
  if [ -n "$late" ]; then put "$late" > "$scratch/$1.late"; sync "$scratch/$1.late" || true; fi
  mv -f "$scratch/$1.late" "$scratch/$1.hashes" "$scratch/$1.stamps" "${inventory%/*}"
) >/dev/null 2>&1
