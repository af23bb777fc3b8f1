# shellcheck shell=sh
# Writes files of secrets. Run in the deploy path, under the lock, after within.sh. Their text comes on standard input.

# receive SCRATCH UMASK: leaves the text on disk as SCRATCH/secrets. Others may pass through the folder that it is
# meant for, as PHP must to reach its file, but cannot list it.
receive() {
  umask "$2"
  [ -d .slipway/secrets ] || (umask go+x; mkdir .slipway/secrets)
  rm -f "$1/secrets"
  with_room write_file "$1/secrets" -
  cat > "$1/secrets"
  flush "$1/secrets"
}

# link_dotenv SCRATCH RELEASE PATH SHARED UP [ACL_USER]: makes the release's PATH a link to a file that has the user's
# own lines, and then those that were received. UP leads from the link back to the deploy path.
link_dotenv() {
  link=releases/$2/$3 file=.slipway/secrets/release.$2.env own=.slipway/secrets/release.$2.own
  within "releases/$2" "$3"
  # A file that the release has brought, or a task has written, takes the place of the shared one.
  if [ -f "$link" ] && [ ! -L "$link" ]; then cat "$link" > "$own"; flush "$own"; fi
  [ -e "$own" ] || own=$4
  {
    echo '# Slipway writes this file anew at each deploy, rollback and restart. Edits here are lost.'
    [ ! -e "$own" ] || cat "$own"
    echo
    cat "$1/secrets"
  } > "$1/dotenv"
  chmod g+r "$1/dotenv"
  [ -z "${6-}" ] || setfacl -m "u:$6:r" "$1/dotenv"
  flush "$1/dotenv"
  mv -f "$1/dotenv" "$file"
  rm "$1/secrets"
  [ "$(readlink "$link")" = "$5/$file" ] || point_link "$1" "${3##*/}" "$5/$file" "${link%/*}"
  flush .slipway/secrets .slipway "${link%/*}"
}
