import { createReadStream } from 'node:fs';
import { lstat, readdir, readFile, readlink, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { messageOf, SlipwayError } from '../../../errors.js';
import { namesInRelease } from '../../../manifest/schema/kinds/upload.js';
import { END_OF_ARCHIVE, padding, tarHeader } from '../../../transfer/tar-header.js';

export interface Payload {
  /** The names on the way to the folder that it goes into. */
  readonly place: readonly string[];
  /** The mode of its files, unless each brings its own. */
  readonly mode?: string;
  /** What the content is, in the arguments of place.sh. */
  readonly format: readonly (string | number)[];
  open(): Promise<Readable | Buffer>;
}

function single(place: string[], mode: number, size: number, open: Payload['open']): Payload {
  const name = place.pop();
  if (name === undefined)
    throw new SlipwayError('The upload would replace the release folder.', 'Name a file in `to`.');
  return { place, mode: mode.toString(8), format: ['file', name, size], open };
}

export function textPayload(text: string, to: string): Payload {
  if (to.endsWith('/')) throw new SlipwayError(`Cannot upload text to the folder ${to}.`, 'Name a file in `to`.');
  const content = Buffer.from(text);
  return single(namesInRelease(to), 0o600, content.length, async () => content);
}

function unreadable(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (error.code !== 'ENOENT') throw new SlipwayError(`Cannot upload ${path}: ${messageOf(error)}`);
    throw new SlipwayError(
      `Cannot upload ${path}: it does not exist.`,
      'Paths are relative to the folder Slipway runs in.',
    );
  };
}

export function readTemplate(workspace: string, path: string): Promise<string> {
  return readFile(resolve(workspace, path), 'utf8').catch(unreadable(path));
}

/** Files are writable by their owner only. */
const ALLOWED = 0o755;

/** Adds the paths in a folder to the two lists. Links count as files. */
async function walk(root: string, folder: string, files: string[], folders: string[]): Promise<void> {
  folders.push(folder);
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    if (entry.name === '.git') continue;
    if (entry.isDirectory()) await walk(root, `${folder}/${entry.name}`, files, folders);
    else if (entry.isFile() || entry.isSymbolicLink()) files.push(`${folder}/${entry.name}`);
  }
}

async function* pack(root: string, files: readonly string[]): AsyncGenerator<Buffer> {
  for (const path of files) {
    const file = join(root, path);
    const stats = await lstat(file);
    if (stats.isSymbolicLink()) {
      yield* tarHeader({ path, type: 'link', mode: 0o777, size: 0, link: await readlink(file) }, stats.mtimeMs);
      continue;
    }
    yield* tarHeader({ path, type: 'file', mode: stats.mode & ALLOWED, size: stats.size }, stats.mtimeMs);
    const content = createReadStream(file);
    yield* content;
    if (content.bytesRead !== stats.size) throw new SlipwayError(`${file} changed while it was being uploaded.`);
    yield padding(stats.size);
  }
  if (files.length > 0) yield END_OF_ARCHIVE;
}

export async function localPayload(workspace: string, from: string, to: string): Promise<Payload> {
  if (from === '') throw new SlipwayError('The path to upload is empty.', 'Check that the value it comes from is set.');
  const source = resolve(workspace, from);
  const place = namesInRelease(to);
  const stats = await stat(source).catch(unreadable(from));
  if (!stats.isDirectory()) {
    if (/(^|\/)\.?$/.test(to)) place.push(basename(source));
    return single(place, stats.mode & ALLOWED, stats.size, async () => createReadStream(source));
  }

  const [files, folders]: [string[], string[]] = [[], []];
  await walk(source, '.', files, folders).catch(unreadable(from));
  return {
    place,
    format: ['tar', files.at(-1) ?? '', ...folders],
    open: async () => Readable.from(pack(source, files)),
  };
}
