# shellcheck shell=sh
# How every script answers. See reply.ts.

# say KEY VALUE
say() { printf '%s %s\n' "$1" "$2"; }

# refuse REASON VALUE: ends the script, so that no caller can take it for a success. refusals.ts has the reasons.
refuse() { say refusal "$1"; say "$1" "$2"; exit 76; }
