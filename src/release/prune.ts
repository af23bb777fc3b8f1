import { lines, sh, shellFile } from '../shell/quote.js';
import { IN_USE } from './in-use.js';
import pruneText from './prune.sh';
import { RELEASE_ID } from './record.js';
import removeText from './remove.sh';
import { recordOf } from './survey.js';
import type { Target } from './target.js';

const PRUNE = lines(IN_USE, shellFile(removeText), shellFile(pruneText));

export interface Pruning {
  readonly signal: AbortSignal;
  /** Whether the space must be free when it returns. */
  readonly wait: boolean;
}

export async function prune(
  target: Target,
  ids: readonly string[],
  { signal, wait }: Pruning,
): Promise<{ removed: string[]; warnings: string[] }> {
  if (ids.length === 0) return { removed: [], warnings: [] };
  const calls = ids
    .filter((id) => RELEASE_ID.test(id))
    .map((id) => (recordOf(target.state, id)?.adopted ? sh`forget ${id}` : sh`discard ${id}`));
  const facts = await target.work(lines(PRUNE, ...calls, sh`empty_bin ${wait ? 'wait' : 'background'}`), { signal });
  const stuck = (folder: string) =>
    `Could not delete all of ${target.state.root}/${folder}, which holds files of another user. Delete it as that user, and list the folders that the application writes to under shared.`;
  const inUse = (id: string) => `Release ${id} was not removed, as a process still runs from it.`;
  return {
    removed: facts.all('removed'),
    warnings: [...facts.all('stuck').map(stuck), ...facts.all('in-use').map(inUse)],
  };
}
