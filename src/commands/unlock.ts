import { connectNodes } from '../engine/connect.js';
import { type Options, targetsFor } from '../engine/options.js';
import { onAll } from '../release/all.js';
import { BREAK_LOCK, describeHolder, parseHolder, SURVEY_LOCK } from '../release/lock.js';
import type { Call, Command, Report } from './command.js';
import { CHANGE_FLAGS } from './flags.js';

/** Ends the holder's tasks and frees the lock, whoever holds it. The holder's run can change nothing afterwards. */
async function unlock({ context, stage, flags }: Call<Options>): Promise<Report> {
  const nodes = connectNodes(context, stage, targetsFor(stage, flags));
  const unlocked = await onAll(nodes.targets, async (target) => {
    const facts = await target.look(flags.dryRun ? SURVEY_LOCK : BREAK_LOCK);
    const holders = facts.all('holder').map((line) => describeHolder(parseHolder(line)));
    const verb = flags.dryRun ? 'Would free' : 'Freed';
    context.reporter.info(
      holders.length > 0 ? `${verb} the lock of ${holders.join(' and ')}.` : 'Not locked.',
      target.label,
    );
    return { name: target.label, holders };
  }).finally(() => nodes.close());
  return { json: { stage: stage.name, nodes: unlocked } };
}

export const unlockCommand: Command<Options> = {
  name: 'unlock',
  summary: "free a stage's lock, and end its holder's tasks",
  description:
    "End the holder's tasks on the nodes and free the lock. Rarely needed: the lock of a run that died frees itself.",
  stage: 'or-preview',
  flags: CHANGE_FLAGS,
  inAction: 'any',
  confirm: 'unlock it',
  run: unlock,
};
