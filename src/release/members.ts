import { createHash } from 'node:crypto';
import * as z from 'zod';
import type { TargetSettings } from '../manifest/model.js';
import { addressOf } from '../manifest/resolve/address.js';
import { type Script, sh } from '../shell/quote.js';
import { parseLine } from './record.js';
import type { NodeState } from './survey.js';
import type { Target } from './target.js';

const memberSchema = z.object({
  /** A digest of its address and path, as a host may be a secret. */
  id: z.string(),
  name: z.string(),
  /** Whether it has processes or cron entries. */
  runs: z.boolean(),
  /** The groups of `once` cron entries that it holds. */
  once: z.array(z.string()),
});
const listSchema = z.object({ stage: z.string(), self: z.string(), members: z.array(memberSchema) });

/** One target of a stage, as the others remember it. */
export type Member = z.infer<typeof memberSchema>;
type List = z.infer<typeof listSchema>;

const digest = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 12);

export const memberId = ({ node, path }: TargetSettings) => digest(`${addressOf(node)} ${path}`);

/** What a target remembers of a stage's members. `self` is its own id at that time. */
export function membersOn({ facts }: NodeState, stage: string): List | undefined {
  return facts
    .all('members')
    .map((line) => parseLine(listSchema, line))
    .find((list) => list?.stage === stage);
}

/** Nothing where the list is as it was, or where a lone node has no other to remember. */
export function writeMembers({ found, settings, lock }: Target, stage: string, members: Member[]): Script | undefined {
  const before = membersOn(found, stage);
  const text = JSON.stringify({ stage, self: memberId(settings), members });
  if (before ? JSON.stringify(before) === text : members.length === 1) return undefined;
  const draft = `${lock.forward}/members`;
  return sh`with_room write_file ${draft} ${text}; flush ${draft}; mv -f ${draft} ${`.slipway/members.${digest(stage)}.json`}`;
}
