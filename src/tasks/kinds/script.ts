import { bindScript } from '../../manifest/expressions/script.js';
import type { TaskOf } from '../../manifest/task.js';
import { runCached } from '../cache/index.js';
import { capturedFrom } from '../captured.js';
import { backgroundWarning } from '../hints.js';
import type { Kind } from '../kind.js';

export const run: Kind<TaskOf<'run'>> = {
  where: () => 'node',
  describe: (task, call) => call.render(task.script),
  async run(task, call) {
    const warning = backgroundWarning(task.script);
    if (warning) call.reporter.warn(warning, call.label);
    const command = bindScript(task.script, call.contexts);
    if (!task.cache) return capturedFrom(await call.remote(command));
    await runCached(task, call, { command, ...task.cache });
    return undefined;
  },
};

export const local: Kind<TaskOf<'local'>> = {
  where: () => 'runner',
  describe: (task, call) => call.render(task.script),
  run: async (task, call) => capturedFrom(await call.local(bindScript(task.script, call.contexts))),
};
