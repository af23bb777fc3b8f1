import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { releaseFolder } from '../release/snapshot.js';
import { liveId, type NodeState } from '../release/survey.js';
import { code, lines, type Script, sh } from '../shell/quote.js';
import type { Delivery } from './method.js';
import type { Source } from './source.js';

/*
 * A new release starts as a clone of the live one, which the node then lists and hashes. No index is kept and no
 * time stamp is believed, so nothing that was done to the live release can pass into the new one unseen.
 */

export interface Found {
  readonly type: 'file' | 'dir';
  /** -1 for a mode that the source does not use. */
  readonly mode: number;
  readonly hash?: string;
}

/** What the clone holds. Paths are in bytes, one to a character, since a name on the node need not be valid UTF-8. */
export type Listing = Map<string, Found>;

// Each prints the hash, a separator and the name. The fastest comes first.
const HASHERS = [
  ['openssl', 'openssl dgst -sha256 -r'],
  ['sha256sum', 'sha256sum'],
  ['sha256', 'sha256 -r'],
  ['shasum', 'shasum -a 256'],
] as const;

const COMPLETE = 'complete';

function hasher({ facts }: NodeState): Script | undefined {
  const command = HASHERS.find(([tool]) => facts.all('tool').includes(tool))?.[1];
  return command === undefined ? undefined : code(command);
}

export function canClone(state: NodeState): boolean {
  return liveId(state) !== undefined && hasher(state) !== undefined;
}

function modesOf(source: Source, type: Found['type']): string[] {
  return [...new Set(source.entries.flatMap((entry) => (entry.type === type ? [entry.mode.toString(8)] : [])))];
}

/** Lists the current folder, after deleting from it what is cheaper to send again than to describe. */
function list(source: Source, hash: Script): Script {
  const [files, dirs] = [modesOf(source, 'file'), modesOf(source, 'dir')];
  const noneOf = (modes: string[]) => modes.map((mode) => sh`! -perm ${mode}`);
  const openFolder = sh`\( ! -type d -o -perm -700 -o -exec chmod u+rwx {} \; \)`;
  const oddName = sh`-name ${'*[\n\r]*'} -o -name '*\\*'`;
  const oddFile = sh`! -type d \( ! -type f -o -type f ${noneOf(files)} \)`;
  // With every link gone, nothing that is written or deleted later can lead out of the release.
  const clear = sh`find . ${openFolder} \( ${oddName} -o ${oddFile} \) -prune -exec rm -rf {} +`;
  return lines(
    clear,
    ...dirs.map((mode) => sh`echo dir ${mode}; find . -type d -perm ${mode}`),
    sh`echo dir -1; find . -type d ${noneOf(dirs)}`,
    ...files.map((mode) => sh`echo file ${mode}; find . -type f -perm ${mode} -exec ${hash} {} +`),
    sh`echo ${COMPLETE}`,
  );
}

function parse(output: string): Listing | undefined {
  const listing: Listing = new Map();
  let section: Found | undefined;
  for (const line of output.split('\n')) {
    if (line === COMPLETE) return listing;
    const [, type, mode] = /^(file|dir) (-?\d+)$/.exec(line) ?? [];
    const [, hash, path] = /^(?:([0-9a-f]{64}) [ *]?)?\.\/(.+)$/s.exec(line) ?? [];
    if (mode) section = { type: type === 'dir' ? 'dir' : 'file', mode: Number.parseInt(mode, 8) };
    else if (path && section && !/(^|\/)\.\.(\/|$)/.test(path))
      listing.set(path, hash ? { ...section, hash } : section);
    else if (line !== '.') return undefined;
  }
  return undefined;
}

/** Opens the release as a clone of the live one. Resolves to what it holds, or nothing if that could not be told. */
export async function cloneLive(
  { site, folder, open, signal }: Delivery,
  source: Source,
): Promise<Listing | undefined> {
  const { state, target } = site;
  const zipped = state.facts.all('tool').includes('gzip');
  // What cannot be copied is missing from the listing, and so is sent.
  const script = sh`
    set -e
    ${open}
    export LC_ALL=C
    clone=$PWD/${folder}
    ( cd ${releaseFolder(liveId(state) ?? '')} &&
      xargs -0 sh -c ${`cp -RP${target.reuse === 'hardlink' ? 'l' : 'p'} "$@" "$0"`} "$clone" ) 2>/dev/null || true
    cd "$clone"
    ( ${list(source, hasher(state) ?? sh`false`)}
    ) | ${zipped ? sh`gzip -1` : sh`cat`}`;
  // Only what the source has at its top: that leaves behind vendor/ and node_modules/ installed on the node.
  const names = source.entries.flatMap(({ path }) => (path.includes('/') ? [] : [`./${path}\0`])).join('');
  const output = await site.job(script, { signal, input: [names] }, async (job) => {
    const [stdout, stderr] = await Promise.all([job.stdout.bytes(), job.stderr.tail()]);
    site.check({ status: await job.exit, stdout: '', stderr });
    return stdout;
  });
  return parse((zipped ? await promisify(gunzip)(output) : output).toString('latin1'));
}
