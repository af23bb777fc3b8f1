import { InputError, SlipwayError } from '../../errors.js';

const naturally = (a: string, b: string) => a.localeCompare(b, 'en', { numeric: true });

/** As versions: v1.10 is above v1.9, and v2.0.0 above v2.0.0-rc1. */
function compare(a: string, b: string): number {
  const split = (tag: string) => /^(.*?\d)-([a-z].*)$/i.exec(tag)?.slice(1) ?? [tag];
  const [[coreA = '', preA], [coreB = '', preB]] = [split(a), split(b)];
  return naturally(coreA, coreB) || (preA && preB ? naturally(preA, preB) : Number(!preA) - Number(!preB));
}

function compile(glob: string): RegExp {
  const source = glob
    .replace(/[\\^$.+(){}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll('*', '.*')
    .replaceAll('[!', '[^');
  try {
    return new RegExp(`^${source}$`);
  } catch {
    throw new InputError(`The tag pattern ${glob} is not valid.`, 'Use *, ? and [0-9], as in v1.*.');
  }
}

export function highestTag(tags: readonly string[], glob: string): string {
  const pattern = compile(glob);
  const sorted = tags.toSorted(compare);
  const highest = sorted.findLast((tag) => pattern.test(tag));
  if (highest !== undefined) return highest;
  throw new SlipwayError(
    `No tag matches ${glob}.`,
    tags.length > 0 ? `The highest tags are ${sorted.slice(-5).join(', ')}.` : 'The repository has no tags.',
  );
}

export const matchesTag = (tag: string, glob: string): boolean => compile(glob).test(tag);
