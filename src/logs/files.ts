import type { Target } from '../release/target.js';
import { newMarker } from '../shell/cursor.js';
import { lines, sh, shellFile } from '../shell/quote.js';
import filesText from './files.sh';

const FILES = shellFile<'file' | 'unreadable' | 'live'>(filesText);

/** A file on a node that holds output. */
export interface LogFile {
  /** From the deploy path. */
  readonly path: string;
  readonly inode: string;
  readonly size: number;
  /** `application`: one of the manifest's `logs`. `plain`: a process's output from before it had time stamps. */
  readonly kind: 'stamped' | 'plain' | 'application';
  /** An instance such as `web` or `web.2`, a job such as `cron.3fa2b1`, or a path in the release. */
  readonly name: string;
  /** Unset for what belongs to no one release. */
  readonly release: string | undefined;
}

function identify(path: string): Pick<LogFile, 'kind' | 'name' | 'release'> {
  const [top, second = '', third = '', process = '', file = ''] = path.split('/');
  if (top === 'current') return { kind: 'application', name: path.slice('current/'.length), release: undefined };
  if (top === 'releases') return { kind: 'application', name: path.split('/').slice(2).join('/'), release: second };
  if (second === 'cron') return { kind: 'stamped', name: third, release: undefined };
  const number = /^output(\.\d+)/.exec(file)?.[1] ?? '';
  return { kind: file === 'log' ? 'plain' : 'stamped', name: process + number, release: third };
}

/** Lists a node's files, each once. A rotated file comes before the one that took its place. */
export async function listFiles(target: Target) {
  // Only * is a wildcard.
  const patterns = target.settings.logs.map((pattern) => pattern.replace(/[?[]/g, '[$&]'));
  const script = lines(FILES, sh`say_output_files`, ...patterns.map((pattern) => sh`say_log_files ${pattern}`));
  const facts = await target.look(script);
  const all = facts.all('file').map((line): LogFile => {
    const [inode = '', size, ...words] = line.split(' ');
    const path = words.join(' ');
    return { path, inode, size: Number(size) || 0, ...identify(path) };
  });
  const files = all.filter(
    (file) => all.find(({ inode, name }) => inode === file.inode && name === file.name) === file,
  );
  return {
    files: files.sort((a, b) => Number(b.path.endsWith('.old')) - Number(a.path.endsWith('.old'))),
    unreadable: facts.all('unreadable').map((path) => ({ path, ...identify(path) })),
    live: facts.get('live')?.split('/').at(-1),
  };
}

export interface Part {
  readonly file: LogFile;
  readonly from: number;
}

/** Reads each file from a byte up to the size that it was listed with. One that is gone by now is left out. */
export function readParts(target: Target, parts: readonly Part[], signal: AbortSignal) {
  const marker = newMarker();
  const prints = parts.map(({ file: { path, inode, size }, from }) => {
    const part = [inode, from, size - from];
    return sh`printf %s ${marker}; print_part ${path} ${part} || print_part ${`${path}.old`} ${part}`;
  });
  return target.stream(lines(FILES, ...prints, sh`exit 0`), { signal, lock: 'none' }, async (job) => {
    const read: (Part & { changed: number; data: Buffer })[] = [];
    await job.stdout.bytes(marker);
    for (const part of parts) {
      const reply = await job.stdout.bytes(marker);
      const end = reply.indexOf('\n');
      if (end > 0)
        read.push({ ...part, changed: Number(reply.subarray(0, end)) * 1000, data: reply.subarray(end + 1) });
    }
    await target.outputOf(job);
    return read;
  });
}
