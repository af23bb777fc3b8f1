import type { Stage, TargetSettings } from '../manifest/model.js';
import { hasRole } from '../manifest/resolve/targets.js';
import type { Target } from '../release/target.js';
import { lines, quote, type Script, sh, shellFile } from '../shell/quote.js';
import crontabText from './crontab.sh';
import type { Plan } from './plan.js';

/** Chosen among the whole stage as it is now, so neither `--nodes` nor a rollback makes an entry run twice. */
function isFirst({ targets }: Stage, settings: TargetSettings, roles: readonly string[]): boolean {
  return targets.find(({ app, node }) => app === settings.app && hasRole(node, roles))?.label === settings.label;
}

/** Each line goes through `current`, and so runs the script of whichever release is live at that minute. */
export function cronLines(stage: Stage, { settings, state }: Target, plan: Plan | undefined): string[] {
  // Most crons end a command at a bare %. Outside quotes, the backslash also does no harm with the others.
  const current = `${state.root}/current`.split('%').map(quote).join('\\%');
  return (plan?.cron ?? [])
    .filter(({ once }) => !once || isFirst(stage, settings, once))
    .map(({ at, file, title }) => {
      const comment = title.replace(/[%\\\p{Cc}]/gu, '?');
      return `${at} cd -P ${current} && /bin/sh "../../.slipway/run/\${PWD##*/}/${file}" # ${comment}`;
    });
}

/** For `reconcile`. It does nothing unless that release is live or, with none, no release is. */
export function setCrontab(root: string, release: string | undefined, entries: readonly string[]): Script {
  const isRight = release ? sh`is_live ${release}` : sh`[ ! -e current ]`;
  const set = sh`exclusively set_crontab ${`slipway ${root}`} ${entries.join('\n')}`;
  return lines(shellFile(crontabText), sh`if ${isRight}; then ${set}; fi`);
}
