import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { SlipwayError } from '../errors.js';
import type { Strings } from '../manifest/model.js';
import { Cursor } from '../shell/cursor.js';
import { exitOf } from '../shell/local.js';
import { sh } from '../shell/quote.js';
import type { Entry } from './entry.js';
import type { Transfer } from './method.js';
import type { Source } from './source.js';

/*
 * rsync travels through the connection that is already open, so keys, jump hosts and host checks exist once. In place
 * of ssh it is given this script, which reports the command for the node on descriptor 3 and then copies bytes: from
 * rsync to 3, and from 4 to rsync.
 */
const BRIDGE = `sh -c 'shift; echo "$*" >&3; exec 5<&0; cat <&5 >&3 & exec cat <&4' sh`;

// Links and modes, but neither owners nor times. What to send is already decided, so nothing is skipped.
const FLAGS = ['-lpz', '--chmod=a-st,Du+rwx', '--ignore-times', '--from0', '--files-from=-'];

/** Never on Windows, where it would be rsync.exe and could not be given the extra pipes. */
export function hasRsync({ PATH = '' }: Strings): boolean {
  return PATH.split(delimiter).some((folder) => existsSync(join(folder, 'rsync')));
}

/** Sends entries into the release folder. rsync replaces a file by rename, so a hard link is never written through. */
export async function rsync(
  { target, folder, signal }: Transfer,
  source: Source,
  entries: readonly Entry[],
  environment: Strings,
  onSent: (bytes: number) => void,
): Promise<void> {
  const child = spawn('rsync', [...FLAGS, '-e', BRIDGE, './', 'node:.'], {
    cwd: source.root,
    // Not the user's RSYNC_ variables or ~/.popt, which would change what the flags mean.
    env: { PATH: environment.PATH },
    stdio: ['pipe', 'ignore', 'pipe', 'pipe', 'pipe'],
  });
  const exit = exitOf(child);
  const [list, , errors, fromRsync, toRsync] = child.stdio;
  if (!list || !errors || !(fromRsync instanceof Duplex && toRsync instanceof Duplex)) throw new Error('No pipes.');
  try {
    for (const stream of [child, list, toRsync]) stream.on('error', () => {});
    // Without the slash, a name that starts with # would be read as a comment.
    list.end(entries.map(({ path }) => `/${path}\0`).join(''));
    const complaints = new Cursor(errors).tail();
    const outgoing = new Cursor(fromRsync);
    const command = (await outgoing.text('\n')).split(' ');
    if (outgoing.ended) throw failure('on this machine', await complaints);

    async function* counted() {
      for await (const chunk of outgoing.until()) {
        onSent(chunk.length);
        yield chunk;
      }
    }
    await target.job(sh`cd ${folder} && ${command}`, { signal, input: [counted()] }, async (job) => {
      // Not awaited: it never settles if rsync here exits first. The two exit statuses tell the story.
      pipeline(job.stdout.until(), toRsync).catch(() => {});
      const [stderr, there, here] = await Promise.all([job.stderr.tail(), job.exit, exit]);
      target.check({ status: there, stdout: '', stderr: there === 0 ? '' : `${stderr}\n${await complaints}` });
      if (here !== 0) throw failure(`with exit status ${here}`, await complaints);
    });
    for (const entry of entries) source.assertUnchanged(entry);
  } finally {
    child.kill();
    for (const stream of child.stdio) stream?.destroy();
  }
}

function failure(how: string, complaints: string): SlipwayError {
  return new SlipwayError(`rsync failed ${how}. ${complaints}`.trim(), 'To do without rsync, set transfer: tar.');
}
