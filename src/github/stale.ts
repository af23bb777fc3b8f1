import type { Context } from '../engine/context.js';
import type { Origin, ReleaseRecord } from '../release/record.js';
import type { GitHub } from './connect.js';
import { explainFailure } from './failure.js';

type Run = NonNullable<Origin['run']>;

const OVERRIDE = 'To deploy it all the same, start a new run or set "force".';

const repositoryUrl = (run: Run) => run.url.split('/actions/runs/')[0];

/** Run ids rise with time, across workflows, and a re-run keeps its id. */
function isLater(other: Run | undefined, run: Run): other is Run {
  return other !== undefined && repositoryUrl(other) === repositoryUrl(run) && Number(other.id) > Number(run.id);
}

async function isBehind(github: GitHub, head: string, base: string): Promise<boolean> {
  try {
    const route = 'GET /repos/{owner}/{repo}/compare/{base}...{head}';
    const { status } = await github.client(4000).request<{ status: string }>(route, { base, head, per_page: 1 });
    return status === 'behind';
  } catch (error) {
    const what = `This re-run goes ahead without knowing whether the live commit ${base.slice(0, 7)} is newer`;
    github.reporter.warn(explainFailure(what, error, 'contents: read'));
    return false;
  }
}

/**
 * Keeps a workflow run from putting older code over newer: a re-run, or a run that a later one overtook.
 * The nodes' records settle most cases. GitHub is asked only for a re-run, about a release from a terminal for example.
 */
export function staleGate({ origin: { run }, checkout: { sha } }: Context, github: GitHub | undefined) {
  return async (live: readonly ReleaseRecord[]): Promise<string | undefined> => {
    if (!run) return undefined;
    const others = live.filter(({ commit }) => commit === undefined || commit !== sha);
    for (const { id, origin } of others) {
      if (isLater(origin?.run, run)) return `Release ${id} is live, from a later run: ${origin.run.url}\n${OVERRIDE}`;
    }
    if (run.attempt === 1 || !github || !sha) return undefined;
    for (const commit of new Set(others.map((record) => record.commit))) {
      if (commit && (await isBehind(github, sha, commit))) {
        return `Commit ${commit.slice(0, 7)} is live, and is newer than this re-run's ${sha.slice(0, 7)}.\n${OVERRIDE}`;
      }
    }
    return undefined;
  };
}
