import type { Node } from '../manifest/model.js';
import type { TaskOptions } from '../manifest/task.js';

type Pacing = Pick<TaskOptions, 'concurrency' | 'padding'>;

/** A node counts under the first role of `concurrency` that it has. Those with none go all at once. */
function batchesByRole(nodes: readonly Node[], concurrency: Pacing['concurrency']): Map<string, Node[][]> {
  const sizes: Record<string, number | undefined> = typeof concurrency === 'object' ? concurrency : { '': concurrency };
  const byRole = new Map<string, Node[][]>();
  for (const node of nodes) {
    const role = Object.keys(sizes).find((name) => node.roles.includes(name)) ?? '';
    const batches = byRole.get(role) ?? [];
    const last = batches.at(-1);
    if (last && last.length < (sizes[role] ?? nodes.length)) last.push(node);
    else batches.push([node]);
    byRole.set(role, batches);
  }
  return byRole;
}

/**
 * Splits nodes into groups that run one after another. Every role advances by its own count, and its padding is the
 * number of waves that it sits out between two of its batches. A plain number pads all but the roles with the most
 * batches, as padding every role alike would change nothing.
 */
export function waves(nodes: readonly Node[], { concurrency, padding = 0 }: Pacing): Node[][] {
  const byRole = batchesByRole(nodes, concurrency);
  const most = Math.max(...[...byRole.values()].map((batches) => batches.length));
  const result: Node[][] = [];
  for (const [role, batches] of byRole) {
    const gap = typeof padding === 'object' ? (padding[role] ?? 0) : batches.length < most ? padding : 0;
    for (const [index, batch] of batches.entries()) {
      const wave = index * (gap + 1);
      result[wave] = [...(result[wave] ?? []), ...batch];
    }
  }
  // `filter` steps over the holes, where every role is sitting out.
  return result.filter(Boolean);
}
