import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve as resolvePackage } from 'import-meta-resolve';
import { InputError, messageOf, SlipwayError } from '../../../errors.js';
import type { TaskModule } from '../module-api.js';

/** Packages are looked for from the user's folder: the Action's own is somewhere else, and has none. */
export function locate(specifier: string, workspace: string): string {
  const file = resolve(workspace, specifier);
  if (/^\.\.?[/\\]/.test(specifier) || isAbsolute(specifier)) {
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(file).href;
    throw new InputError(
      `The module ${specifier} is not a file.`,
      'Give its path with the extension, relative to the folder Slipway runs in.',
    );
  }
  try {
    return resolvePackage(specifier, pathToFileURL(join(workspace, '/')).href);
  } catch (error) {
    const remedy = existsSync(file) ? `For the file, write ./${specifier}.` : 'Install it before Slipway runs.';
    throw new InputError(`Cannot find the package ${specifier}: ${messageOf(error)}`, remedy);
  }
}

export async function loadModule(specifier: string, workspace: string): Promise<TaskModule> {
  const url = locate(specifier, workspace);
  const loaded = await import(/* webpackIgnore: true */ url).catch((error) => {
    throw new SlipwayError(`Cannot load the module ${specifier}: ${messageOf(error)}`);
  });
  // CommonJS that was compiled from an ES module has its default one level down.
  const main = [loaded.default, loaded.default?.default].find((value) => typeof value === 'function');
  if (main) return main;
  throw new SlipwayError(
    `The module ${specifier} exports no function.`,
    'Write `export default async function (slipway) { … }`, or assign one to `module.exports`.',
  );
}
