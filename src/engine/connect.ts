import type { Stage, Strings, TargetSettings } from '../manifest/model.js';
import { Nodes, type Surroundings } from '../release/nodes.js';
import { LocalTransport } from '../shell/local.js';
import type { Context } from './context.js';

/** A node's own key reaches the manifest through a variable. No task gets that variable without asking for it. */
export function withoutKeys(variables: Strings, { targets }: Stage): Strings {
  const keys = new Set(targets.flatMap(({ node: { ssh } }) => [ssh.key?.trim(), ssh.passphrase?.trim()]));
  return Object.fromEntries(Object.entries(variables).filter(([, value]) => !value || !keys.has(value.trim())));
}

export function thisMachine({ workspace, environment }: Context, stage: Stage): LocalTransport {
  return new LocalTransport(workspace, withoutKeys(environment, stage));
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
