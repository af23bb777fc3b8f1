import { indexFile, releaseFolder } from '../release/snapshot.js';
import { liveId, type NodeState } from '../release/survey.js';
import { lines, type Script, sh } from '../shell/quote.js';
import { CAN_INDEX, REMEMBER, stampFormat } from './file-index.js';
import { type Hasher, hasherOn } from './hashing.js';
import { type Differences, type Inventory, ODD_NAME, parseDifferences } from './inventory.js';
import { list } from './listing.js';
import type { Transfer } from './method.js';
import type { Source } from './source.js';

/*
 * A new release starts as a clone of the live one, which the node lists and compares with the source. So nothing that
 * was done to the live release can pass into the new one unseen.
 */

const REUSE = {
  // No index: making a link, or pruning one, moves the file's change time.
  hardlink: sh`keep=-l`,
  // With no umask, modes come along anyway. -p also reads and writes ACLs and owners, at half the cost of the copy.
  copy: sh`
    keep=-p; if cp --preserve=timestamps --help >/dev/null 2>&1; then keep=--preserve=timestamps; fi
    ${CAN_INDEX}`,
};

/** How the node would hash a clone. Nothing if it has no live release, or no program for that. */
export function cloneHasher(state: NodeState): Hasher | undefined {
  return liveId(state) === undefined ? undefined : hasherOn(state);
}

/** What cannot be copied is missing from the clone's inventory, and so is sent. */
function copyLive(live: string, source: Source, hasher: Hasher): Script {
  const queues = source.copyQueues.map((batches, queue) => {
    const copies = batches.map((names) => sh`copy ${names.map((name) => `./${name}`)}`);
    return sh`{ ${lines(...copies)}; } > "$scratch/live.${queue}" &`;
  });
  return sh`
    copy() {
      cp -RP $keep "$@" "$clone" && [ -n "$indexed" ] &&
        find "$@" -name ${ODD_NAME} -prune -o -type f -printf ${stampFormat(hasher)}
    }
    ( set +e; umask 0
      cd "$root"/${releaseFolder(live)} || exit
      ${lines(...queues)}
      wait
    ) 2>/dev/null || true
    true > "$scratch/copied"`;
}

/** Opens the release as a clone of the live one. Resolves to how it differs, or nothing if that could not be told. */
export async function cloneLive(
  { target, id, folder, open, signal }: Transfer,
  source: Source,
  inventory: Promise<Inventory>,
  hasher: Hasher,
): Promise<Differences | undefined> {
  const { state, settings } = target;
  const live = liveId(state) ?? '';
  const zipped = state.facts.all('tool').includes('gzip');
  // A background job has no input but what it is given, hence descriptor 4. The trap keeps any from outliving the script.
  const script = sh`
    set -e
    ${open}
    root=$PWD clone=$PWD/${folder} scratch=$PWD/${target.lock.forward} indexed=
    live_index=$PWD/${indexFile(live)} new_index=$PWD/${indexFile(id)}
    export LC_ALL=C scratch
    cd "$clone"
    ${REUSE[settings.reuse]}
    ${copyLive(live, source, hasher)}
    set +e
    ( set -e; trap wait EXIT
      ${zipped ? sh`gzip -d` : sh`cat`} <&4 > "$scratch/source" &
      ${list(source, hasher)}
      wait $!
      if [ -n "$indexed" ]; then ${REMEMBER} & fi
      cd "$scratch"
      sort source modes known | uniq -u
    ) 4<&0
    exit 0`;
  async function* expected() {
    yield zipped ? (await inventory).zipped() : (await inventory).text();
  }
  const output = await target.job(script, { signal, input: [expected()] }, async (job) => {
    const [stdout, stderr] = await Promise.all([job.stdout.bytes(), job.stderr.tail()]);
    target.check({ status: await job.exit, stdout: '', stderr });
    return stdout;
  });
  return parseDifferences(output.toString('latin1'));
}
