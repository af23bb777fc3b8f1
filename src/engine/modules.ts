import { sureTasks } from '../manifest/check/sure-tasks.js';
import { hasExpression } from '../manifest/expressions/template.js';
import type { Stage, TargetSettings } from '../manifest/model.js';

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
