# shellcheck shell=sh disable=SC2034 # It sets a variable for the scripts that follow.
# Run in the deploy path.

# secrets_of RELEASE: sets $secrets to the script that exports that release's secrets. The file may not exist.
# A release has a file of its own only while the values that its deploy brought are not yet the stage's.
secrets_of() {
  secrets=$PWD/.slipway/secrets/release.$1.sh
  [ -e "$secrets" ] || secrets=$PWD/.slipway/secrets/live.sh
}
