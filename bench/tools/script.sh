#!/bin/sh
# The deploy script that one would write by hand: rsync, then one command to switch. It has no lock and no checks.
# Usage: script.sh deploy|rollback HOST...
release=releases/$(date -u +%Y%m%d%H%M%S%N)

deploy() {
  rsync -rlpz --checksum --link-dest=../../current --rsync-path='mkdir -p script/releases && rsync' \
    site/ "$1:script/$release/" &&
    ssh "$1" "set -e; cd script
      for path in $SHARED; do mkdir -p shared/\$path; ln -s ../../shared/\$path $release/\$path; done
      if [ -L current ]; then ln -sfn \$(readlink current) previous; fi
      ln -s $release next; mv -T next current
      ls -d releases/* | head -n -$KEEP | xargs rm -rf"
}

rollback() {
  ssh "$1" 'cd script && mv -T previous current'
}

action=$1
shift
for host; do
  "$action" "$host" &
  started="$started $!"
done
for pid in $started; do wait "$pid" || failed=1; done
exit "${failed:-0}"
