import { relative } from 'node:path';
import { messageOf } from '../errors.js';
import { type Edit, editsIn, isIgnored } from '../git/status.js';
import type { App, Stage, TargetSettings } from '../manifest/model.js';
import { isAtOrInside } from '../manifest/resolve/deploy-path.js';
import { some } from '../report/plain.js';
import { excludeRules } from '../transfer/excludes.js';
import { sendsFiles } from '../transfer/method.js';
import type { Context } from './context.js';
import { mayBuild } from './shards.js';

/** The manifest and the workflows say how to deploy, and are no part of the application. */
const SETTINGS = /^(\.github\/|slipway\.ya?ml$)/;

/** The path from a folder to a file, or nothing if the file is not in it. */
function within(folder: string, file: string): string | undefined {
  const path = relative(folder, file).replaceAll('\\', '/');
  return isAtOrInside(path, '..') ? undefined : path;
}

/** Read it before any hook runs, so that what a build writes is not taken for an edit. It never fails. */
export async function readEdits({ checkout, workspace, environment, reporter }: Context): Promise<Edit[]> {
  if (!checkout.fromGit || checkout.temporary) return [];
  return editsIn(workspace, environment).catch((error) => {
    reporter.warn(`It is not known whether all files are committed. ${messageOf(error)}`);
    return [];
  });
}

/** The edits that reach an app's release: as files that are sent, or through a build. Paths start at the workspace. */
async function editsOf(context: Context, stage: Stage, app: App, edits: readonly Edit[]): Promise<string[]> {
  const { workspace, environment } = context;
  const isBuilt = mayBuild(stage) || (await isIgnored(app.source, environment));
  const excluded = excludeRules(app);
  const deployPaths = stage.targets.flatMap(({ node, path }) => (node.local ? path : []));
  const reaches = ({ path, untracked }: Edit) => {
    const [inSource, inWorkspace] = [within(app.source, path), within(workspace, path)];
    if (SETTINGS.test(inWorkspace ?? '') || deployPaths.some((folder) => within(folder, path))) return false;
    // Of a submodule, git names only the folder, which may hold the source.
    if (within(path, app.source) !== undefined) return true;
    if (inSource) return !excluded.ignores(inSource) || (isBuilt && !untracked);
    return isBuilt && inWorkspace !== undefined;
  };
  return edits.filter(reaches).map(({ path }) => relative(workspace, path));
}

/** Warns of the files in which the new release differs from its commit. Resolves to their number, for each app that has any. */
export async function nameUncommitted(
  context: Context,
  stage: Stage,
  targets: readonly TargetSettings[],
  edits: readonly Edit[],
): Promise<Map<App, number>> {
  if (edits.length === 0) return new Map();
  const apps = new Set(targets.flatMap((settings) => (sendsFiles(settings) ? settings.app : [])));
  const found = await Promise.all(
    [...apps].map(async (app) => ({ app, paths: await editsOf(context, stage, app, edits) })),
  );
  const all = [...new Set(found.flatMap(({ paths }) => paths))];
  if (all.length > 0) {
    context.reporter.warn(
      `The release has changes that commit ${context.checkout.sha?.slice(0, 7)} lacks: ${some(all, 20)}. Commit them, or list them in .gitignore or exclude. To refuse such a deploy, set require-clean-checkout.`,
    );
  }
  return new Map(found.flatMap(({ app, paths }) => (paths.length > 0 ? [[app, paths.length]] : [])));
}
