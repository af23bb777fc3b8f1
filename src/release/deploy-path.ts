import { SlipwayError } from '../errors.js';
import { lines, path, type Script, saying, sh, shellFile } from '../shell/quote.js';
import type { Reply } from '../shell/shell.js';
import pathText from './deploy-path.sh';
import { CHANGE, type Holder, LOCK_LOST, type Lock, SURVEY_LOCK } from './lock.js';
import { FORMAT } from './record.js';
import { SAY } from './reply.js';
import type { SurveyKey } from './survey.js';
import surveyText from './survey.sh';

export const DEPLOY_PATH = shellFile(pathText);

const BEFORE_READING = lines(shellFile<SurveyKey>(surveyText), sh`check_format ${FORMAT}`);

/** Goes to the deploy path, and ends the script if there is none. */
export function visit(root: string): Script {
  return lines(SAY, sh`say root ${path(root)}; [ -e ${path(root)} ] || exit 0; cd ${path(root)}`);
}

/** Goes to the deploy path, and ends the script if the run has lost its lock there. No `umask` leaves the login's. */
export function enter(root: string, lock: Lock, umask: string | undefined): Script {
  const mask = umask !== undefined && sh`umask ${umask}`;
  return lines(SAY, CHANGE, sh`cd ${path(root)} || exit ${LOCK_LOST}`, lock.check, mask);
}

export const READ_STATE = lines(DEPLOY_PATH, BEFORE_READING, sh`choose_umask ''; survey`, SURVEY_LOCK);

/** Tries once for the lock, and reads the state. Unless `create` is set, a path that Slipway has never used is left alone. */
export function lockAndRead(root: string, lock: Lock, holder: Holder, create: boolean) {
  return lines(open(root, create), lock.take(holder), saying<'locked'>(sh`say locked yes; survey`));
}

/** Reads the state as it was, and makes a change that needs no lock. `create` is as for `lockAndRead`. */
export function withoutLocking(root: string, create: boolean, change: Script) {
  return lines(open(root, create), sh`survey`, SURVEY_LOCK, change);
}

function open(root: string, create: boolean) {
  const how = create ? 'create' : '';
  return lines(SAY, DEPLOY_PATH, sh`open_path ${path(root)} ${how}`, BEFORE_READING, sh`choose_umask ${how}`);
}

/** The error for a script of ours that failed. */
export function scriptFailure(root: string, { status, stderr }: Reply): SlipwayError {
  const link = /^mv: (?=.*(?:overwrite|is a) directory).*\/(current|previous|next)\b/im.exec(stderr)?.[1];
  if (link) {
    return new SlipwayError(
      `${root}/${link} has become a real folder during this run, so it cannot be made a link.`,
      `Look for a task or a program that writes into ${link} before it exists. Then move the folder away.`,
    );
  }
  return new SlipwayError(
    `A command failed in ${root}, with exit status ${status}. ${stderr}`.trim(),
    'Check that the disk has room and that the user may write there. "slipway doctor" checks both.',
  );
}
