# shellcheck shell=sh disable=SC2154 # Runs after cache.sh, with `remote` defined.
# One bare repository holds the objects of the project and of its submodules, and the name of no remote.

export GIT_DIR="$PWD/$cache/git"
git init --quiet --bare --template=
# We hold the deploy lock, so any lock of git's was left by a run that was killed.
find "$GIT_DIR" -name objects -prune -o -name '*.lock' -exec rm -f {} +

# fetch_commit URL COMMIT REFS. Not every server hands a commit out by its id, and none by a short id.
fetch_commit() {
  [ "$(git rev-parse --quiet --verify "$3/last")" != "$2" ] || return 0
  fetch() { remote fetch --quiet --no-tags --no-recurse-submodules "$@"; }
  fetch -- "$1" "+$2:$3/last" 2>/dev/null ||
    fetch --prune -- "$1" "+refs/heads/*:$3/heads/*" "+refs/tags/*:$3/tags/*" || return
  git cat-file -e "$2^{commit}"
}

list_submodules() {
  git ls-tree -r -z "$1" | tr '\0' '\n' | grep '^160000 ' || :
  git config --blob "$1:.gitmodules" --list 2>/dev/null || :
}

# start_tree FOLDER COMMIT. All parts go into one scratch index, so that git applies the excludes to the whole tree.
start_tree() {
  cd "$1" || exit
  export GIT_WORK_TREE="$PWD" GIT_INDEX_FILE="$GIT_DIR/scratch"
  rm -f "$GIT_INDEX_FILE"
  git read-tree "$2"
}

# add_submodule PREFIX COMMIT
add_submodule() {
  git update-index --force-remove -- "${1%/}"
  git read-tree --prefix="$1" "$2"
}

# write_tree SOURCE EXCLUDE…: prints the number of files, then one that is kept in LFS, if any is.
write_tree() {
  if [ -n "$1" ]; then tree=$(git write-tree); git read-tree "$tree:$1" 2>/dev/null || git read-tree --empty; fi
  shift
  printf '%s\n' "$@" > "$GIT_DIR/exclude"
  git ls-files -z --cached --ignored --exclude-from="$GIT_DIR/exclude" > "$GIT_DIR/excluded"
  git update-index --force-remove -z --stdin < "$GIT_DIR/excluded"
  git ls-files | wc -l
  git ls-files -- ':(attr:filter=lfs)' | head -n 1 | grep . || git -c core.autocrlf=false checkout-index --all
}
