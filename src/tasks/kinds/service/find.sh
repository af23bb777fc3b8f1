#!/bin/sh
# Finds what manages a service. Changes nothing, and needs no root.
#
#   find.sh VIA PHP NAME...    the names are those that the service may go by, likeliest first
#
# Prints a mark, then the manager, its program, the service's name and a detail, a line each. Or nothing.
via=$1 php=$2
shift 2

found() {
  printf '%s\n' slipway-service "$@"
  exit 0
}

tries() { [ "$via" = "$1" ] || [ "$via" = auto ]; }

loaded() { [ "$(systemctl "$@" 2>/dev/null)" = LoadState=loaded ]; }

if [ "$via" = signal ]; then
  pid=$(head -n 1 "$1" 2>/dev/null | tr -d ' \r')
  for program in /bin/kill /usr/bin/kill kill; do [ ! -x "$program" ] || break; done
  found signal "$program" "$1" "$pid"
fi

if [ "$via" = pm2 ]; then
  if program=$(command -v pm2); then found pm2 "$program" "$1"; fi
  exit 0
fi

if [ "$1" = php-fpm ]; then
  version=$("$php" -r 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;' 2>/dev/null) || version=
  set -- "php$version-fpm" php-fpm "php-fpm${version%.*}${version#*.}" php_fpm
fi

if [ "$via" = systemd-user ]; then
  # Without PAM, sshd does not say where the user's manager listens.
  export XDG_RUNTIME_DIR="${XDG_RUNTIME_DIR:-/run/user/$(id -u)}"
  for name; do
    if loaded --user show --property=LoadState -- "$name"; then
      found systemd-user "$(command -v systemctl)" "$name" "$XDG_RUNTIME_DIR"
    fi
  done
fi

if tries systemd; then
  for name; do
    case $name in /*) continue ;; esac
    if loaded show --property=LoadState -- "$name"; then found systemd "$(command -v systemctl)" "$name"; fi
  done
fi

if tries init; then
  for name; do
    for script in "/etc/init.d/$name" "/usr/local/etc/rc.d/$name" "$name"; do
      case $script in /*) [ -f "$script" ] || continue ;; *) continue ;; esac
      if grep -Eqs '(^|[[:space:]|("])graceful([|)" ]|$)' "$script"; then found init "$script" "$name" graceful; fi
      found init "$script" "$name" reload
    done
  done
fi

if tries supervisor && program=$(command -v supervisorctl); then found supervisor "$program" "$1"; fi
