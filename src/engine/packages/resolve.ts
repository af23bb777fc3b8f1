import { copyFileSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { SlipwayError } from '../../errors.js';
import { type Script, sh } from '../../shell/quote.js';
import type { ScriptResult } from '../../tasks/kind.js';
import { composer } from '../../tasks/kinds/project/composer.js';
import { type Locked, readJson, requirement, versionOf } from './lock-file.js';

/** Runs a script on this machine, in the app's folder, and keeps its output. */
export type Local = (script: Script) => Promise<ScriptResult>;

const NOT_FOUND = 127;
const NO_SUCH_BRANCH = 2;

const links = z.record(z.string(), z.string()).or(z.tuple([])).optional();
const projectSchema = z.looseObject({
  require: links,
  'require-dev': links,
  config: z.looseObject({ platform: z.looseObject({}).optional() }).optional(),
});

async function runComposer(local: Local, args: string[], failure: string, file = 'composer.json'): Promise<string> {
  const { status, stdout } = await local(
    sh`export COMPOSER=${file} COMPOSER_NO_AUDIT=1
    ${composer(undefined, [...args, '--no-interaction', '--no-scripts', '--no-plugins'])}`,
  );
  if (status === 0) return stdout;
  if (status === NOT_FOUND)
    throw new SlipwayError(
      '"packages" needs Composer 2 and PHP where Slipway runs.',
      'Install them, or remove "packages".',
    );
  throw new SlipwayError(
    failure,
    "Composer's reason is above. For a private repository, give it COMPOSER_AUTH here too.",
  );
}

/** git answers soonest. Composer is asked where git cannot tell, as it has credentials of its own. */
export async function hasBranch(local: Local, { name, repository }: Locked, branch: string): Promise<boolean> {
  if (repository !== undefined) {
    const ref = `refs/heads/${branch}`;
    const { status } = await local(
      sh`GIT_TERMINAL_PROMPT=0 git ls-remote --exit-code -- ${repository} ${ref} 2>/dev/null`,
    );
    if (status === 0 || status === NO_SUCH_BRANCH) return status === 0;
  }
  const failure = `Could not find out whether ${name} has a branch ${branch}.`;
  const shown = await runComposer(local, ['show', '--available', '--format=json', name], failure);
  return shown.includes(JSON.stringify(versionOf(branch)));
}

/** Writes into `folder` the composer.json and composer.lock of `source`, with these packages on the branch. */
export async function lockToBranch(
  local: Local,
  { source, folder }: { source: string; folder: string },
  packages: readonly Locked[],
  branch: string,
): Promise<void> {
  const project = readJson(join(source, 'composer.json'), projectSchema);
  for (const locked of packages) {
    const list = locked.dev ? 'require-dev' : 'require';
    project[list] = { ...project[list], [locked.name]: requirement(locked, branch) };
  }
  const file = join(folder, 'composer.json');
  writeFileSync(file, `${JSON.stringify(project, null, 4)}\n`);
  copyFileSync(join(source, 'composer.lock'), join(folder, 'composer.lock'));
  // Composer looks for it beside the file that it reads.
  if (existsSync(join(source, 'auth.json'))) symlinkSync(join(source, 'auth.json'), join(folder, 'auth.json'));

  // This machine's PHP need not be the nodes'. They check the result as they install it.
  const platform = project.config?.platform?.php ? '--ignore-platform-req=ext-*' : '--ignore-platform-reqs';
  const names = packages.map(({ name }) => name);
  const failure = `${names.join(', ')} cannot follow ${branch} while the other packages stay as they are locked.`;
  await runComposer(local, ['update', '--no-install', platform, ...names], failure, file);
}
