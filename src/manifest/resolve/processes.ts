import { isPending } from '../expressions/pending.js';
import type { SettingRenderer } from '../expressions/settings.js';
import type { CronEntry, Node, ProcessSettings } from '../model.js';
import type { Problems } from '../problems.js';
import { entries, type Located } from '../read/located.js';
import type { Settings } from '../schema/manifest.js';
import type { WrittenProcess } from '../schema/processes.js';
import { parsePort } from './address.js';
import { added, Cascade, merged } from './cascade.js';
import type { Resolution } from './resolution.js';
import { portableSchedule } from './schedule.js';

const USUAL_DRAIN = 10_000;
/** As many as sockets.sh has names for. */
const MOST_SOCKETS = 12;

const isOn = (node: Node, roles: readonly string[] = []) =>
  roles.length === 0 || roles.some((role) => node.roles.includes(role));

/** Each level changes the keys that it names. `false` forgets what the levels below it said. */
function levelsByName(settings: Cascade<Settings>): Map<string, Located<WrittenProcess>[]> {
  const levels = new Map<string, Located<WrittenProcess>[]>();
  for (const [name, written] of settings.in('processes').layers.flatMap(entries)) {
    if (written.value === false) levels.delete(name);
    else levels.set(name, [...(levels.get(name) ?? []), written.at(written.value)]);
  }
  return levels;
}

function listenOf(text: string): ProcessSettings['listen'] {
  if (text === 'none') return undefined;
  return text === 'socket' || isPending(text) ? 'socket' : parsePort(text);
}

export function resolveProcesses(
  { problems, known }: Resolution,
  settings: Cascade<Settings>,
  node: Node,
  renderer: SettingRenderer,
): ProcessSettings[] {
  const ports = new Map<number, string>();
  return [...levelsByName(settings)].flatMap(([name, levels]) => {
    const written = new Cascade([], levels);
    const [run, ready, place] = [written.get('run'), written.get('ready'), written.get('listen')];
    const listen = place && problems.attempt(place, () => listenOf(renderer.text(place)));
    if (!run && levels[0]) problems.addMissing(levels[0], ['run'], `Process "${name}" needs "run": its command.`);
    if (ready?.value && !place) {
      problems.addMissing(ready, ['listen'], 'There is nothing to ask. Add "listen: socket", or a port.');
    }
    if (!run || !isOn(node, written.get('roles')?.value)) return [];
    if (place && typeof listen === 'number') {
      const other = ports.get(listen);
      if (other) problems.add(place, `Processes "${other}" and "${name}" both listen on port ${listen}.`);
      else if (known.pr?.number && place.value === String(listen)) {
        problems.add(
          place,
          `Every preview would need port ${listen}. Give "${name}" "listen: socket" under "previews".`,
        );
      }
      ports.set(listen, name);
    }
    const instances = written.get('instances');
    if (instances && instances.value > 1 && typeof listen === 'number') {
      problems.add(instances, `Only one copy of "${name}" can listen on port ${listen}. Give it "listen: socket".`);
    } else if (instances && instances.value > MOST_SOCKETS && listen === 'socket') {
      problems.add(instances, `A server has at most ${MOST_SOCKETS} instances on a node.`);
    }
    return {
      name,
      instances: instances?.value ?? 1,
      run: run.value,
      listen,
      ready: listen === undefined ? false : ready?.value,
      drain: written.get('drain')?.value ?? USUAL_DRAIN,
      stopSignal: written.get('stop-signal')?.value ?? 'TERM',
      overlap: written.get('overlap')?.value ?? true,
      via: written.get('via')?.value,
      env: Object.fromEntries([...merged(written.in('env'))].map(([variable, { value }]) => [variable, value])),
    };
  });
}

export function resolveCron(settings: Cascade<Settings>, node: Node, problems: Problems): CronEntry[] {
  return added(settings.in('cron')).flatMap((entry) => {
    const { at, run, once, overlap, roles = [] } = entry.value;
    problems.attempt(entry.at(at, 'at'), () => portableSchedule(at));
    return isOn(node, roles) ? { at, run, once, overlap, roles } : [];
  });
}
