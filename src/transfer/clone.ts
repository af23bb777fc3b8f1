import type { Hasher } from '../release/hashers.js';
import { HASHING } from '../release/listing.js';
import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import { CHANGES_SINCE, parseChanges } from './changes.js';
import cloneText from './clone.sh';
import { FILL } from './fill.js';
import { folderMode, umaskFor } from './folder-mode.js';
import { byPath, type Differences, END, isUnderstood, sendListing } from './listing.js';
import type { FileChanges, Transfer } from './method.js';
import type { Source } from './source.js';

const CLONE = lines(HASHING, shellFile(cloneText), CHANGES_SINCE, FILL);

/** What cannot be copied is missing from the clone's listing, and so is sent. */
function copyLive({ copyQueues }: Source): Script {
  const queues = copyQueues.map((batches, queue) => {
    const copies = batches.map((names) => sh`copy ${names.map((name) => `./${name}`)}`);
    return sh`{ ${lines(...copies)}; } > "$scratch/originals.${queue}" &`;
  });
  return sh`
    ( set +e; umask 0; cd "$live" || exit
      ${lines(...queues)}
      wait
    ) 2>/dev/null || true`;
}

/** Opens the release as a clone of the live one. Resolves to how it differs, or nothing if that could not be told. */
export async function cloneLive(
  { target, id, open, signal }: Transfer,
  live: string,
  source: Source,
  hasher: Hasher,
): Promise<{ differences: Differences; changes: FileChanges | undefined } | undefined> {
  const { found, settings } = target;
  const listing = source.hashes.get(hasher.algorithm);
  const { input, receive } = sendListing(target, listing);
  const { file, dir } = source.modes;
  const fileModes = (file.length > 0 ? file : [0]).map((mode) => mode.toString(8)).join(' ');
  const folderModes = dir.map((mode) => `${mode.toString(8)}:${folderMode(mode, found).toString(8)}`).join(' ');
  // A background job has no input but what it is given, hence descriptor 4. The trap keeps any from outliving the script.
  const script = sh`
    set -e
    ${lines(open, CLONE)}
    use_hasher ${hasher.program}
    start_clone ${[id, live, target.lock.forward, umaskFor(folderMode(dir[0] ?? 0o755, found))]}
    ${copyLive(source)}
    set +e
    ( set -e; trap wait EXIT; umask o=
      { ${receive} > "$scratch/source" && cd "$root" && { changes_since ${live} < "$scratch/source" > "$scratch/changes" || true; }; } <&4 &
      compare $! ${fileModes} ${folderModes}
      cat "$scratch/changes"
      cd "$root"; keep_listing "$scratch/source" ${id}
    ) 4<&0
    exit 0`;
  const output = (await target.stream(script, { signal, input: [input] }, target.outputOf))
    .toString('latin1')
    .split('\n');
  const end = output.indexOf(END);
  const differing = output.slice(0, end);
  if (end < 0 || !differing.every(isUnderstood)) return undefined;
  return { differences: byPath(differing), changes: parseChanges(output.slice(end + 1), await listing, settings) };
}
