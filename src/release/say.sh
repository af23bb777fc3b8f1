# shellcheck shell=sh

# say KEY VALUE: how every script answers. See Facts in survey.ts.
say() { printf '%s %s\n' "$1" "$2"; }
