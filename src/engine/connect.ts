import { abortable } from '../abortable.js';
import type { Stage, TargetSettings } from '../manifest/model.js';
import { onAll } from '../release/all.js';
import { Nodes, type Surroundings } from '../release/nodes.js';
import type { Target } from '../release/target.js';
import { LocalTransport } from '../shell/local.js';
import type { Context } from './context.js';
import { variablesFor } from './logins.js';

export function thisMachine(context: Context, stage: Stage): LocalTransport {
  return new LocalTransport(context.workspace, variablesFor(context, stage, 'environment'));
}

/** Starts to connect to the targets' nodes. `token` takes up the locks of a run that died. */
export function connectNodes(
  context: Context,
  stage: Stage,
  targets: readonly TargetSettings[],
  { token, dryRun }: { token?: string | undefined; dryRun?: boolean | undefined } = {},
): Nodes {
  const connect: Surroundings['connect'] = async (node, signal) =>
    node.local ? thisMachine(context, stage) : context.overSsh(node, signal);
  return new Nodes({ ...context, connect, dryRun }, stage, targets, token);
}

/** Milliseconds. A node may have been left out of a run because it is down. */
const OTHERS_TIME = 5000;

/** Reads the stage's targets that are not among these, and asks each. Resolves to them, or to nothing if one fails. */
export function askOthers(
  context: Context,
  stage: Stage,
  own: readonly TargetSettings[],
  ask?: (target: Target) => Promise<void>,
): Promise<readonly Target[] | undefined> {
  const nodes = connectNodes(
    context,
    stage,
    stage.targets.filter((settings) => !own.includes(settings)),
  );
  const reading = onAll(nodes.targets, async (target) => {
    await target.survey();
    await ask?.(target);
    return target;
  });
  return abortable(reading, AbortSignal.timeout(OTHERS_TIME))
    .catch(() => undefined)
    .finally(() => nodes.close());
}
