# shellcheck shell=sh
# exclusively COMMAND…: a user has one crontab and one pm2, which deploys to other paths change too.
exclusively() {
  turn=$HOME/.slipway-turn waited=0
  until ln -s $$ "$turn" 2>/dev/null; do
    waited=$((waited + 1))
    if ! owner=$(readlink "$turn"); then
      # Either it has just been given up, or the home folder cannot be written to.
      [ "$waited" -lt 3 ] || [ -w "$HOME" ] || break
    elif [ "$owner" = $$ ] || ! kill -0 "$owner" 2>/dev/null || [ "$waited" -gt 600 ]; then
      rm -f "$turn"
    fi
    [ "$waited" -lt 700 ] || break
    sleep 0.1 2>/dev/null || sleep 1
  done
  outcome=0
  "$@" || outcome=$?
  rm -f "$turn" || true
  return "$outcome"
}
