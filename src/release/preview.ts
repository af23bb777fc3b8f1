import { posix } from 'node:path';
import * as z from 'zod';
import { SlipwayError } from '../errors.js';
import { lines, path, type Script, sh, shellFile } from '../shell/quote.js';
import { parseLine } from './record.js';
import removeText from './remove.sh';
import { Facts, SAY } from './survey.js';
import type { Target } from './target.js';

/*
 * A preview's folder is the only thing that Slipway ever removes whole, shared/ included. So it is marked while it is
 * still empty, and the marker goes last: an interrupted removal can be repeated, and no other folder can qualify.
 */
const MARKER = '.slipway-preview';

const markerSchema = z.object({
  number: z.number().int().positive(),
  branch: z.string(),
  repository: z.string().optional(),
  /** Unlike the name, this survives a rename. Known only in a workflow. */
  repositoryId: z.string().optional(),
});

export type Marker = z.infer<typeof markerSchema>;

export function sameRepository(a: Omit<Marker, 'number' | 'branch'>, b: typeof a): boolean {
  if (a.repositoryId && b.repositoryId) return a.repositoryId === b.repositoryId;
  return !a.repository || !b.repository || a.repository.toLowerCase() === b.repository.toLowerCase();
}

const IS_MARKED = sh`is_marked() { [ ! -L "$1" ] && [ ! -L "$1"/${MARKER} ] && [ -s "$1"/${MARKER} ]; }`;

/** For scripts that must not `cd` into the deploy path first, as that would follow a link. */
async function ask(target: Target, script: Script): Promise<Facts> {
  return new Facts(target.check(await (await target.link.shell()).ask(lines(SAY, IS_MARKED, script))));
}

/** `mark` runs if the folder is missing or empty. Throws unless it is that, or is this preview's already. */
async function inspect(target: Target, wanted: Marker, mark: Script): Promise<boolean> {
  const facts = await ask(
    target,
    sh`root=${path(target.settings.path)}
      if [ -L "$root" ]; then say refused 'is a link'; exit 0; fi
      if is_marked "$root"; then say marker "$(cat "$root"/${MARKER})"; exit 0; fi
      if [ -e "$root" ] && ! ls "$root"/. >/dev/null 2>&1; then say refused 'is no readable folder'; exit 0; fi
      for entry in "$root"/* "$root"/.[!.]* "$root"/..?* "$root"/.slipway/*; do
        [ -e "$entry" ] || [ -L "$entry" ] || continue
        # A run that waited for a removal makes the lock anew, and one that was cut off may leave an empty marker.
        case \${entry#"$root"/} in .slipway | .slipway/lock | ${MARKER}) [ -L "$entry" ] || continue ;; esac
        say refused 'is not empty, and is not marked as a preview'; exit 0
      done
      ${mark}`,
  );
  const line = facts.get('marker');
  const found = line === undefined ? undefined : parseLine(markerSchema, line);
  if (found?.number === wanted.number && sameRepository(found, wanted)) return true;
  const whose = found ? `is the preview of ${found.repository ?? ''}#${found.number}` : `has a damaged ${MARKER}`;
  const refused = line === undefined ? facts.get('refused') : whose;
  if (refused === undefined) return false;
  throw new SlipwayError(
    `${target.settings.path} ${refused}, so it was left alone.`,
    'A preview is removed whole, so it needs a folder of its own. Change previews.path, or move that one away.',
  );
}

/** Marks the folder as this preview's, making it if need be. */
export async function claimFolder(target: Target, marker: Marker): Promise<void> {
  await inspect(
    target,
    marker,
    sh`mkdir -p "$root/.slipway"; printf '%s\n' ${JSON.stringify(marker)} > "$root"/${MARKER}`,
  );
}

/** Whether this preview's folder is there. Changes nothing. */
export function hasFolder(target: Target, marker: Marker): Promise<boolean> {
  return inspect(target, marker, sh`:`);
}

/** Takes the preview offline, then deletes all but the marker and the lock. `rm` and `find` follow no link. */
export async function emptyFolder(target: Target, signal: AbortSignal, onOffline: () => Promise<void>): Promise<void> {
  const stillOurs = sh`${IS_MARKED}; is_marked ${path(target.settings.path)}`;
  await target.change(lines(stillOurs, sh`rm -rf current`));
  await onOffline();
  const script = sh`${stillOurs}
    ${shellFile(removeText)}
    for entry in ./* ./.[!.]* ./..?*; do
      case $entry in ./.slipway | ./${MARKER}) continue ;; esac
      remove "$entry" || say left "\${entry#./}"
    done`;
  const left = (await target.work(script, { signal })).all('left');
  if (left.length === 0) return;
  throw new SlipwayError(
    `Could not delete everything in ${left.join(', ')} under ${target.state.root}. The preview is offline.`,
    'Files of another user are the usual cause. Delete them in a teardown hook with sudo, and run this again.',
  );
}

/** Removes the emptied folder with its lock, and up to `parents` folders above it that this leaves empty. */
export async function dropFolder(target: Target, parents: number): Promise<void> {
  // Renamed first, so that a run which waits for the lock finds the whole folder or none.
  const aside = path(posix.join(posix.dirname(target.settings.path), `.slipway-removed-${target.lock.token}`));
  const above = Array.from({ length: parents }, (_, up) => posix.join(target.settings.path, '../'.repeat(up), '..'));
  await target.change(
    lines(
      sh`cd /; mv ${path(target.settings.path)} ${aside}; rm -rf ${aside} 2>/dev/null || rm -rf ${aside}`,
      ...above.map((folder) => sh`rmdir ${path(folder)} 2>/dev/null || true`),
    ),
  );
  target.locked = false;
}

/** The previews in folders whose path starts like this one's, and is as long. `fixed`: how many segments are common. */
export async function findMarkers(target: Target, fixed: number): Promise<Marker[]> {
  const segments = target.settings.path.split('/');
  const start = path(segments.slice(0, fixed).join('/'));
  const glob = segments.slice(fixed).reduce((sofar) => sh`${sofar}/*`, start);
  const facts = await ask(
    target,
    sh`for root in ${glob}; do if is_marked "$root"; then say marker "$(cat "$root"/${MARKER})"; fi; done`,
  );
  return facts.all('marker').flatMap((line) => parseLine(markerSchema, line) ?? []);
}
