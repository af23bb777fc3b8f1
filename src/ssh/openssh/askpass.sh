#!/bin/sh
# askpass.sh QUESTION
# ssh runs this in place of a prompt. Slipway reads the question among ssh's errors, and answers on its input.
if [ "$SSH_ASKPASS_PROMPT" = none ]; then
  printf '%s\n' "$1" >&2
  exit
fi
# An ssh inside a proxy command has other streams.
[ "$PPID" = "$SLIPWAY_SSH_PID" ] || exit 1
printf '%s%s%s' "$SLIPWAY_SSH_MARKER" "$1" "$SLIPWAY_SSH_MARKER" >&2
head -n 1 | LC_ALL=C grep .
