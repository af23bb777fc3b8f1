# shellcheck shell=sh disable=SC2154 # instance.sh comes first, and sets them.
# Each instance listens on a socket of its own. The web server uses NAME.sock, and NAME.2.sock to NAME.12.sock, which
# are links to those. A server deletes its own socket as it ends, and that must not be its successor's. All twelve names
# always exist, so the web server's configuration does not depend on the number of instances.

# Fails until the picked instance has made its socket. A server may also bind NAME.sock itself.
find_socket() {
  [ ! -S "$address" ] || return 0
  public=${address%/*}/$name.sock
  [ -S "$public" ] && [ ! -L "$public" ] && [ ! -e "$instance/aside" ] && address=$public
}

name_socket() { if [ ! -e "$instance/aside" ] && is_running && find_socket; then echo "${address##*/}"; fi; }

# Shares the names out among the picked process's instances.
link_sockets() (
  # shellcheck disable=SC2046 # A socket's name holds no space.
  set -- $(each_copy name_socket)
  [ $# != 0 ] && cd "releases/$release/.run" || exit 0
  for number in '' .2 .3 .4 .5 .6 .7 .8 .9 .10 .11 .12; do
    public=$name$number.sock
    # shellcheck disable=SC3013 # Every sh has -ef, and POSIX has had it since 2024.
    [ "$public" -ef "$1" ] || ln -s "$1" "$public" || { ln -sf "$1" ".$public.$$" && mv -f ".$public.$$" "$public"; } || true
    set -- "$@" "$1"
    shift
  done 2>/dev/null
)

# The web server runs as another user. Like a port on loopback, the socket is open to all who can reach it.
offer_socket() { find_socket && chmod 666 "$address" && link_sockets; }

is_listening() { if [ "$listen" = socket ]; then offer_socket; else on_port && is_taken "$address"; fi; }
