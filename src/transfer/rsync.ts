import { spawn, spawnSync } from 'node:child_process';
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

const FLAGS = [
  // Links and modes, but neither owners nor times. The folders are already there, and are left alone.
  ...['-lpz', '--chmod=a-st', '--no-implied-dirs'],
  // What to send is already decided, so nothing is skipped.
  ...['--ignore-times', '--from0', '--files-from=-'],
  // Or cat would fail as soon as rsync reads more slowly than the node answers.
  '--blocking-io',
];

/** With which the node's script says that its rsync is another program. */
const FOREIGN = 69;

/** Whether this machine has the real one. macOS has openrsync under that name, which hangs on the bridge. */
function hasRsync({ PATH }: Strings): boolean {
  const { stdout } = spawnSync('rsync', ['--version'], { env: { PATH }, encoding: 'utf8', timeout: 10_000 });
  return process.platform !== 'win32' && /^rsync +version/.test(stdout ?? '');
}

/** Sends files and links into the release folder, or resolves to why it will not. */
export async function rsync(
  { target, folder, signal }: Transfer,
  source: Source,
  entries: readonly Entry[],
  environment: Strings,
  onSent: (bytes: number) => void,
): Promise<string | undefined> {
  if (!hasRsync(environment)) return foreign('this machine');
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
    const script = sh`case $(rsync --version 2>&1) in rsync\ *version*) ;; *) exit ${FOREIGN} ;; esac
      cd ${folder} && ${command}`;
    const sent = await target.stream(script, { signal, input: [counted()] }, async (job) => {
      // Not awaited: it never settles if rsync here exits first. The two exit statuses tell the story.
      pipeline(job.stdout.until(), toRsync).catch(() => {});
      const [stderr, there] = await Promise.all([job.stderr.tail(), job.exit]);
      if (there === FOREIGN) return false;
      const here = await exit;
      if (there !== 0) throw target.failure({ status: there, stdout: '', stderr: `${stderr}\n${await complaints}` });
      if (here !== 0) throw failure(`with exit status ${here}`, await complaints);
      return true;
    });
    if (!sent) return foreign('the node');
    for (const entry of entries) source.assertUnchanged(entry);
    return undefined;
  } finally {
    child.kill();
    for (const stream of child.stdio) stream?.destroy();
  }
}

function foreign(where: string): string {
  return `The rsync on ${where} is openrsync or the like, which Slipway cannot use.`;
}

function failure(how: string, complaints: string): SlipwayError {
  return new SlipwayError(`rsync failed ${how}. ${complaints}`.trim(), 'To do without rsync, set transfer: tar.');
}
