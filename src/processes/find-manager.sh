# shellcheck shell=sh
# What can keep a process running here. Changes nothing.

systemd() { XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-/run/user/$(id -u)} systemctl --user "$@"; }

# Without lingering, systemd ends a user's services at logout, and so just after the deploy.
lingers() {
  [ -e "/var/lib/systemd/linger/$(id -un)" ] || [ "$(loginctl show-user "$(id -u)" -p Linger)" = Linger=yes ]
} 2>/dev/null

say_managers() {
  say user "$(id -un)"
  if systemd show-environment >/dev/null 2>&1; then
    if lingers; then say has systemd; else say has systemd-until-logout; fi
  fi
  for program in pm2 crontab; do
    if command -v "$program" >/dev/null 2>&1; then say has "$program"; fi
  done
}

# Any other failure to read it must not pass for an empty crontab, which would then be written.
read_crontab() {
  LC_ALL=C crontab -l 2>/dev/null && return
  complaint=$(LC_ALL=C crontab -l 2>&1 >/dev/null) && complaint='crontab -l failed once.'
  case $complaint in *'no crontab'* | *"can't open"*'No such file'*) ;; *) echo "$complaint" >&2; return 1 ;; esac
}
