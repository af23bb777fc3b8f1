# shellcheck shell=sh
# A preview's folder is the only thing that Slipway ever removes whole, shared/ included. So it is marked while it is
# still empty, and the marker goes last: an interrupted removal can be repeated, and no other folder can qualify.
marker=.slipway-preview

is_marked() { [ ! -L "$1" ] && [ ! -L "$1/$marker" ] && [ -s "$1/$marker" ]; }

say_markers() {
  for root; do if is_marked "$root"; then say marker "$(cat "$root/$marker")"; fi; done
}

# require_empty PATH: ends the script unless the folder is missing or empty.
require_empty() {
  if [ -L "$1" ]; then refuse no-preview 'is a link'; fi
  if is_marked "$1"; then say_markers "$1"; exit 0; fi
  if [ -e "$1" ] && ! ls "$1"/. >/dev/null 2>&1; then refuse no-preview 'is no readable folder'; fi
  for entry in "$1"/* "$1"/.[!.]* "$1"/..?* "$1"/.slipway/*; do
    [ -e "$entry" ] || [ -L "$entry" ] || continue
    # A run that waited for a removal makes the lock anew, and one that was cut off may leave an empty marker.
    case ${entry#"$1"/} in .slipway | .slipway/lock | "$marker") [ -L "$entry" ] || continue ;; esac
    refuse no-preview 'is not empty, and is not marked as a preview'
  done
}

# mark PATH JSON, after deploy-path.sh.
mark() {
  [ -d "$1" ] || make_path "$1"
  cd "$1" || exit 1
  choose_umask create
  mkdir -p .slipway
  printf '%s\n' "$2" > "$marker"
}

# Deletes all but the marker and the lock. Run in the deploy path, after remove.sh. rm and find follow no link.
empty_folder() {
  for entry in ./* ./.[!.]* ./..?*; do
    case $entry in ./.slipway | ./"$marker") continue ;; esac
    remove "$entry" || say left "${entry#./}"
  done
}

# drop_folder PATH ASIDE PARENT…. It is renamed first, so that a run which waits for the lock finds the whole folder or none.
drop_folder() {
  cd / || exit 1
  mv "$1" "$2"
  rm -rf "$2" 2>/dev/null || rm -rf "$2"
  shift 2
  for parent; do rmdir "$parent" 2>/dev/null || true; done
}
