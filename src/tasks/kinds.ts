import type { Task, TaskOf } from '../manifest/task.js';
import type { Kind } from './kind.js';
import { http } from './kinds/http/index.js';
import { notify } from './kinds/notify/index.js';
import { dependencies } from './kinds/project/dependencies.js';
import { make } from './kinds/project/make.js';
import { tests } from './kinds/project/tests.js';
import { local, run } from './kinds/script.js';
import { service } from './kinds/service/index.js';
import { steps } from './kinds/steps.js';
import { upload } from './kinds/upload/index.js';
import { uses } from './kinds/uses/index.js';

const KINDS: { readonly [Name in Task['kind']]: Kind<TaskOf<Name>> } = {
  run,
  local,
  steps,
  http,
  service,
  upload,
  notify,
  uses,
  dependencies,
  make,
  tests,
};

export function kindOf(task: Task): Kind<Task> {
  return KINDS[task.kind];
}
