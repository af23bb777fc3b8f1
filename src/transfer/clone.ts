import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { releaseFolder } from '../release/snapshot.js';
import { liveId, type NodeState } from '../release/survey.js';
import { sh } from '../shell/quote.js';
import { type Hasher, hasherOn } from './hashing.js';
import { IN_PARALLEL, type Listing, list, parseListing, shareOf } from './listing.js';
import type { Delivery } from './method.js';
import type { Source } from './source.js';

/*
 * A new release starts as a clone of the live one, which the node then lists and hashes. No index is kept and no
 * time stamp is believed, so nothing that was done to the live release can pass into the new one unseen.
 */

const COPY = {
  hardlink: sh`keep=-l`,
  // With no umask, modes come along anyway. -p also reads and writes ACLs and owners, at half the cost of the copy.
  copy: sh`keep=-p; if cp --preserve=timestamps --help >/dev/null 2>&1; then keep=--preserve=timestamps; fi`,
};

/** How the node would hash a clone. Nothing if it has no live release, or no program for that. */
export function cloneHasher(state: NodeState): Hasher | undefined {
  return liveId(state) === undefined ? undefined : hasherOn(state);
}

/** Opens the release as a clone of the live one. Resolves to what it holds, or nothing if that could not be told. */
export async function cloneLive(
  { site, folder, open, signal }: Delivery,
  source: Source,
  hasher: Hasher,
): Promise<Listing | undefined> {
  const { state, target } = site;
  const zipped = state.facts.all('tool').includes('gzip');
  // Only what the source has at its top: that leaves behind vendor/ and node_modules/ installed on the node.
  const names = source.entries.flatMap(({ path }) => (path.includes('/') ? [] : [`./${path}\0`]));
  // What cannot be copied is missing from the listing, and so is sent.
  const script = sh`
    set -e
    ${open}
    ${IN_PARALLEL}
    ${COPY[target.reuse]}
    export LC_ALL=C keep
    clone=$PWD/${folder} scratch=$PWD/${site.lock.forward}
    ( umask 0
      cd ${releaseFolder(liveId(state) ?? '')} && in_parallel ${shareOf(names.length)} sh -c 'cp -RP $keep "$@" "$0"' "$clone"
    ) 2>/dev/null || true
    cd "$clone"
    ( ${list(source, hasher)}
    ) | ${zipped ? sh`gzip -1` : sh`cat`}`;
  const output = await site.job(script, { signal, input: [names.join('')] }, async (job) => {
    const [stdout, stderr] = await Promise.all([job.stdout.bytes(), job.stderr.tail()]);
    site.check({ status: await job.exit, stdout: '', stderr });
    return stdout;
  });
  return parseListing((zipped ? await promisify(gunzip)(output) : output).toString('latin1'));
}
