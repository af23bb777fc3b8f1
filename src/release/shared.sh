# shellcheck shell=sh disable=SC3013 # Every sh has -ef, and POSIX has had it since 2024.
# Run in the deploy path, after within.sh. PATH is a path in a release.

# find_place PATH [AT]: sets $kept to its place in shared/. Data stays where the live release finds it, which another
# tool may have chosen.
find_place() {
  kept=shared/${2:-$1}
  if [ -n "$2" ] || [ ! -L "current/$1" ] || [ "current/$1" -ef "$kept" ]; then return 0; fi
  text=$(readlink "current/$1"); text=${text%/}
  for guess in "${text#*/shared/}" "${text##*/shared/}"; do
    if [ "shared/$guess" -ef "current/$1" ]; then kept=shared/$guess; fi
  done
}

# say_held_back OWN KEPT PATH: names what the release has in a shared folder, and shared/ lacks.
say_held_back() {
  for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
    name=${entry##*/}
    case $name in .gitkeep | .keep | .gitignore | .DS_Store) continue ;; esac
    if [ ! -e "$2/$name" ] && [ ! -L "$2/$name" ]; then
      if [ -e "$entry" ] || [ -L "$entry" ]; then say held-back "$3/${name%%[[:cntrl:]]*}"; fi
    elif [ -d "$entry" ] && [ ! -L "$entry" ] && [ -x "$2/$name" ]; then
      say_held_back "$entry" "$2/$name" "$3/$name"
    fi
  done
}

# share RELEASE dir|file PATH AT UP OPTIONAL: UP leads from the link back to the deploy path.
share() {
  within "$1" "$3"
  find_place "$3" "$4"
  own=$1/$3
  [ -d "${kept%/*}" ] || mkdir -p "${kept%/*}"
  if [ -d "$own" ] && [ ! -L "$own" ] && [ -d "$kept" ]; then say_held_back "$own" "$kept" "$3"; fi
  if [ ! -e "$kept" ] && [ ! -L "$kept" ]; then
    if [ -e "$own" ] && [ ! -L "$own" ]; then
      # In two steps, because the first is a slow copy if shared/ is on another disk.
      mv "$own" "$kept.seed-$$"
      # It is never seeded again, so it must be whole on disk before it has its name.
      flush_tree "$kept.seed-$$"
      mv "$kept.seed-$$" "$kept"
      flush "${kept%/*}"
      say seeded "${kept#shared/}"
    elif [ "$2" = dir ]; then
      mkdir "$kept"
    fi
  fi
  [ -e "$kept" ] || [ -n "$6" ] || say missing "$3"
  if [ -e "$own" ] || [ -L "$own" ]; then rm -rf "$own"; fi
  [ -d "${own%/*}" ] || mkdir -p "${own%/*}"
  ln -s "$5/$kept" "$own"
}

# say_dangling LINK…
say_dangling() {
  for link; do [ -e "$link" ] || [ ! -L "$link" ] || { say dangling "$link"; say leads-to "$(readlink "$link")"; }; done
}
