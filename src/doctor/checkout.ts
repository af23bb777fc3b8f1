import { SlipwayError } from '../errors.js';
import type { Checkout } from '../git/checkout.js';
import type { Stage, Strings } from '../manifest/model.js';
import type { Reporter } from '../report/reporter.js';
import { checkComposerLock, checkComposerPackages } from './composer.js';
import { type Finding, problem } from './finding.js';
import { readOnlyGit } from './git.js';
import { checkBundlerLock, checkJavaScriptLocks } from './lock-files.js';
import { installsOf } from './package-manager.js';
import { Project, Unreadable } from './project.js';
import { checkRepository } from './repository.js';

interface Surroundings {
  readonly workspace: string;
  readonly environment: Strings;
  readonly signal: AbortSignal;
  readonly checkout?: Checkout;
}

/** Checks the repository, and the package files in the workspace, each source and wherever a hook installs. Writes nothing. */
export async function checkCheckout(
  { workspace, environment, signal, checkout }: Surroundings,
  stage: Stage,
): Promise<Finding[]> {
  const git = readOnlyGit(environment, signal);
  const findings = checkout?.temporary
    ? []
    : await checkRepository(workspace, git, environment, stage.requireCleanCheckout);
  const unreadable = new Set<string>();
  const installs = installsOf(stage, workspace);
  const checkJavaScript = (project: Project) => checkJavaScriptLocks(project, installs);
  const folders = [workspace, ...stage.apps.map((app) => app.source), ...installs.map(({ project }) => project.folder)];
  for (const folder of new Set(folders)) {
    for (const check of [checkComposerLock, checkComposerPackages, checkJavaScript, checkBundlerLock]) {
      try {
        findings.push(...(await check(new Project(folder, workspace), git)));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        if (!unreadable.has(error.message)) findings.push(problem('lock-file', error.message, error.remedy ?? ''));
        unreadable.add(error.message);
      }
    }
  }
  return findings;
}

/** For a stage with `require-clean-checkout`: throws unless the checks pass. Call it before anything is built. */
export async function requireCleanCheckout(
  context: Surroundings & { readonly reporter: Reporter },
  stage: Stage,
): Promise<void> {
  const faults: string[] = [];
  for (const finding of await checkCheckout(context, stage)) {
    if (finding.status === 'ok') continue;
    // A folder that is not a git checkout does not count as a clean one.
    if (finding.status === 'problem' || finding.check === 'repository')
      faults.push(`${finding.message} ${finding.remedy}`);
    else context.reporter.warn(`${finding.message} ${finding.remedy}`);
  }
  if (faults.length > 0) {
    throw new SlipwayError(
      `The stage ${stage.name} is deployed from a clean checkout only.`,
      faults.map((fault) => `- ${fault}`).join('\n'),
    );
  }
}
