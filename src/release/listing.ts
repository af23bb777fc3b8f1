import { lines, shellFile } from '../shell/quote.js';
import hashesText from './hashes.sh';
import listingText from './listing.sh';

export const LISTING = shellFile(listingText);

export const HASHING = lines(LISTING, shellFile(hashesText));

/** What listing.sh calls odd: a line cannot hold it, or a hash program would escape it. */
export const ODD_NAME = /[\t\n\r\\]/;

/** As `printf %b` reads it. */
export function escapePath(path: string): string {
  return path.replace(/[\t\n\\]/g, (found) => ({ '\t': '\\t', '\n': '\\n' })[found] ?? '\\\\');
}

export function unescapePath(text: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => ({ t: '\t', n: '\n' })[letter] ?? letter);
}
