import type { Stage, TargetSettings } from '../manifest/model.js';
import { portableSchedule } from '../manifest/resolve/schedule.js';
import { hasRole } from '../manifest/resolve/targets.js';
import type { Target } from '../release/target.js';
import { quote, type Script, sh } from '../shell/quote.js';
import type { Plan } from './plan.js';

/** Chosen among the whole stage as it is now, so neither `--nodes` nor a rollback makes an entry run twice. */
function isFirst({ targets }: Stage, settings: TargetSettings, roles: readonly string[]): boolean {
  return targets.find(({ app, node }) => app === settings.app && hasRole(node, roles))?.label === settings.label;
}

/** Each line goes through `current`, and so runs the script of whichever release is live at that minute. */
export function cronLines(stage: Stage, { settings, state }: Target, plan: Plan | undefined): string[] {
  const current = inCrontab(`${state.root}/current`);
  return (plan?.cron ?? [])
    .filter(({ once }) => !once || isFirst(stage, settings, once))
    .map(({ at, file, title }) => {
      const comment = title.replace(/[%\\\p{Cc}]/gu, '?');
      const script = `"../../.slipway/run/$(basename "$PWD")/${file}"`;
      return `${portableSchedule(at)} cd -P ${current} && /bin/sh ${script} # ${comment}`;
    });
}

/** One word of a crontab's command. Most crons end the command at a bare %, and BusyBox's ends it at any #. */
function inCrontab(text: string): string {
  const escaped: Record<string, string> = { '%': '\\%', '#': `"$(printf '\\043')"` };
  return text.replace(/[%#]|[^%#]+/g, (part) => escaped[part] ?? quote(part));
}

/** For `reconcile`. It does nothing unless that release is live or, with none, no release is. */
export function setCrontab(root: string, release: string | undefined, entries: readonly string[]): Script {
  const isRight = release ? sh`is_live ${release}` : sh`[ ! -e current ]`;
  const set = sh`exclusively set_crontab ${`slipway ${root}`} ${entries.join('\n')}`;
  return sh`if ${isRight}; then ${set}; fi`;
}
