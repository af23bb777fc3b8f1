import { isAbsolute, posix, resolve } from 'node:path';
import { SlipwayError } from '../errors.js';
import type { App, Stage } from '../manifest/model.js';
import type { TaskOf } from '../manifest/task.js';
import {
  declaration,
  LOCK_FILES,
  PACKAGE_MANAGERS,
  type PackageManager,
  pickPackageManager,
} from '../tasks/kinds/project/package-manager.js';
import { excludeRules } from '../transfer/excludes.js';
import { Project } from './project.js';
import { hookedTasks } from './target-tasks.js';

export const declaredManager = (project: Project): PackageManager | undefined =>
  PACKAGE_MANAGERS.find((manager) => new RegExp(declaration(manager)).test(project.text('package.json') ?? ''));

/** What `dependencies: javascript` would pick in a folder, or why it would refuse. */
export function managerOf(project: Project, isSent = (_file: string) => true): PackageManager | SlipwayError {
  const has = (file: string) => isSent(file) && project.text(file) !== undefined;
  try {
    return pickPackageManager((manager, sign) =>
      sign === 'declared' ? manager === declaredManager(project) : LOCK_FILES[manager].some(has),
    );
  } catch (error) {
    if (error instanceof SlipwayError) return error;
    throw error;
  }
}

export interface Install {
  /** The folder that holds, for now, the files that the task will find. */
  readonly project: Project;
  readonly managers: readonly (PackageManager | SlipwayError)[];
}

/** The JavaScript package managers that a task would run. */
export function installOf(task: TaskOf<'dependencies'>, app: App, workspace: string): Install {
  const cwd = task.cwd?.replace(/^\$\{\{\s*app\.source\s*\}\}/, () => app.source) ?? '.';
  const project = new Project(resolve(task.on === 'node' ? app.source : workspace, cwd), workspace);
  const rules = task.on === 'node' && !isAbsolute(cwd) ? excludeRules(app) : undefined;
  const managers = task.tools.flatMap((tool) => {
    if (tool === 'composer' || tool === 'bundler') return [];
    if (tool === 'auto' && project.text('package.json') === undefined) return [];
    if (tool !== 'auto' && tool !== 'javascript') return tool;
    return managerOf(project, (file) => !rules?.ignores(posix.join(cwd, file)));
  });
  return { project, managers };
}

export function installsOf(stage: Stage, workspace: string): Install[] {
  return stage.targets.flatMap((target) =>
    hookedTasks(stage, target).flatMap((task) =>
      task.kind === 'dependencies' ? installOf(task, target.app, workspace) : [],
    ),
  );
}
