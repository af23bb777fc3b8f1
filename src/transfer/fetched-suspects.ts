import type { Target } from '../release/target.js';
import { sh } from '../shell/quote.js';
import { KEY_SIGNS } from './suspects.js';

/**
 * By path, the text of the files that may hold a private key, in a release that the node fetched by itself. They are
 * compared here, since a node must not be shown the key. Files of 4 MiB and more are not searched.
 */
export async function fetchedSuspects(
  target: Target,
  folder: string,
  signal: AbortSignal,
): Promise<Map<string, string>> {
  const script = sh`
    cd ${folder} || exit
    find . -type f -size -8192 -exec grep -lF ${KEY_SIGNS.map((sign) => ['-e', sign])} {} + | while IFS= read -r file; do
      printf '%s\0' "$file"; tr -d '\000' < "$file"; printf '\0'
    done`;
  const { output } = await target.job(sh`export LC_ALL=C; ${script}`, { signal });
  return new Map([...output.matchAll(/\.\/([^\0]*)\0([^\0]*)\0/g)].map(([, path = '', text = '']) => [path, text]));
}
