// When a manifest is checked, the environment and the commit are not known. Marked text stands in for what comes
// from them, and a check that meets it waits until the stage is resolved for a run.

const FIXED = '\uE000';

/** Around a value that differs from one commit or pull request to the next. */
export const VARYING = '\uE001';

export function pending(source: string, varies = false): string {
  const mark = varies ? VARYING : FIXED;
  return `${mark}\${{ ${source} }}${mark}`;
}

export const isPending = (text: string): boolean => text.includes(FIXED) || text.includes(VARYING);

/** For people: each pending value as the expression that it comes from. */
export const shown = (text: string): string => text.replaceAll(FIXED, '').replaceAll(VARYING, '');
