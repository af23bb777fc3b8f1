import { abortable } from '../../../abortable.js';
import { messageOf, SlipwayError } from '../../../errors.js';
import type { TaskOf } from '../../../manifest/task.js';
import type { Call, Kind } from '../../kind.js';
import { apiFor, type Watch } from './api.js';
import { confined } from './confine.js';

type Task = TaskOf<'uses'>;

/** The module's error, with the place in its code where it arose. */
function blame(specifier: string, error: unknown): SlipwayError {
  if (error instanceof SlipwayError) return error;
  const place = error instanceof Error ? /^\s+(at .+)$/m.exec(error.stack ?? '')?.[1] : undefined;
  return new SlipwayError(`The module ${specifier} failed: ${messageOf(error)}${place ? `\n${place}` : ''}`);
}

async function run(task: Task, call: Call): Promise<string | undefined> {
  const specifier = call.render(task.module);
  const { loadModule } = await import(/* webpackChunkName: "modules" */ './load.js');

  // A forgotten `await` must neither crash the process nor leave a command running into the next phase.
  const pending = new Set<Promise<unknown>>();
  let over = false;
  const watch: Watch = (work) => {
    const promise = over ? Promise.reject(new SlipwayError(`The task ${task.name} has ended.`)) : work();
    const forget = () => pending.delete(promise);
    pending.add(promise);
    promise.then(forget, forget);
    return promise;
  };

  try {
    const main = await abortable(loadModule(specifier, call.workspace), call.signal);
    const result = await abortable((async () => main(apiFor(task, call, watch)))(), call.signal);
    while (pending.size > 0) await Promise.all(pending);
    return typeof result === 'string' || result === undefined ? result : JSON.stringify(result);
  } catch (error) {
    call.signal.throwIfAborted();
    throw blame(specifier, error);
  } finally {
    over = true;
    await Promise.allSettled(pending);
  }
}

export const uses: Kind<Task> = {
  where: (task) => task.on,
  describe: (task, call) => `call the module ${call.render(task.module)}`,
  run: (task, call) => confined(call.reporter, () => run(task, call)),
};
