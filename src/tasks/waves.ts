import type { Node } from '../manifest/model.js';
import type { TaskOptions } from '../manifest/task.js';

/**
 * Splits nodes into groups that run one after another. With a concurrency for each role, every role advances by its
 * own count, and its padding is the number of waves it sits out between two of its batches. A node counts under the
 * first of those roles that it has. Nodes that have none of them are all in the first wave.
 */
export function waves(
  nodes: readonly Node[],
  { concurrency, padding }: Pick<TaskOptions, 'concurrency' | 'padding'>,
): Node[][] {
  const result: Node[][] = [];
  const placed = new Map<string | undefined, number>();
  for (const node of nodes) {
    const role = Object.keys(typeof concurrency === 'object' ? concurrency : {}).find((name) =>
      node.roles.includes(name),
    );
    const forRole = (setting: TaskOptions['padding']) => (typeof setting === 'object' ? setting[role ?? ''] : setting);
    const position = placed.get(role) ?? 0;
    placed.set(role, position + 1);
    const wave = Math.floor(position / (forRole(concurrency) ?? nodes.length)) * (1 + (forRole(padding) ?? 0));
    result[wave] = [...(result[wave] ?? []), node];
  }
  // `filter` steps over the holes, where every role is sitting out.
  return result.filter(Boolean);
}
