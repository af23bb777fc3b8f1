import { sh, shellFile } from './quote.js';
import stampText from './stamp.sh';
import stopText from './stop.sh';

/** Defines `stamp_of` and `is_alive`. */
export const STAMP = shellFile(stampText);

/** Defines `stop_job PID [USER]`, which ends a job and all it started, and returns when they are gone. */
export const STOP_JOB = sh`
  stop_job() {
    set -- "$1" "$2" ${shellFile(stopText).text}
    [ -z "$2" ] || sudo -n -u "$2" -- sh -c "$3" sh "$1" 2>/dev/null || true
    sh -c "$3" sh "$1"
  }`;
