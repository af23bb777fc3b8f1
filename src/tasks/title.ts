import { mayRead } from '../manifest/expressions/reads.js';
import { textOf } from '../manifest/expressions/render.js';
import { type Expression, hasExpression, parseTemplate } from '../manifest/expressions/template.js';
import type { Task } from '../manifest/task.js';
import type { Target } from '../release/target.js';
import { baseContexts } from './contexts.js';
import type { Scope } from './scope.js';

/** The value, if it is short, the same on all targets, and does not come from the environment, where secrets are. */
function shownValue(expression: Expression, scope: Scope, targets: readonly Target[]): string | undefined {
  if (mayRead([expression], 'env') || mayRead([expression], 'tasks')) return undefined;
  const [value = '', ...others] = new Set(targets.map((target) => textOf(expression, baseContexts(scope, target))));
  const viaVars = mayRead([expression], 'vars') || mayRead([expression], 'node', 'vars');
  const secret = viaVars && Object.values(scope.environment).some((text) => text.length > 5 && value.includes(text));
  return others.length > 0 || secret || value.length > 120 || /[\r\n]/.test(value) ? undefined : value;
}

/** An inline task's name in the log. An expression gives its value where that can be shown, and else `<its text>`. */
export function titleOf({ name }: Task, scope: Scope, targets: readonly Target[]): string {
  if (!hasExpression(name)) return name;
  const shown = (part: string | Expression) => {
    if (typeof part === 'string') return part;
    return orElse(() => shownValue(part, scope, targets)) ?? `<${part.source}>`;
  };
  // A label may have been cut off within an expression.
  return (
    orElse(() => parseTemplate(name)) ??
    orElse(() => parseTemplate(name.replace(/\$\{\{(?!.*\$\{\{).*/s, '…'))) ?? [name]
  )
    .map(shown)
    .join('');
}

/** What cannot be worked out is for the task to report, not for its title. */
function orElse<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
