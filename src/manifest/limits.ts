/** Far above real use. Past them a manifest is refused before it can cost much time or memory. */
export const LIMITS = {
  /** Of one file. */
  bytes: 1024 * 1024,
  /** Maps and lists within each other. */
  depth: 40,
  /** In one file, with aliases expanded. */
  values: 100_000,
  /** In one file with aliases expanded, and in one setting with expressions filled in. */
  characters: 4 * 1024 * 1024,
  /** In one stage. */
  nodes: 1000,
  /** Of all stages together. A target is one app on one node. */
  targets: 20_000,
  /** Loaded through `extends`. */
  files: 50,
  /** Named tasks that lead to each other through steps and hooks. */
  taskChain: 100,
} as const;
