import type { Target } from '../../release/target.js';

/** The targets of one node. */
type Node = readonly Target[];

/** Milliseconds for which nodes that have finished a step wait for the rest, before they go on without them. */
const PATIENCE = 1500;

interface Meeting {
  readonly arrived: Set<Node>;
  readonly done: Promise<void>;
  begin(): void;
}

/**
 * Keeps the nodes of a batch in step while they are put back. None waits for one that hangs: a node that is late for a
 * step is left behind, and takes the remaining steps by itself.
 */
export class Convoy {
  #members: readonly Node[];
  #meeting: Meeting | undefined;

  constructor(private readonly nodes: readonly Node[]) {
    this.#members = nodes;
  }

  isLate(target: Target): boolean {
    return this.nodes.some((node) => node.includes(target) && !this.#members.includes(node));
  }

  /** Waits for the other nodes, and then each takes the step for itself. */
  async each(node: Node, step: (targets: Node) => Promise<void>): Promise<void> {
    await this.together(node, async () => {});
    await step(node);
  }

  /** Waits for the other nodes, and then the step is taken once for all that have come. */
  together(node: Node, step: (targets: Node) => Promise<void>): Promise<void> {
    if (!this.#members.includes(node)) return step(node);
    this.#meeting ??= this.#convene(step);
    const { arrived, begin, done } = this.#meeting;
    if (arrived.add(node).size === this.#members.length) begin();
    return done;
  }

  #convene(step: (targets: Node) => Promise<void>): Meeting {
    const arrived = new Set<Node>();
    let begin = () => {};
    const done = new Promise<void>((resolve) => {
      const timer = setTimeout(() => begin(), PATIENCE);
      begin = () => {
        clearTimeout(timer);
        this.#meeting = undefined;
        this.#members = this.#members.filter((node) => arrived.has(node));
        resolve(step(this.#members.flat()));
      };
    });
    return { arrived, done, begin };
  }
}
