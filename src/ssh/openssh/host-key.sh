# host-key.sh FILE REASON TYPE KEY FINGERPRINT PIN...
# ssh's KnownHostsCommand. It notes the server's key in FILE, and vouches for it if its fingerprint, or "any", is a PIN.
file=$1 reason=$2 type=$3 key=$4 fingerprint=$5
shift 5
[ "$reason" = HOSTNAME ] || exit 0
printf '%s\n' "$key" >"$file"
for pin; do
  case $pin in any | "$fingerprint") printf '* %s %s\n' "$type" "$key" ;; esac
done
