import type { Stage, TargetSettings } from '../manifest/model.js';
import { Nodes, type Surroundings } from '../release/nodes.js';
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
  token?: string,
): Nodes {
  const connect: Surroundings['connect'] = async (node, signal) =>
    node.local ? thisMachine(context, stage) : context.overSsh(node, signal);
  return new Nodes({ ...context, connect }, stage, targets, token);
}
