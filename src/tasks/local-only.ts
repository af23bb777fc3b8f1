import { expressionsIn, expressionsOf, mayRead } from '../manifest/expressions/reads.js';
import { parseCondition } from '../manifest/expressions/template.js';
import type { Stage } from '../manifest/model.js';
import type { Task } from '../manifest/task.js';

/** These tasks with their steps and their hooks, if all of that is `local`. */
export function localOnly(stage: Stage, tasks: readonly Task[]): Task[] | undefined {
  const all = new Set(tasks);
  for (const task of all) {
    if (task.kind !== 'local' && task.kind !== 'steps') return undefined;
    const events = task.named ? ['before', 'after', 'failed'].map((side) => `${task.name}.${side}`) : [];
    const hooks = events.flatMap((event) => stage.hooks.get(event) ?? []).map((hook) => hook.task);
    for (const other of [...hooks, ...(task.kind === 'steps' ? task.steps : [])]) all.add(other);
  }
  return [...all];
}

/** What a task can learn only from a node. Under `run`, even the commit is the live release's. */
const FROM_NODES = {
  release: { variables: ['SLIPWAY_RELEASE'], reads: ['release'] },
  state: {
    variables: ['SLIPWAY_SHARED_PATH', 'SLIPWAY_SHA'],
    reads: 'paths.root paths.current paths.previous paths.shared git.sha git.branch git.message git.changelog'.split(
      ' ',
    ),
  },
};

/** Whether a task asks for it: in an expression, or by a variable that holds it. */
export function asksFor(stage: Stage, task: Task, what: keyof typeof FROM_NODES): boolean {
  const { variables, reads } = FROM_NODES[what];
  const text = JSON.stringify(task);
  const used = stage.targets.flatMap(({ env }) => Object.entries(env).filter(([name]) => text.includes(name)));
  const condition = task.if === undefined ? [] : [parseCondition(task.if)];
  const expressions = [...expressionsOf(task), ...expressionsIn([task.env, used]), ...condition];
  return (
    variables.some((name) => text.includes(name)) ||
    reads.map((read) => read.split('.')).some(([context = '', key]) => mayRead(expressions, context, key))
  );
}
