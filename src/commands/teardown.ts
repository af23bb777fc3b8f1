import { explain } from '../errors.js';
import type { GitHub } from '../github/connect.js';
import { explainFailure } from '../github/failure.js';
import { postComment, previewComment } from '../github/preview-comment.js';
import { deactivate } from '../github/supersede.js';
import { onAll } from '../release/all.js';
import { dropFolder, emptyFolder, hasFolder } from '../release/preview.js';
import type { Site } from '../release/site.js';
import { liveId } from '../release/survey.js';
import { sh } from '../shell/quote.js';
import type { Context } from './context.js';
import { conduct } from './flow/conduct.js';
import { refTo, Skipped } from './flow/open.js';
import type { Run } from './flow/run.js';
import type { Outcome } from './outcome.js';
import { isWanted, type PreviewOptions, type PreviewPlan, type PreviewStage } from './preview-plan.js';

export interface TeardownOptions extends Omit<PreviewOptions, 'gate'> {
  /** Remove it even though the pull request is open. */
  readonly force?: boolean | undefined;
}

/** Removes a pull request's preview, unless it has been reopened in the meantime. It can be repeated. */
export async function teardown(context: Context, plan: PreviewPlan, options: TeardownOptions): Promise<Outcome> {
  const { stage } = plan;
  const { github, dryRun, force } = options;
  const online = new Set(stage.targets);
  const brief = { command: 'teardown', kind: 'teardown', targets: stage.targets, dryRun } as const;

  const outcome = await conduct(context, stage, brief, async (run) => {
    const sites = await run.section('initialize', async () => {
      const present = await lockFolders(run, plan);
      if (!force && (await isWanted(stage, github))) throw new Skipped(`Pull request ${plan.marker.number} is open.`);
      return present;
    });
    for (const site of run.sites) if (!sites.includes(site)) online.delete(site.target);
    await context.reporter.phase('teardown', () => remove(run, plan, sites, (site) => online.delete(site.target)));
    return 'removed';
  });
  if (github && !dryRun && outcome.result !== 'skipped') await report(context, stage, github, outcome, !online.size);
  return { ...outcome, url: undefined };
}

/** Resolves to the targets that have the preview's folder. Any other folder is refused before it is written to. */
async function lockFolders(run: Run, { marker }: PreviewPlan): Promise<Site[]> {
  const marked = new Set<Site>();
  const claim = async (site: Site) => {
    marked.delete(site);
    if (!(await hasFolder(site, marker))) return;
    marked.add(site);
    // Only a path that has this folder is locked.
    if (!run.dryRun) await site.look(sh`mkdir -p .slipway`);
  };
  run.saveJournal();
  if (run.dryRun) await onAll(run.sites, (site) => claim(site).then(() => site.survey()));
  else await run.fleet.lock({ command: run.brief.command, create: false, claim });
  run.progress.previous = refTo(run.history.settled);
  return run.sites.filter((site) => marked.has(site) && (site.locked || run.dryRun));
}

async function remove(run: Run, plan: PreviewPlan, sites: Site[], onOffline: (site: Site) => void): Promise<void> {
  const { reporter, signal } = run.context;
  if (sites.length === 0) return reporter.info('There is no folder to remove.');
  const warn = (error: unknown) => reporter.warn(explain(error));
  const used = sites.filter(({ state }) => state.records.length > 0);
  // A failed hook keeps the folder, for another try. But without a live release it might never succeed.
  const onFailure = used.every(({ state }) => liveId(state)) ? undefined : warn;
  await run.fire(['teardown.before', 'teardown'], { sites: used, onFailure });
  await run.act(
    sites,
    ({ state }) => `remove ${state.root}`,
    () =>
      onAll(sites, (site) =>
        emptyFolder(site, signal, () => {
          run.progress.of(site).status = 'removed';
          onOffline(site);
        }),
      ),
  );
  const facts = { ...run.scope().facts, state: 'succeeded' as const };
  await run.fire('teardown.after', { sites: used, subject: () => undefined, facts, onFailure: warn });
  if (run.dryRun) return;
  await onAll(sites, async (site) => {
    await dropFolder(site, site.target.path.split('/').length - 1 - plan.commonSegments(site.target));
    reporter.info(`Removed ${site.state.root}.`, site.label);
  });
}

async function report(context: Context, stage: PreviewStage, github: GitHub, outcome: Outcome, offline: boolean) {
  const { reporter } = context;
  const [environment = '', name = ''] = reporter.redactor.redactData([stage.environment, stage.name]);
  if (offline && stage.record && context.recorder) {
    await deactivate(github.client(15_000), environment, name).catch((error) =>
      reporter.warn(explainFailure('The GitHub deployment may still show as active', error, 'deployments: write')),
    );
  }
  const headline = outcome.result === 'removed' ? '🧹 Removed' : '❌ Could not be removed';
  const serving = offline ? undefined : outcome.previous;
  await postComment(github, previewComment(context, stage, { headline, serving, onlyUpdate: true }));
}
