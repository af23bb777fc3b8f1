import { SlipwayError } from '../errors.js';
import { lines, path, type Script, sh } from '../shell/quote.js';
import type { Reply } from '../shell/shell.js';
import { SURVEY_OTHER_TOOLS } from './adopt.js';
import { type Holder, LOCK_LOST, type Lock, SURVEY_LOCK } from './lock.js';
import { CHECK_FORMAT, type Facts, SAY, SURVEY } from './survey.js';

// The manifest cannot see through links, host aliases or other manifests, so the node checks too.
const REFUSE_NESTING = sh`
  refuse_nesting() {
    above=$1
    while above=\${above%/*}; [ -n "$above" ]; do
      if [ -f "$above/.slipway/format" ]; then say inside "$above"; exit 0; fi
    done
  }`;

/** Goes to the deploy path, and ends the script if there is none. */
export function visit(root: string): Script {
  return lines(SAY, sh`say root ${path(root)}; [ -e ${path(root)} ] || exit 0; cd ${path(root)}`);
}

/** Goes to the deploy path, and ends the script if the run has lost its lock there. */
export function enter(root: string, lock: Lock): Script {
  return lines(SAY, sh`cd ${path(root)} || exit ${LOCK_LOST}`, lock.check);
}

export const READ_STATE = lines(CHECK_FORMAT, SURVEY, SURVEY_OTHER_TOOLS, SURVEY_LOCK);

/** Tries once for the lock, and reads the state. Unless `create` is set, a path that Slipway has never used is left alone. */
export function lockAndRead(folder: string, lock: Lock, holder: Holder, create: boolean): Script {
  const root = path(folder);
  return sh`${SAY} ${REFUSE_NESTING}
    say root ${root}
    refuse_nesting ${root}
    ${create ? sh`[ -d ${root} ] || mkdir -p ${root}` : sh`[ -e ${root}/.slipway ] || exit 0`}
    cd -P ${root}
    if [ . -ef / ]; then say inside /; exit 0; fi
    refuse_nesting "$PWD"
    ${lines(CHECK_FORMAT, lock.take(holder), sh`say locked yes`, SURVEY, SURVEY_OTHER_TOOLS)}`;
}

/** Throws if `lockAndRead` found a path that cannot be deployed to. */
export function checkPlace(root: string, facts: Facts): void {
  const outer = facts.get('inside');
  if (outer === undefined) return;
  throw new SlipwayError(
    `${root} ${outer === '/' ? 'leads to /' : `lies inside another deploy path, ${outer}`}.`,
    'Give it a folder of its own.',
  );
}

/** The error for a script of ours that failed. */
export function scriptFailure(root: string, { status, stderr }: Reply): SlipwayError {
  return new SlipwayError(
    `A command failed in ${root}, with exit status ${status}. ${stderr}`.trim(),
    'Check that the disk has room and that the user may write there. "slipway doctor" checks both.',
  );
}
