# shellcheck shell=sh

# list_migrations KEY RELEASE FOLDER…: says each file under those folders, in whose paths a * matches within one name.
list_migrations() (
  key=$1 IFS=
  cd "$2" || return 0
  shift 2
  for pattern; do
    # shellcheck disable=SC2086 # For the *. Nothing is split, as IFS is empty.
    for folder in ./$pattern; do
      [ ! -d "$folder" ] || find "$folder/" -name __pycache__ -prune -o ! -type d ! -name '.*' ! -name __init__.py -print
    done
  done | while read -r file; do say "$key" "$file"; done
)
