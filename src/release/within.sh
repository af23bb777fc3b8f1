# shellcheck shell=sh

# within FOLDER PATH: ends the script if a link stands on the way, as it could lead anywhere.
within() {
  way=$2
  while [ "${way%/*}" != "$way" ]; do
    way=${way%/*}
    if [ -L "$1/$way" ]; then refuse through-link "$way"; fi
  done
}
