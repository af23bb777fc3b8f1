import type { Problems } from '../problems.js';
import { entries } from '../read/located.js';
import type { Sources } from '../resolve/sources.js';
import { isReserved } from '../schema/events.js';
import { closest } from '../suggest.js';

/** Warns of a task that no hook runs, and whose name just misses that of a preset's task which it would replace. */
export function checkOverrides({ root, files, layers }: Sources, warnings: Problems): void {
  const inherited = files.flatMap((file) => (file === root ? [] : Object.keys(file.value.tasks ?? {})));
  if (inherited.length === 0) return;
  const used = layers.flatMap(({ value: { hooks = {}, tasks = {} } }) => [
    ...Object.values(hooks).flat(),
    ...Object.values(tasks).flatMap(({ steps = [] }) => steps),
  ]);
  for (const [name, task] of entries(root.get('tasks'))) {
    if (inherited.includes(name) || used.includes(name)) continue;
    // Such as the phase `migrate` for the task `migrations`.
    const ofPhase = isReserved(name) ? inherited.find((other) => other.startsWith(name.slice(0, -1))) : undefined;
    const meant = ofPhase ?? closest(name, inherited);
    if (meant) warnings.add(task.key, `No hook runs "${name}". To replace the preset's task, name it "${meant}".`);
  }
}
