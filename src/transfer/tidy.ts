import { lines, type Script, sh } from '../shell/quote.js';
import type { Changes } from './changes.js';

// `read` takes no more than its list, so an archive can follow on the same input.
const ON_PATHS = sh`
  export LC_ALL=C
  on_paths() {
    while IFS= read -r path && [ -n "$path" ]; do printf './%s\000' "$path"; done | xargs -0 "$@"
  }`;

/** Deletes from a clone, and mends the modes of its folders. The clone holds no links, so every path stays inside it. */
export function tidy({ remove, chmod }: Changes): { script: Script; input: Buffer } | undefined {
  const steps = [
    { command: ['rm', '-rf'], paths: remove },
    ...[...chmod].map(([mode, paths]) => ({ command: ['chmod', mode.toString(8)], paths })),
  ].filter(({ paths }) => paths.length > 0);
  if (steps.length === 0) return undefined;
  return {
    script: lines(ON_PATHS, ...steps.map(({ command }) => sh`on_paths ${command}`)),
    input: Buffer.from(steps.map(({ paths }) => `${paths.join('\n')}\n\n`).join(''), 'latin1'),
  };
}
