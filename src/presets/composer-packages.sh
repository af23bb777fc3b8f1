# What the tasks of the composer-packages preset do. Each reads its arguments from the environment.
stop() {
  printf '%s\n' "$*" >&2
  exit 1
}

# Sets $packages to lines of "NAME FOLDER", and stops unless every one is a git checkout without uncommitted work.
find_packages() {
  patterns=${MATCH:-${SLIPWAY_PACKAGES-}}
  [ -n "$patterns" ] || stop "Say which packages: match='acme/*', or packages: { match } on the stage."
  installed=$(composer show --path --no-interaction --no-ansi --no-plugins) || exit
  set -f
  packages=$(printf '%s\n' "$installed" | while read -r name folder; do
    for pattern in $patterns; do
      # shellcheck disable=SC2254
      case $name in ($pattern) printf '%s %s\n' "$name" "$folder" && break ;; esac
    done
  done)
  set +f
  [ -n "$packages" ] || stop "No installed package matches $patterns. Run: composer install --prefer-source"
  refuse is_copy "Not git checkouts" "Run: composer reinstall --prefer-source NAME"
  [ "$DIRTY" = true ] || refuse is_dirty "Uncommitted work" "Commit or stash it. Nothing was changed."
}

is_copy() { [ ! -e .git ]; }
is_dirty() { [ -n "$(git status --porcelain || echo unknown)" ]; }
is_local() { git show-ref --quiet --verify "refs/heads/$BRANCH"; }
is_remote() { git show-ref --quiet --verify "refs/remotes/origin/$BRANCH"; }
has_branch() { is_local || is_remote; }
is_on_branch() { git symbolic-ref --quiet HEAD >/dev/null; }
cannot_merge() { has_branch && ! is_on_branch; }
cannot_fetch() { git remote | grep -qx origin && ! git fetch --quiet --prune origin; }

# Prints the names of the packages in which a function succeeds.
where() {
  printf '%s\n' "$packages" | while read -r name folder; do
    if (cd "$folder" && "$1") </dev/null >&2; then printf ' %s' "$name"; fi
  done
}

refuse() {
  found=$(where "$1")
  [ -z "$found" ] || stop "$2:$found. $3"
}

# Runs a function in every package, and fails at the end if it failed in any.
each() {
  failed=
  while read -r name folder; do
    printf '%s\n' "== $name"
    (cd "$folder" && "$1") </dev/null || failed="$failed $name"
  done <<END
$packages
END
  [ -z "$failed" ] || stop "Failed in:$failed"
}

find_branch() {
  git check-ref-format --branch "$BRANCH" >/dev/null || exit
  refuse cannot_fetch "Could not fetch" "Nothing was changed."
  [ "$CREATE" = true ] || [ -n "$(where has_branch)" ] || stop "No package has a branch $BRANCH."
}

run_command() { sh -c "$COMMAND"; }

check_out() {
  if is_local; then git checkout "$BRANCH" --
  elif is_remote; then git checkout --track -b "$BRANCH" "origin/$BRANCH"
  elif [ "$CREATE" = true ]; then git checkout -b "$BRANCH"
  else echo "No branch $BRANCH: left as it is."
  fi
}

merge() {
  if is_local; then set -- "refs/heads/$BRANCH"
  elif is_remote; then set -- "origin/$BRANCH"
  else echo "No branch $BRANCH: left as it is." && return
  fi
  git merge --no-edit "$1" || { git merge --abort; echo "The merge is undone. Make it by hand in $PWD."; return 1; }
}

pull() {
  return_to_branch || return
  if git rev-parse --quiet --verify '@{upstream}' >/dev/null 2>&1; then git pull --ff-only; fi
}

is_unpushed() { is_on_branch && [ -n "$(git rev-list -1 HEAD --not --remotes)" ]; }
say_branch() { git symbolic-ref --quiet --short HEAD; }

# Composer checks out the version that it has chosen, so each package's branch is noted, to return to.
update() {
  refuse is_unpushed "Commits that are not pushed" "Push them, as Composer would stop half way. Nothing was changed."
  branches=$(printf '%s\n' "$packages" | while read -r one place; do echo "$one $(cd "$place" && say_branch)"; done)
  # shellcheck disable=SC2046
  composer update --no-interaction --prefer-source $(where true)
}

return_to_branch() {
  noted=$(printf '%s\n' "$branches" | while read -r other its; do [ "$other" != "$name" ] || echo "$its"; done)
  [ -z "$noted" ] || [ "$noted" = "$(say_branch)" ] || git checkout "$noted" --
}
