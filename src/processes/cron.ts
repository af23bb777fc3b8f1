import { portableSchedule } from '../manifest/resolve/schedule.js';
import type { Target } from '../release/target.js';
import { quote, type Script, sh } from '../shell/quote.js';
import type { Plan } from './plan.js';

export const cronMark = ({ found }: Target) => `slipway ${found.root}`;

/** Each line goes through `current`, and so runs the script of whichever release is live at that minute. */
function cronLines({ found }: Target, entries: Plan['cron']): string[] {
  const current = inCrontab(`${found.root}/current`);
  return entries.map(({ at, file, title }) => {
    const comment = title.replace(/[%\\\p{Cc}]/gu, '?');
    const script = `"../../.slipway/run/$(basename "$PWD")/${file}"`;
    return `${portableSchedule(at)} cd -P ${current} && /bin/sh ../../.slipway/processes.sh cron ${script} # ${comment}`;
  });
}

/** One word of a crontab's command. Most crons end the command at a bare %, and BusyBox's ends it at any #. */
function inCrontab(text: string): string {
  const escaped: Record<string, string> = { '%': '\\%', '#': `"$(printf '\\043')"` };
  return text.replace(/[%#]|[^%#]+/g, (part) => escaped[part] ?? quote(part));
}

/** For `reconcile`. It does nothing unless that release is live or, with none, no release is. */
export function setCrontab(target: Target, release: string | undefined, entries: Plan['cron']): Script {
  const isRight = release ? sh`is_live ${release}` : sh`[ ! -e current ]`;
  const set = sh`exclusively set_crontab ${cronMark(target)} ${cronLines(target, entries).join('\n')}`;
  return sh`if ${isRight}; then ${set}; fi`;
}
