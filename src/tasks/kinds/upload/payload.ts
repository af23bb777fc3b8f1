import { createReadStream, type Stats } from 'node:fs';
import { lstat, readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { messageOf, SlipwayError } from '../../../errors.js';
import { namesInRelease } from '../../../manifest/schema/kinds/upload.js';
import { type Script, sh } from '../../../shell/quote.js';

/** One thing to put into the release. */
export interface Item {
  readonly type: 'file' | 'link' | 'folder';
  /** Where it is in the staging folder. */
  readonly staged: string;
  /** The names on the way to its place. */
  readonly place: readonly string[];
  readonly mode: number;
}

export interface Payload {
  readonly items: readonly Item[];
  /** Reads standard input into the folder it runs in, and fails when that was cut short. */
  readonly receive: Script;
  open(): Promise<Readable | Buffer>;
}

function single(place: string[], mode: number, size: number, open: Payload['open']): Payload {
  if (place.length === 0)
    throw new SlipwayError('The upload would replace the release folder.', 'Name a file in `to`.');
  const receive = sh`cat > content; [ "$(wc -c < content)" -eq ${size} ] || refuse 'The upload was cut short.'`;
  return { items: [{ type: 'file', staged: 'content', place, mode }], receive, open };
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

const modeOf = (stats: Stats) => stats.mode & 0o755;

async function walk(root: string, names: string[], place: string[]): Promise<Item[]> {
  const stats = await (names.length === 0 ? stat : lstat)(join(root, ...names));
  const item = { staged: ['.', ...names].join('/'), place: [...place, ...names], mode: modeOf(stats) };
  if (!stats.isDirectory()) {
    return stats.isFile() || stats.isSymbolicLink() ? [{ ...item, type: stats.isFile() ? 'file' : 'link' }] : [];
  }
  const items: Item[] = [{ ...item, type: 'folder' }];
  for (const name of (await readdir(join(root, ...names))).sort()) {
    if (name !== '.git') items.push(...(await walk(root, [...names, name], place)));
  }
  return items;
}

export async function localPayload(workspace: string, from: string, to: string): Promise<Payload> {
  if (from === '') throw new SlipwayError('The path to upload is empty.', 'Check that the value it comes from is set.');
  const source = resolve(workspace, from);
  const place = namesInRelease(to);
  const stats = await stat(source).catch(unreadable(from));
  if (!stats.isDirectory()) {
    if (/(^|\/)\.?$/.test(to)) place.push(basename(source));
    return single(place, modeOf(stats), stats.size, async () => createReadStream(source));
  }

  const items = await walk(source, [], place).catch(unreadable(from));
  const open = async () => {
    const { create } = await import(/* webpackChunkName: "tar" */ 'tar/create');
    const files = items.filter(({ type }) => type !== 'folder').map(({ staged }) => staged);
    if (files.length === 0) return Buffer.alloc(0);
    const stream = new PassThrough();
    create({ cwd: source, portable: true, noMtime: false, strict: true }, files)
      .on('error', (error) => stream.destroy(error as Error))
      .pipe(stream);
    return stream;
  };
  return { items, receive: items.some(({ type }) => type !== 'folder') ? sh`tar -xof -` : sh`:`, open };
}
