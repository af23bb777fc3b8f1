# shellcheck shell=sh disable=SC2034,SC2154 # It shares variables with instance.sh, which comes first.
# What systemd or pm2 starts, with the deploy path, the release and the name. It becomes the process.

# Both managers are told that this status means "do not start it again".
unwanted=187

root=$1
cd "$root" || exit 1
pick ".slipway/run/$2/$3" || exit "$unwanted"
# So after a crash or a reboot only the live release comes back, whatever a run that was killed has left behind.
[ -f "$instance/ticket" ] || is_live "$release" || exit "$unwanted"
exec >> "$instance/log" 2>&1 < /dev/null

address=$listen
if [ -s "$instance/ticket" ]; then read -r address < "$instance/ticket"; fi
if [ "$listen" = socket ]; then
  address=$root/releases/$release/.run/$name.sock
  mkdir -p "${address%/*}" && chmod a+x "${address%/*}" && rm -f "$address"
  export SOCKET="$address"
  # The web server runs as another user. Like a port on loopback, the socket is opened to all who can reach it.
  (
    while kill -0 $$ 2>/dev/null; do
      if [ -S "$address" ]; then exec chmod 666 "$address"; fi
      tenths=1
      nap
    done &
  )
fi
if [ "$listen" != none ]; then export PORT="$address"; fi

if [ -f "$instance/ticket" ]; then
  echo 0 0
else
  read -r _ last < "$instance/restarts"
  echo "${last:-0} $(date +%s)"
fi > "$instance/restarts.new" && mv -f "$instance/restarts.new" "$instance/restarts"

stamp_of $$
printf '%s %s %s\n' $$ "$stamp" "$address" > "$instance/pid"
rm -f "$instance/ticket"
# Marks whatever it starts, so that what leaves its process group is found too.
export SLIPWAY_PROCESS="$unit:"
exec /bin/sh "$instance/command"
