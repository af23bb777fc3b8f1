# shellcheck shell=sh disable=SC2154 # Runs after drift.sh, in the deploy path.

# rescue ID: if the release holds drift, moves it to .slipway/rescued/ and deletes the rest of it there. In that order,
# nothing is lost to a file that cannot be read or moved, or to a run that dies. Fails if it cannot tell.
rescue() (
  # Its tasks may have been cut short, and it has served nobody.
  if [ ! -e ".slipway/inventory/$1.live" ] && grep -qsF '"state":"preparing"' ".slipway/records/$1.json"; then exit 0; fi
  [ -f ".slipway/records/$1.json" ] || exit 0
  find_drift "$1"
  late=
  if [ -s "$inventory.late" ]; then late=$(own < "$inventory.late") || exit; fi
  [ "$drift$late" != 'added ~' ] || exit 0
  # With no drift but what came late, the stamps have just been found to be the listing.
  [ -n "$listing" ] || [ "$drift" != 'added ~' ] || listing=$(sed 1d "$inventory.stamps" && echo '~')
  case $listing in *'~') ;; *) exit 1 ;; esac
  paths=$(put "$listing" | cut -f 1)
  late=$(common "$paths" "$(put "$late" | cut -f 1)" | sed 's/^./added &/')
  kept=$(put "$late" "$drift" | worth_keeping | sed -n 's/^[a-z]* //p' | sort -u)
  case $kept in '~') exit 0 ;; *'~') ;; *) exit 1 ;; esac

  place=.slipway/rescued/$1
  cd "$root" && mkdir -p .slipway/rescued || exit
  [ ! -e "$place" ] || place=$place.$$
  mv "releases/$1" "$place" && cd "$place" || exit
  {
    find . -type d ! -perm -700 -exec chmod u+rwx {} \;
    minus "$paths" "$kept" | tr '\n' '\000' | xargs -0 printf '%b\000' | xargs -0 rm -f
    find . ! -type d ! -type f ! -type l -exec rm -f {} +
    find . -depth -type d -exec rmdir {} +
  } 2>/dev/null || true
  say removed "$1"
  say rescued "${place##*/} $(($(put "$kept" | wc -l) - 1))"
)
