# shellcheck shell=sh
# Run in the deploy path, after change.sh. They take no lock, so that no run can hold them up.

# freeze JSON
freeze() {
  [ -d .slipway ] || mkdir .slipway
  with_room write_file ".slipway/freeze.$$" "$1"
  mv -f ".slipway/freeze.$$" .slipway/freeze
}

unfreeze() { rm -f .slipway/freeze; }
