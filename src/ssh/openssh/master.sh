# master.sh FOLDER ARGUMENT...
# Runs ssh, for as long as Slipway holds descriptor 3 open. However Slipway ends, the system closes that.
folder=$1
shift
{
  read -r _ <&3
  rm -rf "$folder"
  # This process group: ssh and its proxy command.
  kill 0
} >/dev/null 2>&1 &
export SLIPWAY_SSH_PID=$$
exec ssh "$@" 3<&-
