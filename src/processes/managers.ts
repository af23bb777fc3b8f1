import { SlipwayError } from '../errors.js';
import type { ProcessSettings, TargetSettings } from '../manifest/model.js';
import type { NodeState } from '../release/survey.js';
import { shellFile, wordsAsTyped } from '../shell/quote.js';
import findManager from './find-manager.sh';

/** Defines `say_managers`. */
export const FIND_MANAGER = shellFile<'user' | 'has'>(findManager);

/** What `say_managers` found. */
export interface Managers {
  readonly user: string;
  readonly has: readonly string[];
}

const PATH_REMEDY = 'If it works when you log in, add its folder to path-prefix, or set "shell: bash -l".';

export function chooseManager({ name, via }: ProcessSettings, { user, has }: Managers): 'systemd' | 'pm2' {
  const found = (['systemd', 'pm2'] as const).find((manager) => has.includes(manager) && (via ?? manager) === manager);
  if (found) return found;
  const linger = `sudo loginctl enable-linger ${user}`;
  if (via === 'pm2') {
    throw new SlipwayError(`Process "${name}" needs pm2, which was not found.`, `Install it. ${PATH_REMEDY}`);
  }
  if (has.includes('systemd-until-logout')) {
    throw new SlipwayError(
      `systemd would end process "${name}" as soon as ${user} logs out, as lingering is off.`,
      `On the node, run once: ${linger}`,
    );
  }
  throw new SlipwayError(
    `Process "${name}" needs ${via ? 'systemd' : 'systemd or pm2'}, but "systemctl --user" gets no answer${via ? '' : ' and pm2 was not found'}.`,
    `If the node has systemd, run once: ${linger}. Otherwise install pm2. ${PATH_REMEDY}`,
  );
}

export function requireCrontab({ has }: Managers): void {
  if (has.includes('crontab')) return;
  throw new SlipwayError('"cron" needs the crontab program, which was not found.', 'Install cron on the node.');
}

/** Linux holds 108 bytes with the closing NUL. */
const LONGEST_SOCKET = 107;

export function checkSocketPath(releasePath: string, { name, listen }: ProcessSettings): void {
  const path = `${releasePath}/.run/${name}.sock`;
  const excess = Buffer.byteLength(path) - LONGEST_SOCKET;
  if (listen !== 'socket' || excess <= 0) return;
  throw new SlipwayError(
    `The socket of process "${name}" would be ${path}, but a socket's path holds only ${LONGEST_SOCKET} bytes.`,
    `Shorten "path" or the name of the process by ${excess}.`,
  );
}

/** Processes and cron entries belong to one user's manager and crontab, which no other user can change. */
export function refuseOtherUser({ root, facts }: NodeState, { processes, cron }: TargetSettings): void {
  const owner = facts.get('run-folder')?.split(/\s+/)[2];
  if (owner === undefined || processes.length + cron.length === 0) return;
  const handOver = wordsAsTyped(['sh', `${root}/.slipway/processes.sh`, 'retire']);
  throw new SlipwayError(
    `The processes and cron entries in ${root} belong to the user ${owner}, and no other user can replace them.`,
    `Deploy as ${owner}. Or hand them over, which stops them until the next deploy: as ${owner}, run "${handOver}" and delete .slipway/run.`,
  );
}
