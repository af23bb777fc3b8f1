import { type Script, sh } from '../shell/quote.js';

/*
 * A rollback is wanted most when the new release has filled the disk, but a lock and a record each need a block. So a
 * little space is set aside, and given up when such a write fails.
 */
const RESERVE = '.slipway/reserve';

/** Random, so that a compressing file system sets the space aside too. */
export const KEEP_RESERVE = sh`
  if [ -s .slipway/format ] && [ ! -s ${RESERVE} ]; then
    dd if=/dev/urandom of=${RESERVE} bs=4096 count=32 2>/dev/null || true
  fi`;

/** `write` is one command, or several joined by `&&`, and must bear being run twice. */
export function withRoom(write: Script): Script {
  return sh`{ ${write}; } 2>/dev/null || { rm -f ${RESERVE}; ${write}; } || exit 1`;
}
