import { sureTasks } from '../manifest/check/sure-tasks.js';
import { requireVariables } from '../manifest/check/variables.js';
import { hasExpression } from '../manifest/expressions/template.js';
import { eventsOf, PHASES, type Phase, type Stage, type TargetSettings } from '../manifest/model.js';
import { sendsFiles } from '../transfer/method.js';
import type { Context } from './context.js';
import { readableEnv } from './logins.js';
import { checkRelease, type DeployOptions, targetsFor } from './options.js';
import { admit } from './refs.js';
import type { Command } from './run.js';
import { mayBuild } from './shards.js';
import { requireCaptures } from './skip.js';

/** The events whose failure fails a run. `command` names the `.before` event that it starts with, if it has one. */
export function eventsOfRun(command: 'deploy' | 'rollback' | undefined, phases: readonly Phase[]): string[] {
  return [...(command ? [`${command}.before`] : []), ...phases.flatMap(eventsOf)];
}

/** The events of a new release that can fail it. `prepare` ends before the switch. */
export function releaseEvents({ onlyPrepares }: Pick<Command, 'onlyPrepares'> = {}): string[] {
  return eventsOfRun('deploy', PHASES.slice(0, PHASES.indexOf(onlyPrepares ? 'switch' : 'cleanup')));
}

/** Refuses a run whose hooks call a module that is not there, before one of them has migrated or switched. */
export async function requireModules(
  workspace: string,
  stage: Stage,
  targets: readonly TargetSettings[],
  events: readonly string[],
): Promise<void> {
  for (const { task } of sureTasks(stage, targets, events)) {
    if (task.kind !== 'uses' || hasExpression(task.module)) continue;
    const { locate } = await import(/* webpackChunkName: "modules" */ '../tasks/kinds/uses/load.js');
    locate(task.module, workspace);
  }
}

/** Refuses a run whose hooks lack a variable, a captured value or a module. Modules that a build may yet write wait for `transfer`. */
export async function checkHookNeeds(
  context: Context,
  stage: Stage,
  targets: readonly TargetSettings[],
  events: readonly string[],
): Promise<void> {
  requireVariables(stage, targets, events, readableEnv(context));
  requireCaptures(stage, targets, events);
  const builds = events.includes('package') && mayBuild(stage);
  if (!builds) await requireModules(context.workspace, stage, targets, events);
}

/** The checks on a new release that need no connection. Resolves to the run's targets. */
export async function preflight(
  context: Context,
  stage: Stage,
  options: DeployOptions,
  command: Pick<Command, 'name' | 'onlyPrepares'>,
): Promise<readonly TargetSettings[]> {
  checkRelease(options, command);
  if (context.checkout.failure) throw context.checkout.failure;
  const targets = targetsFor(stage, options);
  if (targets.some(sendsFiles)) await admit(context, stage);
  // Better now than after the migration. A shard leaves some tasks to `activate`, which may be given more.
  if (!options.shard) await checkHookNeeds(context, stage, targets, releaseEvents(command));
  return targets;
}
