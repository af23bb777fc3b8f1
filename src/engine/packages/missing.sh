# missing.sh RELEASE [PACKAGE COMMIT]...
# Names each package that Composer has not installed at that commit, wherever its vendor folder is.
(
  cd "$1" || exit
  shift
  while [ "$#" -gt 0 ]; do
    grep -Fqs -e "$2" ./*/composer/installed.json ./*/*/composer/installed.json ./.[!.]*/*/composer/installed.json ||
      say missing "$1"
    shift 2
  done
)
