import { SlipwayError } from '../../errors.js';

/** A commit, and the folder that its files go to: empty for the project, else with a slash at the end. */
export interface Part {
  readonly url: string;
  readonly commit: string;
  readonly prefix: string;
}

export const isLocal = (url: string) => url.startsWith('file://') || !/^[^/]+:/.test(url);

/** A URL that starts with ./ or ../ is relative to that of the repository around it. */
export function submoduleUrl(url: string, parent: string): string {
  const [, steps, rest] = /^((?:\.\.?\/)+)(.*)$/.exec(url) ?? [];
  if (steps === undefined) return url;
  let base = `${parent.replace(/\/+$/, '')}/`;
  for (const step of steps.split('/')) if (step === '..') base = base.replace(/[^/:]+\/$/, '');
  return base + rest;
}

/** Reads what `list_submodules` printed. */
export function parseSubmodules(listing: string, parent: Part): Part[] {
  const settings = [...listing.matchAll(/^submodule\.(.+?)\.(path|url)=(.*)$/gm)];
  return [...listing.matchAll(/^160000 commit (\w+)\t(.+)$/gm)].map(([, commit = '', path]) => {
    const name = settings.find(([, , key, value]) => key === 'path' && value === path)?.[1];
    const url = settings.find(([, other, key]) => key === 'url' && other === name)?.[3];
    if (url) return { url: submoduleUrl(url, parent.url), commit, prefix: `${parent.prefix}${path}/` };
    throw new SlipwayError(
      `The submodule ${parent.prefix}${path} has no URL in .gitmodules.`,
      'Add it with "git submodule add", or remove it with "git rm --cached".',
    );
  });
}
