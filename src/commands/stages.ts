import { pullNamed, samplePreview, stagesNamed, stagesUpTo } from '../engine/stage.js';
import { InputError, SlipwayError } from '../errors.js';
import { stageOrPreview } from '../github/preview-plan.js';
import type { Source } from '../github/source.js';
import type { Manifest } from '../manifest/load.js';
import type { Call, Command, StageKind, Stages } from './command.js';

export const STAGE_HELP: Readonly<Record<StageKind, string>> = {
  one: 'may be left out when there is only one',
  several: 'may be left out when there is only one; several are deployed in turn, and share a build where they can',
  last: 'the last stage to deploy (default: the last in the manifest)',
  'or-preview': 'or a preview, such as pr-7; may be left out when there is only one stage',
  'or-previews': 'or "previews"; may be left out when there is only one stage',
};

export async function stagesFor(kind: StageKind, source: Source, names: readonly string[]): Promise<Stages> {
  const { context, manifest, github } = source;
  if (kind === 'one' || kind === 'several') return stagesNamed(context, manifest, [...new Set(names)]);
  if (kind === 'last') return stagesUpTo(context, manifest, names[0]);
  const sample = kind === 'or-previews' ? samplePreview(context, manifest, names[0]) : undefined;
  return [sample ?? (await stageOrPreview(context, manifest, names[0], github))];
}

/**
 * Splits `[stage] NAME…`. The first word is the stage if it names one, or if there is a word too many without it.
 * Among several stages, a word that the command could do without is one too many, and so is taken for a misspelt stage.
 * With `mustName`, the stage cannot be asked for.
 */
export function splitStage(
  command: Command,
  manifest: Manifest,
  words: readonly string[],
  flags = {},
  mustName = false,
) {
  const { arguments: all = [] } = command;
  if (all.length === 0) return { names: words, words: [] };

  const takesPairs = all.some(({ usage }) => usage.includes('='));
  const expected = all.filter(({ usage, flag }) => !usage.includes('=') && !(flag && Reflect.get(flags, flag)));
  const least = expected.filter(({ needed }) => needed).length;
  const most = expected.some(({ usage }) => usage.includes('...')) ? Infinity : expected.length;
  const { stageNames, file } = manifest;
  const spare = words[stageNames.length === 1 ? most : least];
  const isStage = stageNames.includes(words[0] ?? '') || pullNamed(manifest, words[0]) !== undefined;
  if (isStage || (spare !== undefined && !(takesPairs && spare.includes('=')))) {
    return { names: words.slice(0, 1), words: words.slice(1) };
  }
  if (words[0] && least > 0 && stageNames.length > 1 && mustName) {
    throw new InputError(
      `${file} has several stages: ${stageNames.join(', ')}.`,
      `Name one first: slipway ${command.name} STAGE ${words[0]}`,
    );
  }
  return { names: [], words };
}

/** A stage with `confirm` wants its name typed. Where nobody could answer, as in CI, nothing is asked. */
export async function confirm({ user, flags, stage }: Pick<Call, 'user' | 'flags' | 'stage'>, action: string) {
  if (!stage.confirm || flags.yes || flags.dryRun || !user) return;
  if ((await user.ask(`Type "${stage.name}" to ${action}: `)) === stage.name) return;
  throw new SlipwayError('Not confirmed, so nothing was changed.');
}
