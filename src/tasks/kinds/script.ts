import { bindScript } from '../../manifest/script.js';
import type { TaskOf } from '../../manifest/task.js';
import type { Kind } from '../kind.js';

/** As with `$(…)`, the line breaks at the end are no part of the value. */
function value(stdout: string): string {
  return stdout.replace(/(\r?\n)+$/, '');
}

export const run: Kind<TaskOf<'run'>> = {
  where: () => 'node',
  describe: (task, call) => call.render(task.script),
  run: async (task, call) => value((await call.remote(bindScript(task.script, call.contexts))).stdout),
};

export const local: Kind<TaskOf<'local'>> = {
  where: () => 'runner',
  describe: (task, call) => call.render(task.script),
  run: async (task, call) => value((await call.local(bindScript(task.script, call.contexts))).stdout),
};
