# shellcheck shell=sh disable=SC2034 # It sets a variable for the scripts that follow.
# Run in the deploy path.

# secrets_of RELEASE: sets $secrets to the script that exports that release's secrets. The file may not exist.
secrets_of() { secrets=$PWD/.slipway/secrets/live.sh; }
