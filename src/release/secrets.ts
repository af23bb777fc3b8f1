import { type Script, sh } from '../shell/quote.js';

export const SECRETS = '.slipway/secrets';

/** The stage's secrets. */
export const LIVE = 'live.sh';

/** The secrets of a release whose deploy has brought new values, until it is marked as good or put back. */
export const pendingFile = (id: string) => `release.${id}.sh`;

/** Makes a release's secrets the stage's, if it has its own. */
export function keepPending(id: string): Script {
  const file = `${SECRETS}/${pendingFile(id)}`;
  return sh`if [ -e ${file} ]; then mv -f ${file} ${`${SECRETS}/${LIVE}`} || exit 1; flush ${SECRETS}; fi`;
}

export function dropPending(id: string): Script {
  const file = `${SECRETS}/${pendingFile(id)}`;
  return sh`if [ -e ${file} ]; then rm -f ${file}; flush ${SECRETS}; fi`;
}
