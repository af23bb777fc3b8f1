import { createHash } from 'node:crypto';

/** Leaves room in a DNS label of 63 characters for a prefix or suffix, such as the pull request's number. */
const MAX_LENGTH = 48;

/** A branch name as a DNS label: never empty, and only lower-case letters, digits and inner hyphens. */
export function slug(branch: string): string {
  const words = branch
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const label = words?.join('-') ?? '';
  if (label !== '' && label.length <= MAX_LENGTH) return label;
  const hash = createHash('sha256').update(branch).digest('hex').slice(0, 8);
  return `${label.slice(0, MAX_LENGTH - hash.length - 1).replace(/-$/, '') || 'branch'}-${hash}`;
}
