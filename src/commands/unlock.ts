import { connectNodes } from '../engine/connect.js';
import type { Context } from '../engine/context.js';
import { type Options, targetsFor } from '../engine/options.js';
import type { Stage } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import { BREAK_LOCK, describeHolder, parseHolder, SURVEY_LOCK } from '../release/lock.js';

export interface Unlocked {
  readonly name: string;
  /** Who held the lock. Empty if it was free. */
  readonly holders: readonly string[];
}

/** Ends the holder's tasks and frees the lock, whoever holds it. That run can change nothing afterwards. */
export function unlock(context: Context, stage: Stage, options: Options = {}): Promise<Unlocked[]> {
  const nodes = connectNodes(context, stage, targetsFor(stage, options));
  return onAll(nodes.targets, async (target) => {
    const facts = await target.look(options.dryRun ? SURVEY_LOCK : BREAK_LOCK);
    const holders = facts.all('holder').map((line) => describeHolder(parseHolder(line)));
    const verb = options.dryRun ? 'Would free' : 'Freed';
    context.reporter.info(
      holders.length > 0 ? `${verb} the lock of ${holders.join(' and ')}.` : 'Not locked.',
      target.label,
    );
    return { name: target.label, holders };
  }).finally(() => nodes.close());
}
