# shellcheck shell=sh
# What every script that holds the lock may call. Run in the deploy path, after flush.sh.
# Links and records are made in a scratch folder inside the run's lock, and then renamed into place. That makes each
# change atomic, and impossible for a run whose lock was taken away: its scratch folder went with it.

# with_room COMMAND…: if it fails, gives up the reserve (see lock.sh) and tries once more.
with_room() { "$@" 2>/dev/null || { rm -f .slipway/reserve .slipway/reserve.*; "$@"; } || exit 1; }

# write_file FILE [LINE]
write_file() { if [ $# = 1 ]; then true; else printf '%s\n' "$2"; fi > "$1"; }

# write_record SCRATCH ID JSON FORMAT
write_record() {
  [ -d .slipway/records ] || mkdir .slipway/records
  [ -s .slipway/format ] || write_file .slipway/format "$4"
  with_room write_file "$1/record" "$3"
  flush "$1/record"
  mv -f "$1/record" ".slipway/records/$2.json"
}

# Notes when the live release is left, by the clock that dates Linux's processes. in-use.sh reads it.
# shellcheck disable=SC2086 # Split into its fields.
note_leaving() (
  marks=$PWD/.slipway/inventory
  read -r boot < /proc/sys/kernel/random/boot_id && read -r now < /proc/self/stat && set -- ${now##*\)} &&
    cd -P current && echo "$boot ${20}" >> "$marks/${PWD##*/}.left"
) 2>/dev/null

# point_link SCRATCH NAME TEXT FOLDER. A link that is moved into a folder replaces its namesake, and needs no mv -T.
point_link() {
  if [ -L "$1/$2" ]; then rm "$1/$2"; fi
  with_room ln -s -- "$3" "$1/$2"
  [ "$4/$2" != ./current ] || note_leaving || true
  mv -f "$1/$2" "$4/"
}

# drop_link SCRATCH NAME
drop_link() { if [ -L "$2" ]; then mv -f "$2" "$1/"; fi; }
