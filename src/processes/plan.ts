import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import * as z from 'zod';
import type { Ready } from '../manifest/schema/processes.js';
import { parseLine, RELEASE_ID } from '../release/record.js';
import type { NodeState } from '../release/survey.js';

const planSchema = z.object({
  release: z.string().regex(RELEASE_ID),
  processes: z.array(
    z.object({
      name: z.string(),
      listen: z.union([z.literal('socket'), z.number()]).optional(),
      /** Milliseconds. */
      drain: z.number(),
      /** `false` for a worker that must not run beside its old instance. */
      overlap: z.boolean().optional(),
      /** Still a template, so that a secret in a header is not stored. */
      ready: z.custom<Ready | false>().optional(),
    }),
  ),
  cron: z.array(
    z.object({
      at: z.string(),
      /** Its script, in the release's run folder. */
      file: z.string(),
      /** The start of its command, for whoever reads the crontab. */
      title: z.string(),
      /** Set if it runs on the first node with one of these roles, or with any if there are none. */
      once: z.array(z.string()).optional(),
    }),
  ),
});

/** What a release runs on one node. It is stored with the release, so a rollback needs no old manifest. */
export type Plan = z.infer<typeof planSchema>;

export type PlannedProcess = Plan['processes'][number];

export function runFolder(release: string): string {
  return `.slipway/run/${release}`;
}

export function plansIn({ facts }: NodeState): Plan[] {
  return facts.all('plan').flatMap((line) => parseLine(planSchema, line) ?? []);
}

export const shortHash = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 6);

/** A process's name in its manager: unique among all that the user runs, and plain enough for every manager. */
export function unitName(root: string, release: string, process: string): string {
  const site = posix.basename(root).replace(/\W+/g, '-').slice(0, 30);
  return `slipway-${site}-${shortHash(root)}-${process}-${release}`;
}
