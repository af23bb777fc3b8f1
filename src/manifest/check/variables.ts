import { InputError } from '../../errors.js';
import { expressionsIn, expressionsOf } from '../expressions/reads.js';
import { findName, references } from '../expressions/references.js';
import type { Expression } from '../expressions/template.js';
import type { Stage, Strings, TargetSettings } from '../model.js';
import { sureTasks } from './sure-tasks.js';

/** Only a plain `${{ env.NAME }}` is sure to be read. In a longer expression, something may come before it. */
function variablesIn(expressions: readonly Expression[]): string[] {
  const plain = expressions.filter(({ source }) => /^env\.\w+$/.test(source));
  return plain.flatMap(({ tree }) => references(tree)).flatMap(({ keys }) => keys);
}

/**
 * Refuses a run whose hooks, for these events, are sure to fail for want of an environment variable. Otherwise a
 * forgotten secret would show only when its task runs, perhaps after the database was migrated.
 */
export function requireVariables(
  stage: Stage,
  targets: readonly TargetSettings[],
  events: readonly string[],
  env: Strings,
): void {
  const missing = new Set<string>();
  for (const { task, targets: on, within } of sureTasks(stage, targets, events)) {
    const taskEnv = Object.fromEntries([...within, task].flatMap((each) => Object.entries(each.env)));
    // Its steps may each have a `cwd` and `sudo` of their own.
    const own = task.kind === 'steps' ? [] : expressionsOf(task);
    for (const target of task.once || task.kind === 'local' ? on.slice(0, 1) : on) {
      const known = [...Object.keys(env), ...stage.secrets];
      const need = (expressions: readonly Expression[]) => {
        for (const name of variablesIn(expressions))
          if (!name.startsWith('SLIPWAY_') && !findName(name, known)) missing.add(`env.${name}`);
      };
      // A task's `env` sees the manifest's, but neither sees itself: `TOKEN: ${{ env.TOKEN }}` supplies nothing.
      for (const layer of [target.env, taskEnv]) {
        need(expressionsIn(layer));
        known.push(...Object.keys(layer));
      }
      need(own);
    }
  }
  if (missing.size === 0) return;
  throw new InputError(
    `The hooks of stage "${stage.name}" need what is not set: ${[...missing].join(', ')}.`,
    "Pass it with --env or --secret, or in the Action's `env` or `secrets` input. Or give a fallback: ${{ env.NAME || '' }}.",
  );
}
