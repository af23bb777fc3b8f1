import * as z from 'zod';

/** The version of what is stored under `.slipway/`. Raise it only together with a migration. */
export const FORMAT = 1;

/** What may name a folder under `releases/`: one path segment, and not a name that other tools use for links there. */
export const RELEASE_ID = /^(?!(?:current|previous|next)$)[A-Za-z0-9][\w.-]{0,99}$/;

export const originSchema = z.object({
  actor: z.string(),
  /** Set in a GitHub workflow. */
  run: z
    .object({ url: z.string(), id: z.string(), number: z.number(), attempt: z.number(), workflow: z.string() })
    // The id of the run whose success started this one.
    .extend({ upstream: z.number().optional() })
    .optional(),
});

// Loose, so that a key added by a later version survives being rewritten by this one.
const recordSchema = z.looseObject({
  id: z.string().regex(RELEASE_ID),
  /** Orders releases. It is counted up from the records on the nodes, so no clock has a say. */
  sequence: z.number().int(),
  /** `switching`: made live, but not yet verified on every node. */
  state: z.enum(['preparing', 'prepared', 'switching', 'good', 'rolled-back', 'failed']),
  commit: z.string().optional(),
  /** In how many files the checkout that it was made from differed from `commit`. */
  uncommitted: z.number().optional(),
  branch: z.string().optional(),
  tag: z.string().optional(),
  /** The pull requests that were merged into `commit`, on a stage with `merge`. */
  merged: z.array(z.object({ number: z.number(), commit: z.string() })).optional(),
  /** The Composer packages that follow the branch, with their commits. */
  packages: z.record(z.string(), z.string()).optional(),
  created: z.string(),
  origin: originSchema.optional(),
  /** A digest of what was sent. Releases of one commit and one source are one version. */
  source: z.string().optional(),
  /** The run that made it live, and its stage. `partial`: that run left some of the stage out. */
  run: z.string().optional(),
  stage: z.string().optional(),
  partial: z.boolean().optional(),
  /** The paths in it that were linked to `shared/`. */
  shared: z.array(z.string()).optional(),
  /** Set by a sharded `prepare`: the first phase that it left for `activate`. */
  resume: z.enum(['update', 'migrate', 'finalize', 'test', 'switch']).optional(),
  /** Made by another tool, and live when Slipway took the folder over. */
  adopted: z.boolean().optional(),
});

/** Who started a run. */
export type Origin = z.infer<typeof originSchema>;

/** What a node remembers of one release. */
export type ReleaseRecord = z.infer<typeof recordSchema>;

/** Reads one line of JSON from a node, or nothing if it is damaged. */
export function parseLine<T>(schema: z.ZodType<T>, line: string): T | undefined {
  try {
    return schema.parse(JSON.parse(line), { jitless: true });
  } catch {
    return undefined;
  }
}

export function parseRecord(line: string): ReleaseRecord | undefined {
  return parseLine(recordSchema, line);
}

export function timeStamp(time: Date): string {
  return time.toISOString().replace(/\D/g, '').slice(0, 14);
}

/**
 * A UTC time stamp and the short commit. It follows those in use up to a minute ahead, as quick deploys run ahead of
 * the clock, and would otherwise take the id of a release that was just pruned.
 */
export function newReleaseId(now: Date, commit: string | undefined, inUse: readonly string[]): string {
  const later = (seconds: number) => new Date(now.getTime() + seconds * 1000);
  const stamps = Array.from({ length: 60 }, (_, seconds) => timeStamp(later(seconds)));
  const taken = stamps.findLastIndex((stamp) => inUse.some((name) => name.startsWith(stamp)));
  if (taken >= 0) return newReleaseId(later(taken + 1), commit, inUse);
  const stamp = timeStamp(now);
  return commit ? `${stamp}-${commit.slice(0, 7)}` : stamp;
}
