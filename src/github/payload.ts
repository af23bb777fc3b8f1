import * as z from 'zod';

const schema = z.object({
  tool: z.literal('slipway'),
  /** Unique to the run, so that a deployment whose reply was lost can be found. */
  key: z.string(),
  kind: z.string(),
  stage: z.string(),
  release: z.string(),
  previous: z.string().optional(),
  nodes: z.array(z.string()),
  /** Whether the run left out some of the stage's nodes. */
  packages: z.record(z.string(), z.string()).optional(),
  partial: z.boolean(),
  pr: z.number().optional(),
  merged: z.array(z.object({ number: z.number(), commit: z.string() })).optional(),
  /** `phases` has the milliseconds of those that were over when the deployment was created. */
  timings: z.object({ started: z.string(), phases: z.record(z.string(), z.number()) }),
});

/** What Slipway puts in a deployment. */
export type Payload = z.infer<typeof schema>;

/** `undefined` for a deployment that something else made. GitHub gives a payload as an object or as text. */
export function readPayload(payload: unknown): Payload | undefined {
  try {
    return schema.parse(typeof payload === 'string' ? JSON.parse(payload) : payload);
  } catch {
    return undefined;
  }
}
