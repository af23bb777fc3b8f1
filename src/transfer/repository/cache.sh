# shellcheck shell=sh
# Sets $cache to this user's cache, and makes it. Run in the deploy path.
# It is private, as it holds the history and the excluded files, and git would run what another user configured there.

cache=.slipway/cache
# shellcheck disable=SC3067 # Every sh has -O.
[ ! -e "$cache" ] || [ -O "$cache" ] || cache=$cache-$(id -u)
[ -d "$cache" ] || (umask 077; mkdir "$cache")
