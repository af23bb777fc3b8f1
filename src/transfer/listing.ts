import { code, lines, type Script, sh } from '../shell/quote.js';
import type { Hasher } from './hashing.js';
import type { Source } from './source.js';

export interface Found {
  readonly type: 'file' | 'dir';
  /** -1 for a mode that the source does not use. */
  readonly mode: number;
  readonly hash?: string;
}

/** What a clone holds. Paths are in bytes, one to a character, since a name on the node need not be valid UTF-8. */
export type Listing = Map<string, Found>;

const COMPLETE = 'complete';

/** Defines `in_parallel COUNT COMMAND…`, which shares out the paths on its input, COUNT at a time. */
export const IN_PARALLEL = sh`
  at_once=
  if xargs -P 2 true </dev/null 2>/dev/null; then at_once='-P 4'; fi
  in_parallel() { count=$1; shift; xargs -0 $at_once -n "$count" "$@"; }`;

/** Enough shares to keep a few cores busy to the end, and not a process for each path. */
export function shareOf(paths: number): number {
  return Math.min(Math.ceil(paths / 8), 2000);
}

function modesOf(source: Source, type: Found['type']): string[] {
  return [...new Set(source.entries.flatMap((entry) => (entry.type === type ? [entry.mode.toString(8)] : [])))];
}

/** Lists the current folder, after deleting from it what is cheaper to send again than to describe. Needs `$scratch`. */
export function list(source: Source, { command, trim }: Hasher): Script {
  const [files, dirs] = [modesOf(source, 'file'), modesOf(source, 'dir')];
  const noneOf = (modes: string[]) => modes.map((mode) => sh`! -perm ${mode}`);
  const openFolder = sh`\( ! -type d -o -perm -700 -o -exec chmod u+rwx {} \; \)`;
  const oddName = sh`-name ${'*[\n\r]*'} -o -name '*\\*'`;
  const oddFile = sh`! -type d \( ! -type f -o -type f ${noneOf(files)} \)`;
  // Each process writes to a file of its own, as their lines would mix in a pipe.
  const hashShare = sh`[ $# = 0 ] || ${code(command)} "$@" >> "$0.$$"`;
  const hashAll = (mode: string) => sh`
    echo file ${mode}
    find . -type f -perm ${mode} -print0 > "$scratch/paths"
    true > "$scratch/hashes.0"
    in_parallel ${Math.max(shareOf(source.entries.length), 100)} sh -c ${hashShare.text} "$scratch/hashes" < "$scratch/paths"
    ${code(trim)} "$scratch"/hashes.*
    rm "$scratch"/hashes.* "$scratch/paths"`;
  return lines(
    // With every link gone, nothing that is written or deleted later can lead out of the release.
    sh`find . ${openFolder} \( ${oddName} -o ${oddFile} \) -prune -exec rm -rf {} +`,
    ...dirs.map((mode) => sh`echo dir ${mode}; find . -type d -perm ${mode}`),
    sh`echo dir -1; find . -type d ${noneOf(dirs)}`,
    ...files.map(hashAll),
    sh`echo ${COMPLETE}`,
  );
}

/** Nothing, unless the listing is whole and every line of it is understood. */
export function parseListing(output: string): Listing | undefined {
  const listing: Listing = new Map();
  let section: Found | undefined;
  for (const line of output.split('\n')) {
    if (line === COMPLETE) return listing;
    const [, hash, path] = /^(?:([0-9a-f]{64}) [ *]?)?\.\/(.+)$/s.exec(line) ?? [];
    if (path && section && !/(^|\/)\.\.(\/|$)/.test(path)) {
      listing.set(path, hash ? { ...section, hash } : section);
    } else if (line !== '.') {
      const [, type, mode] = /^(file|dir) (-?\d+)$/.exec(line) ?? [];
      if (!mode) return undefined;
      section = { type: type === 'dir' ? 'dir' : 'file', mode: Number.parseInt(mode, 8) };
    }
  }
  return undefined;
}
