import { readChangelog } from '../engine/announce.js';
import type { Context } from '../engine/context.js';
import { execute } from '../engine/execute.js';
import { open, refTo, Skipped } from '../engine/open.js';
import { type Options, targetsFor } from '../engine/options.js';
import type { Outcome } from '../engine/outcome.js';
import { withoutTasks } from '../engine/skip.js';
import { SlipwayError } from '../errors.js';
import type { Stage, Strings } from '../manifest/model.js';
import { labels } from '../release/all.js';
import { liveId } from '../release/survey.js';
import { bindArguments } from '../tasks/arguments.js';
import { runNamed, stepsOf } from '../tasks/hooks.js';
import { asksFor, localOnly } from '../tasks/local-only.js';
import { select } from '../tasks/select.js';

export interface RunOptions extends Options {
  readonly task: string;
  readonly args?: Strings | undefined;
}

const notConnected = () => Promise.reject(new SlipwayError('A local task does not connect.'));

/**
 * Runs one task in the live release. It takes the lock, so the release cannot change under it.
 * A task that is all `local` needs neither, unless it asks for what only the nodes know.
 */
export async function runTask(context: Context, whole: Stage, options: RunOptions): Promise<Outcome> {
  const stage = withoutTasks(whole, options.skip);
  const { task: name, args = {}, dryRun } = options;
  const steps = stepsOf({ stage }, name);
  for (const { task } of steps) bindArguments(task, args);
  const targets = targetsFor(stage, options).filter(({ app }) => steps.some(({ apps }) => apps.includes(app)));

  const local = localOnly(
    stage,
    steps.map(({ task }) => task),
  );
  const needsRelease = !local || local.some((task) => asksFor(stage, task, 'release'));
  const connects = needsRelease || local.some((task) => asksFor(stage, task, 'state'));
  const around = connects ? context : { ...context, overSsh: notConnected };

  return execute(around, stage, { name: `run ${name}`, kind: 'run', targets, dryRun }, async (run) => {
    if (connects) await open(run, false);
    const empty = run.targets.filter(({ found }) => liveId(found) === undefined);
    if (needsRelease && empty.length > 0) {
      throw new SlipwayError(
        `Slipway has no live release on ${labels(empty)}.`,
        'Deploy first, or pick nodes with --nodes.',
      );
    }
    run.progress.release = refTo(run.history.stageRelease);
    await readChangelog(run);
    const scope = run.scope();
    const results = steps.map(({ task }) => select({ ...scope, args: bindArguments(task, args) }, task, false));
    if (results.flat().length === 0) throw new Skipped(`The roles or the condition of "${name}" fit no node.`);
    await runNamed(scope, name, args);
    return 'done';
  });
}
