import type { Stage } from '../manifest/model.js';
import { eventsOf } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';
import type { ReleaseRecord } from '../release/record.js';
import type { Choice } from '../tasks/scope.js';
import { isOnceOnly, runsOnRunner, spansNodes } from '../tasks/select.js';

/*
 * No shard knows when the others have their files, so whatever runs only once is left to `activate`. Up to `transfer`
 * that is the single task. From then on order matters, as a cache must not be warmed before the migration, so a shard
 * stops ahead of the first phase that has such a task.
 */

export const EARLY_EVENTS = ['deploy.before', ...(['initialize', 'package', 'transfer'] as const).flatMap(eventsOf)];

export const LATE_PHASES = ['update', 'migrate', 'finalize', 'test'] as const;

export type LatePhase = (typeof LATE_PHASES)[number];

/** Every shard has a checkout of its own to build in. */
function waitsForActivate(task: Task): boolean {
  return isOnceOnly(task) && (!runsOnRunner(task) || task.kind === 'notify');
}

export const inShard = (task: Task): Choice => (waitsForActivate(task) ? 'skip' : 'itself');

export const afterShards = (task: Task): Choice => (waitsForActivate(task) ? 'all' : 'around');

export function firstPhaseLeft(stage: Stage): NonNullable<ReleaseRecord['resume']> {
  const inEvent = (event: string) => stage.hooks.get(event)?.some(({ task }) => spansNodes(stage, task, false));
  return LATE_PHASES.find((phase) => eventsOf(phase).some(inEvent)) ?? 'switch';
}

/** Whether a hook runs before the files are sent, and so may still write some. */
export function mayBuild({ hooks }: Stage): boolean {
  return EARLY_EVENTS.slice(0, EARLY_EVENTS.indexOf('transfer')).some((event) => hooks.get(event)?.length);
}
