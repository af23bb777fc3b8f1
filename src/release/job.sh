# shellcheck shell=sh disable=SC2154 # stamp.sh sets it.
# A job is a script on a channel of its own. Run in the deploy path, after change.sh and stamp.sh.

# After a restart, a job's process id belongs to something else. A container has its host's boot id, but its own init.
name_boot() {
  # shellcheck disable=SC2086 # Split into its fields.
  read -r boot < /proc/1/stat && set -- ${boot##*\)}
  read -r boot < /proc/sys/kernel/random/boot_id || boot=0
  boot=${1:+${20}-}$boot
}
name_boot 2>/dev/null

# start_job ENTRY LOST [SUDO_USER]: the job holds the lock until it calls job_done or exits. LOST is an exit status.
start_job() {
  stamp_of $$ || true
  job=$PWD/$1/job.$$.${stamp%@*}.$boot
  write_file "$job" ${3+"$3"} 2>/dev/null || { [ -d "$1" ] || exit "$2"; with_room write_file "$job" ${3+"$3"}; }
  trap job_done EXIT
  trap 'exit 143' HUP PIPE TERM
}

job_done() { [ ! -e "$job" ] || rm -f "$job"; }
