import * as z from 'zod';
import { SlipwayError } from '../errors.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import freezeText from './freeze.sh';
import { originSchema, parseLine } from './record.js';
import type { NodeState } from './survey.js';

const freezeSchema = z.object({ origin: originSchema, since: z.string(), reason: z.string().optional() });

/** Who stopped deploys, when and why. */
export type Freeze = z.infer<typeof freezeSchema>;

/** A file that cannot be understood still freezes. */
export function freezeOf({ facts }: NodeState): Freeze | undefined {
  const line = facts.get('freeze');
  if (line === undefined) return undefined;
  return parseLine(freezeSchema, line) ?? { origin: { actor: 'someone' }, since: 'an unknown time' };
}

export function describeFreeze({ origin, since, reason }: Freeze): string {
  return `by ${origin.actor} since ${since}${origin.run ? ` (${origin.run.url})` : ''}${reason ? `: ${reason}` : ''}`;
}

export function refuseFrozen(state: NodeState, stage: string): void {
  const freeze = freezeOf(state);
  if (!freeze) return;
  throw new SlipwayError(
    `${stage} is frozen ${describeFreeze(freeze)}`,
    `To deploy again, run: slipway unfreeze ${stage}. A rollback still works.`,
  );
}

/** Without a freeze, it lifts the one that is there. */
export function setFreeze(freeze: Freeze | undefined): Script {
  return lines(shellFile(freezeText), freeze ? sh`freeze ${JSON.stringify(freeze)}` : sh`unfreeze`);
}
