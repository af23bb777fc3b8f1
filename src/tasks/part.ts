import type { Task } from '../manifest/task.js';

/** A step, with what it takes from the `steps` task around it. */
export function asPartOf(unit: Task, part: Task): Task {
  const env = { ...unit.env, ...part.env };
  // What the unit says about a node's user and folder means nothing to a `local` part.
  if (part.kind === 'local') return { ...part, env };
  return { ...part, env, sudo: part.sudo ?? unit.sudo, cwd: part.cwd ?? unit.cwd, inheritsCwd: part.cwd === undefined };
}
