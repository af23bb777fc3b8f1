import type { Context } from '../engine/context.js';
import type { Origin, ReleaseRecord } from '../release/record.js';
import { standing } from './compare.js';
import type { GitHub } from './connect.js';
import { explainFailure } from './failure.js';

type Run = NonNullable<Origin['run']>;

const OVERRIDE = 'To deploy it all the same, start a new run or set "force".';

const repositoryUrl = (run: Run) => run.url.split('/actions/runs/')[0];

/** Run ids rise with time, across workflows, and a re-run keeps its id. Runs that follow a check go by the check's run. */
function isLater(other: Run | undefined, run: Run): other is Run {
  if (!other || repositoryUrl(other) !== repositoryUrl(run)) return false;
  return other.upstream && run.upstream ? other.upstream > run.upstream : Number(other.id) > Number(run.id);
}

async function isBehind(github: GitHub, head: string, base: string): Promise<boolean> {
  try {
    return (await standing(github.client(4000), base, head)) === 'behind';
  } catch (error) {
    const what = `This run goes ahead without knowing whether the live commit ${base.slice(0, 7)} is newer`;
    github.reporter.warn(explainFailure(what, error, 'contents: read'));
    return false;
  }
}

/**
 * Keeps a workflow run from putting older code over newer: a re-run, or a run that a later one overtook.
 * The nodes' records settle most cases. GitHub is asked only for a run that may be `late`: a re-run, or one that has
 * waited for a check.
 */
export function staleGate(
  { origin: { run }, checkout: { sha, merged } }: Context,
  github: GitHub | undefined,
  late = false,
) {
  return async (live: readonly ReleaseRecord[]): Promise<string | undefined> => {
    if (!run) return undefined;
    // With pull requests merged in, one commit is many versions.
    const others = live.filter(({ commit }) => commit === undefined || commit !== sha || merged);
    for (const { id, origin } of others) {
      if (isLater(origin?.run, run)) return `Release ${id} is live, from a later run: ${origin.run.url}\n${OVERRIDE}`;
    }
    if ((run.attempt === 1 && !late) || !github || !sha) return undefined;
    for (const commit of new Set(others.map((record) => record.commit))) {
      if (commit && (await isBehind(github, sha, commit))) {
        const newer = run.attempt > 1 ? "is newer than this re-run's" : "is newer than this run's";
        return `Commit ${commit.slice(0, 7)} is live, and ${newer} ${sha.slice(0, 7)}.\n${OVERRIDE}`;
      }
    }
    return undefined;
  };
}
