import { announce } from '../engine/announce.js';
import { conduct } from '../engine/conduct.js';
import type { Context } from '../engine/context.js';
import { goLive } from '../engine/finish.js';
import { furnish } from '../engine/furnish.js';
import { open } from '../engine/open.js';
import { checkBranch, checkRelease, type DeployOptions, targetsFor } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { checkHookNeeds, eventsOfRun } from '../engine/preflight.js';
import type { Run } from '../engine/run.js';
import { afterShards, EARLY_EVENTS, LATE_PHASES, type LatePhase } from '../engine/shards.js';
import { SlipwayError } from '../errors.js';
import type { Stage } from '../manifest/model.js';
import { planAdvance } from '../release/move.js';
import type { ReleaseRecord } from '../release/record.js';
import { recordOf } from '../release/survey.js';
import type { Target } from '../release/target.js';

/** Makes `next` live: the release that was prepared, or the one that was rolled back from. */
export async function activate(context: Context, stage: Stage, options: DeployOptions = {}): Promise<Outcome> {
  checkRelease(options, 'activate');
  const targets = targetsFor(stage, options);
  await checkHookNeeds(context, stage, targets, eventsOfRun(undefined, ['switch', 'verify']));

  return conduct(
    context,
    stage,
    { command: 'activate', kind: 'deploy', targets, dryRun: options.dryRun },
    async (run) => {
      const phases = await run.section('initialize', async () => {
        await open(run, false, options);
        const left = phasesLeft(run.targets.map(nextOn).find((record) => record !== undefined));
        await checkHookNeeds(context, stage, targets, eventsOfRun(undefined, left));
        const release = plan(run, options.release);
        await announce(run, release);
        if (release.resume) await run.fire(EARLY_EVENTS, { choose: afterShards });
        return left;
      });
      await furnish(run, phases);
      return goLive(run);
    },
  );
}

function nextOn({ state }: Target): ReleaseRecord | undefined {
  const record = recordOf(state, state.links.next?.release);
  return record?.state === 'preparing' || record?.state === 'failed' ? undefined : record;
}

/** The phases ahead of the switch that a shard has left undone. */
function phasesLeft(record: ReleaseRecord | undefined): readonly LatePhase[] {
  const resume = record?.resume ?? 'switch';
  return resume === 'switch' ? [] : LATE_PHASES.slice(LATE_PHASES.indexOf(resume));
}

function plan(run: Run, wanted: string | undefined): ReleaseRecord {
  const { targets, history } = run;
  const records = targets.map(nextOn);
  const first = records.find((record) => record !== undefined);
  if (!first) throw new SlipwayError('No release is prepared, and none was rolled back from.', 'Run prepare first.');

  // Apps may come from different repositories, but one app is the same commit everywhere.
  const commitOf = ({ settings }: Target) =>
    records[targets.findIndex((other) => other.settings.app === settings.app)]?.commit;
  const id = wanted ?? first.id;
  // All are checked before any move is planned, as a failure after that marks the release as failed.
  const checked = targets.map((target, index) => {
    const record = records[index];
    if (record?.id !== id || record.commit !== commitOf(target)) throw differing(targets, id);
    if (record.state === 'prepared') checkBranch(run.stage, record.branch);
    return { target, record };
  });
  for (const { target, record } of checked) {
    const fresh = record.state === 'prepared';
    // Shards count by their own nodes alone, so the release gets its place in the stage's order only now.
    const release = { ...record, resume: undefined, sequence: fresh ? history.nextSequence : record.sequence };
    const ifFailed = fresh ? { ...release, state: 'failed' as const } : record;
    const move = planAdvance(target, history, { release, ifFailed, mend: true });
    Object.assign(run.progress.of(target), { move, reached: 'filled' });
  }
  return first;
}

function differing(targets: readonly Target[], id: string): SlipwayError {
  const views = targets.map((target) => {
    const record = nextOn(target);
    return `${target.label} has ${record ? `${record.id}${record.commit ? ` (commit ${record.commit.slice(0, 7)})` : ''}` : 'none'}`;
  });
  return new SlipwayError(
    `Not every node has release ${id} prepared, from one commit: ${views.join(', ')}.`,
    'Run prepare again, for all nodes or for the shards that are behind.',
  );
}
