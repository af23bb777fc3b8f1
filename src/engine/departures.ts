import type { Stage, TargetSettings } from '../manifest/model.js';
import { type Member, memberId, membersOn } from '../release/members.js';
import type { Target } from '../release/target.js';
import type { Reporter } from '../report/reporter.js';

/** The nodes that these targets remember, that the manifest no longer has, and that it does not list as `retired`. */
export function departed(stage: Stage, targets: readonly Target[]): Member[] {
  const lists = targets.flatMap(({ found }) => membersOn(found, stage.name) ?? []);
  // A node whose address has changed still knows who it was. One that is not in this run is known by its name.
  const ids = [...stage.targets.map(memberId), ...lists.map(({ self }) => self)];
  const unread = stage.targets.filter((one) => !targets.some(({ settings }) => settings === one));
  const isKnown = ({ id, name }: Member) =>
    ids.includes(id) || unread.some(({ label }) => label === name) || stage.retired.includes(nodeName(name));
  const gone = lists.flatMap(({ members }) => members).filter((member) => !isKnown(member));
  return [...new Map(gone.map((member) => [member.id, member])).values()];
}

const nodeName = (label: string) => label.replace(/\/.*/, '');

export function warnOfDeparted(reporter: Reporter, stage: Stage, targets: readonly Target[]): void {
  for (const { name, runs, once } of departed(stage, targets)) {
    const left = `${name} has left ${stage.name}`;
    if (!runs) reporter.warn(`${left}, and keeps the last release that it got. Send it no more requests.`);
    else {
      reporter.warn(
        `${left}, but its processes and cron entries go on with old code.${once.length > 0 ? ' It has the "once" entries, so no other node gets them yet.' : ''}
Unless that server is gone, run this in its deploy path: sh .slipway/processes.sh retire
Then add "retired: [${nodeName(name)}]" to the stage, and deploy again.`,
      );
    }
  }
}

/** The stage's members after a run. One that has left stays among them for as long as it may run something. */
export function membersAfter(
  { redactor }: Reporter,
  stage: Stage,
  targets: readonly Target[],
  onceOf: (settings: TargetSettings) => string[],
): Member[] {
  const present = stage.targets.map((settings) => {
    const { label, processes, cron } = settings;
    const id = memberId(settings);
    const name = redactor.redact(label) === label ? label : `node-${id}`;
    return { id, name, runs: processes.length + cron.length > 0, once: onceOf(settings) };
  });
  return [...present, ...departed(stage, targets).filter(({ runs }) => runs)];
}
