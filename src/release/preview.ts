import { posix } from 'node:path';
import * as z from 'zod';
import { SlipwayError } from '../errors.js';
import { lines, path, type Script, sh, shellFile } from '../shell/quote.js';
import { DEPLOY_PATH } from './deploy-path.js';
import previewText from './preview.sh';
import { parseLine } from './record.js';
import { noPreviewError } from './refusals.js';
import removeText from './remove.sh';
import type { Target } from './target.js';

const PREVIEW = shellFile<'marker' | 'left'>(previewText);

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

/** `mark` runs if the folder is missing or empty. Throws unless it is that, or is this preview's already. */
async function inspect(target: Target, wanted: Marker, mark: Script): Promise<boolean> {
  const { path: root } = target.settings;
  // Going to the deploy path first would follow a link.
  const line = (await target.look(lines(PREVIEW, sh`require_empty ${path(root)}`, mark), 'outside')).get('marker');
  if (line === undefined) return false;
  const found = parseLine(markerSchema, line);
  if (found?.number === wanted.number && sameRepository(found, wanted)) return true;
  throw noPreviewError(
    root,
    found ? `is the preview of ${found.repository ?? ''}#${found.number}` : 'has a damaged .slipway-preview',
  );
}

/** Marks the folder as this preview's, making it if need be. */
export async function claimFolder(target: Target, marker: Marker): Promise<void> {
  await inspect(target, marker, lines(DEPLOY_PATH, sh`mark ${path(target.settings.path)} ${JSON.stringify(marker)}`));
}

/** Whether this preview's folder is there. Changes nothing. */
export function hasFolder(target: Target, marker: Marker): Promise<boolean> {
  return inspect(target, marker, sh`:`);
}

/** Takes the preview offline, then deletes all but the marker and the lock. */
export async function emptyFolder(target: Target, signal: AbortSignal, onOffline: () => void): Promise<void> {
  const stillOurs = lines(PREVIEW, sh`is_marked ${path(target.settings.path)}`);
  await target.change(lines(stillOurs, sh`rm -rf current`));
  onOffline();
  const script = lines(stillOurs, shellFile(removeText), sh`empty_folder`);
  const left = (await target.job(script, { signal })).all('left');
  if (left.length === 0) return;
  throw new SlipwayError(
    `Could not delete everything in ${left.join(', ')} under ${target.found.root}. The preview is offline.`,
    'Files of another user are the usual cause. Delete them in a teardown hook with sudo, and run this again.',
  );
}

/** Removes the emptied folder with its lock, and up to `parents` folders above it that this leaves empty. */
export async function dropFolder(target: Target, parents: number): Promise<void> {
  const aside = path(posix.join(posix.dirname(target.settings.path), `.slipway-removed-${target.lock.token}`));
  const above = Array.from({ length: parents }, (_, up) => posix.join(target.settings.path, '../'.repeat(up), '..'));
  await target.change(lines(PREVIEW, sh`drop_folder ${path(target.settings.path)} ${aside} ${above.map(path)}`));
  target.locked = false;
}

/** The previews in folders whose path starts like this one's, and is as long. `fixed`: how many segments are common. */
export async function findMarkers(target: Target, fixed: number): Promise<Marker[]> {
  const segments = target.settings.path.split('/');
  const start = path(segments.slice(0, fixed).join('/'));
  const glob = segments.slice(fixed).reduce((sofar) => sh`${sofar}/*`, start);
  const facts = await target.look(lines(PREVIEW, sh`say_markers ${glob}`), 'outside');
  return facts.all('marker').flatMap((line) => parseLine(markerSchema, line) ?? []);
}
