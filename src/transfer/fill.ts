import type { NodeState } from '../release/survey.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import type { Entry } from './entry.js';
import fillText from './fill.sh';
import { folderMode, umaskFor } from './folder-mode.js';
import { keyOf } from './listing.js';
import type { Mending } from './mending.js';

export const FILL = shellFile(fillText);

interface Step {
  readonly command: Script;
  readonly paths: readonly string[];
}

/** One step for each run of entries that take the same command. */
function steps(entries: readonly Entry[], commandFor: (entry: Entry) => Script): Step[] {
  const all: { command: Script; paths: string[] }[] = [];
  for (const entry of entries) {
    const command = commandFor(entry);
    if (all.at(-1)?.command.text !== command.text) all.push({ command, paths: [] });
    all.at(-1)?.paths.push(keyOf(entry.path));
  }
  return all;
}

/** Deletes from a clone, mends its modes and makes `folders`. It follows `FILL`, in the release. */
export function tidy(
  { remove, chmod }: Pick<Mending, 'remove' | 'chmod'>,
  folders: readonly Entry[],
  state: NodeState,
): { script: Script; input: Buffer } {
  const modeOf = ({ type, mode }: Entry) => (type === 'dir' ? folderMode(mode, state) : mode);
  const byMode = (a: Entry, b: Entry) => modeOf(a) - modeOf(b);
  const topDown = (a: Entry, b: Entry) => a.path.split('/').length - b.path.split('/').length || byMode(a, b);
  const all = [
    ...(remove.length > 0 ? [{ command: sh`on_paths rm -rf`, paths: remove }] : []),
    // With fewer than five digits, GNU's chmod never clears a folder's setgid bit.
    ...steps(chmod.toSorted(byMode), (entry) => sh`on_paths chmod ${modeOf(entry).toString(8).padStart(5, '0')}`),
    ...steps(folders.toSorted(topDown), (entry) => sh`make_folders ${umaskFor(modeOf(entry))}`),
  ];
  return {
    script: lines(...all.map(({ command }) => command)),
    input: Buffer.from(all.map(({ paths }) => `${paths.join('\n')}\n\n`).join(''), 'latin1'),
  };
}
