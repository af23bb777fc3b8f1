import type { TaskOf } from '../../manifest/task.js';
import type { Kind } from '../kind.js';

/** Several tasks as one unit: a node goes through all of them before the next wave starts. */
export const steps: Kind<TaskOf<'steps'>> = {
  where: () => 'node',
  describe: (task) => task.steps.map(({ name }) => name).join(', then '),
  async run(task, call) {
    let output: string | undefined;
    for (const part of task.steps) output = await call.runPart(part);
    return output;
  },
};
